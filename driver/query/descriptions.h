/* The sentence that says what a built-in name means, from the last column of its row. */
#ifndef HLSLC_DRIVER_QUERY_DESCRIPTIONS_H
#define HLSLC_DRIVER_QUERY_DESCRIPTIONS_H

#include "layout/system_value.h"
#include "sema/attribute.h"
#include "sema/intrinsics/row.h"

/* Empty for one that is refused. */
const char *intrinsic_description(const Intrinsic *row);

/* That of SYSTEM_NONE describes every other semantic. */
const char *system_value_description(SystemValue value);

const char *attribute_description(AttributeKind kind);

#endif

/* Describes a finished module to the host. */
#ifndef HLSLC_DRIVER_REFLECT_REFLECT_H
#define HLSLC_DRIVER_REFLECT_REFLECT_H

#include "codegen/codegen.h"
#include "hlslc.h"

const hlslc_reflection *reflect_module(Context *ctx, const Module *module);

/* Takes what reflect_module returned. docs/embedding.md gives the format. */
const char *reflection_as_json(Context *ctx, const hlslc_reflection *reflection);

#endif

/* The rule of a dependency file, which Make and Ninja both read. */
#ifndef HLSLC_DRIVER_MAKE_RULE_H
#define HLSLC_DRIVER_MAKE_RULE_H

#include "base/context.h"

/* Says that `target` depends on `files`, of which standard input is left out. */
const char *make_rule(Context *ctx, const char *target, StringList files);

#endif

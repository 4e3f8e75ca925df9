/* The help text, made from flags.def. */
#ifndef HLSLC_DRIVER_HELP_H
#define HLSLC_DRIVER_HELP_H

#include "base/context.h"

const char *help_text(Context *ctx, bool shows_all_flags);

/* The help column of the row with this name. */
const char *help_for_flag(const char *name);

#endif

/* hlslc --fix and --diff: moves files to HLSL 2021. */
#ifndef HLSLC_TOOLS_HLSLC_FIX_H
#define HLSLC_TOOLS_HLSLC_FIX_H

#include <stdbool.h>

#include "hlslc.h"

bool fix_is_requested(const hlslc_request *command);

/* Returns whether the files are left without errors, or with --diff would be. */
bool fix_run(const hlslc_request *command);

#endif

/* hlslc --batch: many compiles on all cores, printed as if they had run one after another. */
#ifndef HLSLC_TOOLS_HLSLC_BATCH_H
#define HLSLC_TOOLS_HLSLC_BATCH_H

#include <stdbool.h>

#include "hlslc.h"

/* Runs the jobs of a result that has a batch. Returns whether every one succeeded. */
bool batch_run(const hlslc_result *command, bool has_color);

#endif

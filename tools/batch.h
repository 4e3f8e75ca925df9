/* hlslc --batch: many compiles on all cores, printed as if they had run one after another. */
#ifndef HLSLC_TOOLS_BATCH_H
#define HLSLC_TOOLS_BATCH_H

#include <stdbool.h>

#include "hlslc.h"

/* Returns whether every job succeeded. */
bool batch_run(const hlslc_batch *batch, bool has_color);

#endif

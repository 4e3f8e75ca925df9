/* Finds an include whose name is in the wrong letter case, as code from Windows may have. */
#ifndef HLSLC_DRIVER_LETTER_CASE_H
#define HLSLC_DRIVER_LETTER_CASE_H

#include "base/context.h"

/* The `match_case` of a FileReader whose state is a Files. It looks only on the disk, and not even
 * there if the host has answered for every path. */
uint32_t letter_case_match(Context *ctx, void *state, const char *path, const char *matches[2]);

#endif

/* Checks a file's declarations, skipping each stretch that an earlier compile has checked. */
#ifndef HLSLC_DRIVER_SHARE_LAYERS_H
#define HLSLC_DRIVER_SHARE_LAYERS_H

#include "driver/share/workspace.h"

/* Takes an entered workspace whose preprocessor is open. Returns a checker that has got as far as
 * sharing can take it, which may be the end of the file. */
Checker *check_shared_declarations(Context *ctx, Workspace *workspace);

#endif

/* Which paths the request lets the library read. The answers say nothing of what exists elsewhere.
 */
#ifndef HLSLC_DRIVER_CONFINEMENT_H
#define HLSLC_DRIVER_CONFINEMENT_H

#include "driver/files.h"

/* Replaces `*path` with the one to open. Outside the folders, a missing file is denied like any
 * other. */
ReadStatus confinement_check(Context *ctx, Files *files, const char **path);

/* The path without each `name/..` that lies outside the folders, as following it would tell whether
 * `name` exists. NULL if the path is too long or too winding to follow. */
const char *confinement_shorten(Context *ctx, Files *files, const char *path);

#endif

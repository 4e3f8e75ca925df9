/* The tokens that a stretch of text gave in earlier compiles. They serve a compile whose macros
 * fit, but whose earlier declarations differ, so that it must check the stretch again. */
#ifndef HLSLC_DRIVER_SHARE_RECORDINGS_H
#define HLSLC_DRIVER_SHARE_RECORDINGS_H

#include "driver/share/workspace.h"

typedef struct Recordings Recordings;

/* Those of the stretch that the workspace's preprocessor has come to. `flags_key` is the same for
 * two compiles only if their flags are. */
Recordings *recordings_here(Workspace *workspace, const void *flags_key);

/* Returns a stretch with tokens that fits, or NULL. */
const Stretch *recordings_find(Recordings *recordings, Preprocessor *pp);

/* Whether the tokens are likely to be used again, now that none were found. */
bool recordings_want_more(const Recordings *recordings);

/* `stretch` is NULL, or lacks tokens, if the attempt to record them has failed. */
void recordings_add(Workspace *workspace, Recordings *recordings, const Stretch *stretch);

#endif

/* The checker's memory as it was between two declarations.
 *
 * Later declarations change what earlier ones made: they define a declared function, add to a
 * namespace, or instantiate a template. So a checkpoint keeps a copy of every byte that can change,
 * and going back to it is copying those bytes home. It shares with its parent the pages that are
 * the same. Most of the typed tree is write-once, and is not copied at all. */
#ifndef HLSLC_DRIVER_SHARE_CHECKPOINT_H
#define HLSLC_DRIVER_SHARE_CHECKPOINT_H

#include "base/context.h"

typedef struct CheckpointPage {
    char *home;
    const char *copy;
    size_t size;
} CheckpointPage;

typedef struct Checkpoint {
    CheckpointPage *items;
    uint32_t count;
} Checkpoint;

/* Covers the pages of `parent`, and what was taken from the context's arena since `mark`. The
 * copies lie in write-once memory. */
Checkpoint checkpoint_make(Context *ctx, const Checkpoint *parent, ArenaMark mark);

void checkpoint_restore(const Checkpoint *checkpoint);

#endif

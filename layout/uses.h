/* Finds the counters and heaps that code mentions. Their bindings follow from that, whether or not
 * the mention survives into the module. */
#ifndef HLSLC_LAYOUT_USES_H
#define HLSLC_LAYOUT_USES_H

#include "sema/tree.h"

typedef struct Uses {
    /* Global structured buffers that are counted with or copied, in order, with repeats. */
    ARRAY(const Variable *) counted;
    ARRAY(const Expr *) heap_elements;
} Uses;

/* Visits functions breadth first from the entry points, as dxc does. */
Uses uses_find(Context *ctx, const Program *program);

#endif

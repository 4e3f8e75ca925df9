/* Which descriptor heap an EXPR_HEAP indexes. It stands in the node's `op`. */
#ifndef HLSLC_SEMA_HEAP_H
#define HLSLC_SEMA_HEAP_H

typedef enum HeapKind { HEAP_OF_RESOURCES, HEAP_OF_SAMPLERS } HeapKind;

#endif

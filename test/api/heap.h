/* An allocator that counts, and fails when told to. */
#ifndef HLSLC_TEST_API_HEAP_H
#define HLSLC_TEST_API_HEAP_H

#include "test/api/check.h"

typedef struct Heap {
    size_t call_count, live_bytes;
    size_t failing_call; /* from 1; 0 for none */
} Heap;

static inline void *heap_allocate(void *user, size_t size)
{
    Heap *heap = user;
    if (++heap->call_count == heap->failing_call)
        return NULL;
    heap->live_bytes += size;
    return malloc(size);
}

static inline void heap_release(void *user, void *block, size_t size)
{
    ((Heap *)user)->live_bytes -= size;
    free(block);
}

static inline hlslc_allocator heap_allocator(Heap *heap)
{
    return (hlslc_allocator){heap_allocate, heap_release, heap};
}

static inline int heap_has_failed(const Heap *heap)
{
    return heap->failing_call && heap->call_count >= heap->failing_call;
}

#endif

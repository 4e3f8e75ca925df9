#define _DEFAULT_SOURCE

#include "tools/hlslc/pages.h"

#ifdef __linux__

#include <stdlib.h>
#include <sys/mman.h>

/* The smaller blocks of a short compile may stay mostly untouched. */
enum { SMALLEST_MAPPED_BLOCK = 256 << 10 };

static void *allocate_pages(void *user, size_t size)
{
    (void)user;
    if (size < SMALLEST_MAPPED_BLOCK)
        return malloc(size);
    void *block =
        mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_POPULATE, -1, 0);
    return block == MAP_FAILED ? NULL : block;
}

static void release_pages(void *user, void *block, size_t size)
{
    (void)user;
    if (size < SMALLEST_MAPPED_BLOCK)
        free(block);
    else
        munmap(block, size);
}

const hlslc_allocator *pages_allocator(void)
{
    static const hlslc_allocator allocator = {allocate_pages, release_pages, NULL};
    return &allocator;
}

#else

const hlslc_allocator *pages_allocator(void)
{
    return NULL;
}

#endif

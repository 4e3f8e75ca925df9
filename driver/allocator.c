#include "driver/allocator.h"

#include <stdlib.h>

static void *allocate_from_libc(void *user, size_t size)
{
    (void)user;
    return malloc(size);
}

static void release_to_libc(void *user, void *block, size_t size)
{
    (void)user;
    (void)size;
    free(block);
}

hlslc_allocator allocator_or_default(const hlslc_allocator *allocator)
{
    return allocator ? *allocator : (hlslc_allocator){allocate_from_libc, release_to_libc, NULL};
}

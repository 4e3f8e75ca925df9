/* The allocator for hosts that bring none. */
#include "driver/allocator.h"

#include <stdlib.h>

#include "driver/platform.h"

static void *allocate_from_libc(void *user, size_t size)
{
    (void)user;
    return size == HUGE_PAGE_SIZE ? platform_allocate_huge_page() : malloc(size);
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

bool allocator_is_default(hlslc_allocator allocator)
{
    return allocator.allocate == allocate_from_libc;
}

/* The memory of hosts that supply none. */
#ifndef HLSLC_DRIVER_ALLOCATOR_H
#define HLSLC_DRIVER_ALLOCATOR_H

#include "base/arena.h"

/* Gives malloc and free for NULL. */
hlslc_allocator allocator_or_default(const hlslc_allocator *allocator);

bool allocator_is_default(hlslc_allocator allocator);

#endif

/* hlslc compiles HLSL 2021 to SPIR-V for Vulkan. This header is the whole public API. */
#ifndef HLSLC_H
#define HLSLC_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Where a compile gets its memory. `allocate` returns a block aligned for any type, or NULL. */
typedef struct hlslc_allocator {
    void *(*allocate)(void *user, size_t size);
    void (*release)(void *user, void *block, size_t size);
    void *user;
} hlslc_allocator;

#ifdef __cplusplus
}
#endif

#endif

/* All that the library asks of the operating system. Paths are UTF-8. */
#ifndef HLSLC_DRIVER_PLATFORM_H
#define HLSLC_DRIVER_PLATFORM_H

#include "base/context.h"

/* Something open. It lives outside the stack, so that it can be closed after an unwinding. */
typedef struct PlatformHandle {
    enum { HANDLE_CLOSED, HANDLE_FILE, HANDLE_STANDARD_INPUT, HANDLE_FOLDER } kind;
    int descriptor;
    void *object;
} PlatformHandle;

typedef struct PlatformFileInfo {
    bool is_regular;
    uint64_t size;
} PlatformFileInfo;

/* Only if `waits` does opening a pipe wait for its writer. A folder counts as not found. */
ReadStatus platform_open_file(Context *ctx, PlatformHandle *handle, const char *path, bool waits,
                              PlatformFileInfo *info);

void platform_open_standard_input(PlatformHandle *handle);

/* Stores 0 in `count` at the end of the file. */
bool platform_read(const PlatformHandle *handle, char *buffer, size_t capacity, size_t *count);

/* Does nothing to a closed handle. */
void platform_close(PlatformHandle *handle);

/* The absolute path without `..` or links, with `/` between its parts. NULL if nothing is there. */
const char *platform_resolve_path(Context *ctx, const char *path);

/* Adds the names in a folder that equal `name` but for letter case. */
void platform_match_case(Context *ctx, PlatformHandle *handle, const char *folder, const char *name,
                         StringList *matches);

typedef struct PlatformLock PlatformLock;

/* A lock is made in `platform_lock_size` bytes, aligned for any type. */
size_t platform_lock_size(void);
bool platform_lock_init(PlatformLock *lock);
void platform_lock_destroy(PlatformLock *lock);
void platform_lock(PlatformLock *lock);
void platform_unlock(PlatformLock *lock);

/* Returns HUGE_PAGE_SIZE bytes for free(), in one huge page if the system gives them on request. */
void *platform_allocate_huge_page(void);

#endif

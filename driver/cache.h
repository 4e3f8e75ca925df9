/* What several compiles share: the bytes of files, and workspaces. Threads may call all of this. */
#ifndef HLSLC_DRIVER_CACHE_H
#define HLSLC_DRIVER_CACHE_H

#include "driver/files.h"

typedef struct CachedFile CachedFile;
typedef struct Workspace Workspace;

/* Returns NULL if the file is not known. Otherwise `*file` lasts until cache_let_go. Either way
 * `*generation` is what to give cache_add. */
CachedFile *cache_find(hlslc_cache *cache, const char *path, FileBytes *file, uint32_t *generation);

/* A number that no other file of the cache has had, and that is never 0. */
uint64_t cached_file_serial(const CachedFile *cached);

/* Does nothing to NULL. */
void cache_let_go(hlslc_cache *cache, CachedFile *cached);

/* Keeps a copy, unless memory is short, another thread was first, or the host has told of a change
 * since cache_find. */
void cache_add(hlslc_cache *cache, const char *path, FileBytes file, uint32_t generation);

/* Returns NULL if none can be had. Sets `*size_limit` to the cache's limit. A workspace that will
 * outlast its compile is lent only if the cache's allocator is sure to last as long, which it is if
 * it is malloc or the `lasting_allocator`. */
Workspace *cache_lend_workspace(hlslc_cache *cache, const hlslc_allocator *lasting_allocator,
                                size_t *size_limit);

/* Detaches the workspace, which may be NULL, from `ctx` and takes it back. Without a `ctx` it is
 * thrown away. This may come after hlslc_cache_free. */
void cache_return_workspace(hlslc_cache *cache, Workspace *workspace, const Context *ctx);

#endif

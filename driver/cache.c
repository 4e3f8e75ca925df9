/* A table of files and a stack of idle workspaces, behind one lock and within one limit. */
#include "driver/cache.h"

#include "driver/allocator.h"
#include "driver/platform.h"
#include "driver/share/workspace.h"

enum { CACHE_BUCKET_COUNT = 1 << 11, DEFAULT_CACHE_LIMIT = 256 << 20 };

struct CachedFile {
    CachedFile *next;
    size_t block_size;
    uint64_t serial;
    uint32_t holder_count; /* the table, and each compile that is copying it */
    FileBytes file;
    char path[]; /* the file's bytes follow it */
};

struct hlslc_cache {
    hlslc_allocator allocator;
    PlatformLock *lock;
    uint32_t holder_count; /* the host, and each workspace that is lent */
    uint32_t generation;   /* counts the calls of hlslc_cache_forget */
    uint64_t last_serial;
    size_t limit;
    size_t file_size;      /* of all in the table */
    size_t workspace_size; /* of all that exist; for one that is lent, as it was then */
    Workspace *idle;       /* the one used last comes first */
    CachedFile *buckets[CACHE_BUCKET_COUNT];
};

static void release_cache_block(const hlslc_cache *cache, void *block, size_t size)
{
    if (block)
        cache->allocator.release(cache->allocator.user, block, size);
}

/* Files */

static const char *path_base_name(const char *path)
{
    const char *name = path + strlen(path);
    while (name > path && name[-1] != '/' && name[-1] != '\\')
        name--;
    return name;
}

/* All spellings of a path share a bucket, so that they can be forgotten together. */
static CachedFile **cache_bucket(hlslc_cache *cache, const char *path)
{
    uint32_t hash = 2166136261U;
    for (const char *name = path_base_name(path); *name; name++)
        hash = (hash ^ (uint8_t)text_fold_letter(*name)) * 16777619U;
    return &cache->buckets[hash % CACHE_BUCKET_COUNT];
}

static CachedFile *find_cached_file(CachedFile *cached, const char *path)
{
    while (cached && strcmp(cached->path, path) != 0)
        cached = cached->next;
    return cached;
}

/* The functions from here to cache_find are called with the lock held. */

static void drop_file_holder(const hlslc_cache *cache, CachedFile *cached)
{
    if (!--cached->holder_count)
        release_cache_block(cache, cached, cached->block_size);
}

/* Forgets the files of a bucket that have this base name, or all of them if it is NULL. */
static void forget_in_bucket(hlslc_cache *cache, CachedFile **link, const char *name)
{
    while (*link) {
        CachedFile *cached = *link;
        if (name && !text_equal_ignoring_case(path_base_name(cached->path), name)) {
            link = &cached->next;
            continue;
        }
        *link = cached->next;
        cache->file_size -= cached->block_size;
        drop_file_holder(cache, cached);
    }
}

static void forget_all_files(hlslc_cache *cache)
{
    for (size_t i = 0; i < CACHE_BUCKET_COUNT && cache->file_size; i++)
        forget_in_bucket(cache, &cache->buckets[i], NULL);
}

/* Files may take half of the limit. Workspaces go whole, the one that has idled longest first. */
static void shrink_to_limit(hlslc_cache *cache)
{
    if (cache->file_size > cache->limit / 2)
        forget_all_files(cache);
    while (cache->idle && cache->file_size + cache->workspace_size > cache->limit) {
        Workspace **last = &cache->idle;
        while ((*last)->next_idle)
            last = &(*last)->next_idle;
        cache->workspace_size -= workspace_size(*last);
        workspace_free(*last);
        *last = NULL;
    }
}

CachedFile *cache_find(hlslc_cache *cache, const char *path, FileBytes *file, uint32_t *generation)
{
    CachedFile **bucket = cache_bucket(cache, path);
    platform_lock(cache->lock);
    CachedFile *cached = find_cached_file(*bucket, path);
    if (cached) {
        cached->holder_count++;
        *file = cached->file;
    }
    *generation = cache->generation;
    platform_unlock(cache->lock);
    return cached;
}

uint64_t cached_file_serial(const CachedFile *cached)
{
    return cached->serial;
}

void cache_let_go(hlslc_cache *cache, CachedFile *cached)
{
    if (!cached)
        return;
    platform_lock(cache->lock);
    drop_file_holder(cache, cached);
    platform_unlock(cache->lock);
}

void cache_add(hlslc_cache *cache, const char *path, FileBytes file, uint32_t generation)
{
    size_t path_size = strlen(path) + 1;
    size_t block_size = sizeof(CachedFile) + path_size + file.size;
    CachedFile *cached = cache->allocator.allocate(cache->allocator.user, block_size);
    if (!cached)
        return;
    cached->block_size = block_size;
    cached->holder_count = 1;
    cached->file = (FileBytes){file.status, cached->path + path_size, file.size};
    memcpy(cached->path, path, path_size);
    if (file.size)
        memcpy(cached->path + path_size, file.bytes, file.size);

    CachedFile **bucket = cache_bucket(cache, path);
    platform_lock(cache->lock);
    bool is_kept = generation == cache->generation && !find_cached_file(*bucket, path) &&
                   cache->file_size + block_size <= cache->limit / 2;
    if (is_kept) {
        cached->serial = ++cache->last_serial;
        cached->next = *bucket;
        *bucket = cached;
        cache->file_size += block_size;
        shrink_to_limit(cache);
    }
    platform_unlock(cache->lock);
    if (!is_kept)
        release_cache_block(cache, cached, block_size);
}

/* The cache */

hlslc_cache *hlslc_cache_new(const hlslc_allocator *allocator)
{
    hlslc_allocator memory = allocator_or_default(allocator);
    hlslc_cache *cache = memory.allocate(memory.user, sizeof *cache);
    if (!cache)
        return NULL;
    memset(cache, 0, sizeof *cache);
    cache->allocator = memory;
    cache->holder_count = 1;
    cache->limit = DEFAULT_CACHE_LIMIT;
    cache->lock = memory.allocate(memory.user, platform_lock_size());
    if (cache->lock && platform_lock_init(cache->lock))
        return cache;
    release_cache_block(cache, cache->lock, platform_lock_size());
    release_cache_block(cache, cache, sizeof *cache);
    return NULL;
}

/* Releases the lock, and the cache too if this was its last holder. */
static void drop_cache_holder(hlslc_cache *cache)
{
    shrink_to_limit(cache);
    bool is_last = !--cache->holder_count;
    platform_unlock(cache->lock);
    if (!is_last)
        return;
    platform_lock_destroy(cache->lock);
    release_cache_block(cache, cache->lock, platform_lock_size());
    release_cache_block(cache, cache, sizeof *cache);
}

void hlslc_cache_free(hlslc_cache *cache)
{
    if (!cache)
        return;
    platform_lock(cache->lock);
    cache->limit = 0;
    drop_cache_holder(cache);
}

void hlslc_cache_forget(hlslc_cache *cache, const char *path)
{
    if (!cache)
        return;
    platform_lock(cache->lock);
    cache->generation++;
    if (path)
        forget_in_bucket(cache, cache_bucket(cache, path), path_base_name(path));
    else
        forget_all_files(cache);
    platform_unlock(cache->lock);
}

void hlslc_cache_set_limit(hlslc_cache *cache, size_t bytes)
{
    if (!cache)
        return;
    platform_lock(cache->lock);
    cache->limit = bytes;
    shrink_to_limit(cache);
    platform_unlock(cache->lock);
}

/* Workspaces */

static bool is_same_allocator(hlslc_allocator a, hlslc_allocator b)
{
    return a.allocate == b.allocate && a.release == b.release && a.user == b.user;
}

Workspace *cache_lend_workspace(hlslc_cache *cache, const hlslc_allocator *lasting_allocator,
                                size_t *size_limit)
{
    if (lasting_allocator && !is_same_allocator(cache->allocator, *lasting_allocator) &&
        !allocator_is_default(cache->allocator))
        return NULL;
    platform_lock(cache->lock);
    *size_limit = cache->limit;
    Workspace *workspace = cache->idle;
    if (workspace) {
        cache->idle = workspace->next_idle;
    } else if (cache->file_size + cache->workspace_size < cache->limit) {
        workspace = workspace_new(cache->allocator);
        cache->workspace_size += workspace ? workspace_size(workspace) : 0;
    }
    if (workspace) {
        workspace->size_when_lent = workspace_size(workspace);
        cache->holder_count++;
    }
    platform_unlock(cache->lock);
    return workspace;
}

void cache_return_workspace(hlslc_cache *cache, Workspace *workspace, const Context *ctx)
{
    if (!workspace)
        return;
    if (ctx)
        workspace_detach(workspace, ctx);
    size_t old_size = workspace->size_when_lent;
    bool is_kept = ctx && !workspace_is_worn(workspace);
    if (!is_kept)
        workspace_free(workspace);
    platform_lock(cache->lock);
    cache->workspace_size -= old_size;
    if (is_kept) {
        cache->workspace_size += workspace_size(workspace);
        workspace->next_idle = cache->idle;
        cache->idle = workspace;
    }
    drop_cache_holder(cache);
}

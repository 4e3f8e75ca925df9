#include "driver/cache.h"

#include "driver/allocator.h"
#include "driver/platform.h"

enum { CACHE_BUCKET_COUNT = 1 << 13 };

typedef struct CacheEntry {
    struct CacheEntry *next;
    size_t block_size;
    FileBytes file;
    char path[]; /* the file's bytes follow it */
} CacheEntry;

struct hlslc_cache {
    hlslc_allocator allocator;
    PlatformLock *lock;
    CacheEntry *buckets[CACHE_BUCKET_COUNT];
};

static void release_cache_block(const hlslc_cache *cache, void *block, size_t size)
{
    if (block)
        cache->allocator.release(cache->allocator.user, block, size);
}

hlslc_cache *hlslc_cache_new(const hlslc_allocator *allocator)
{
    hlslc_allocator memory = allocator_or_default(allocator);
    hlslc_cache *cache = memory.allocate(memory.user, sizeof *cache);
    if (!cache)
        return NULL;
    memset(cache, 0, sizeof *cache);
    cache->allocator = memory;
    cache->lock = memory.allocate(memory.user, platform_lock_size());
    if (cache->lock && platform_lock_init(cache->lock))
        return cache;
    release_cache_block(cache, cache->lock, platform_lock_size());
    release_cache_block(cache, cache, sizeof *cache);
    return NULL;
}

void hlslc_cache_free(hlslc_cache *cache)
{
    if (!cache)
        return;
    for (size_t i = 0; i < CACHE_BUCKET_COUNT; i++) {
        while (cache->buckets[i]) {
            CacheEntry *entry = cache->buckets[i];
            cache->buckets[i] = entry->next;
            release_cache_block(cache, entry, entry->block_size);
        }
    }
    platform_lock_destroy(cache->lock);
    release_cache_block(cache, cache->lock, platform_lock_size());
    release_cache_block(cache, cache, sizeof *cache);
}

static CacheEntry **cache_bucket(hlslc_cache *cache, const char *path)
{
    uint32_t hash = 2166136261U;
    for (; *path; path++)
        hash = (hash ^ (uint8_t)*path) * 16777619U;
    return &cache->buckets[hash % CACHE_BUCKET_COUNT];
}

static const CacheEntry *find_cache_entry(const CacheEntry *entry, const char *path)
{
    while (entry && strcmp(entry->path, path) != 0)
        entry = entry->next;
    return entry;
}

bool cache_find(hlslc_cache *cache, const char *path, FileBytes *file)
{
    CacheEntry **bucket = cache_bucket(cache, path);
    platform_lock(cache->lock);
    const CacheEntry *first = *bucket;
    platform_unlock(cache->lock);
    const CacheEntry *entry = find_cache_entry(first, path);
    if (entry)
        *file = entry->file;
    return entry != NULL;
}

void cache_add(hlslc_cache *cache, const char *path, FileBytes file)
{
    size_t path_size = strlen(path) + 1;
    size_t block_size = sizeof(CacheEntry) + path_size + file.size;
    CacheEntry *entry = cache->allocator.allocate(cache->allocator.user, block_size);
    if (!entry)
        return;
    entry->block_size = block_size;
    entry->file = (FileBytes){file.status, entry->path + path_size, file.size};
    memcpy(entry->path, path, path_size);
    if (file.size)
        memcpy(entry->path + path_size, file.bytes, file.size);

    CacheEntry **bucket = cache_bucket(cache, path);
    platform_lock(cache->lock);
    bool is_new = !find_cache_entry(*bucket, path);
    if (is_new) {
        entry->next = *bucket;
        *bucket = entry;
    }
    platform_unlock(cache->lock);
    if (!is_new)
        release_cache_block(cache, entry, block_size);
}

/* Open addressing with linear probing. */
#include "base/map.h"

#include "base/context.h"

struct MapEntry {
    const void *key;
    uint64_t subkey;
    void *value;
};

/* Returns the entry with these keys, or the empty one where it belongs. */
static MapEntry *map_probe(const Map *map, const void *key, uint64_t subkey)
{
    uint64_t hash = ((uintptr_t)key + subkey * 0xD6E8FEB86659FD93U) * 0x9E3779B97F4A7C15U;
    for (uint32_t i = (uint32_t)(hash >> 32);; i++) {
        MapEntry *entry = &map->entries[i & (map->capacity - 1)];
        if (!entry->key || (entry->key == key && entry->subkey == subkey))
            return entry;
    }
}

static void map_grow(Context *ctx, Arena *arena, Map *map)
{
    Map old = *map;
    uint32_t capacity = old.capacity ? old.capacity * 2 : 16;
    size_t size = arena_array_size(ctx, capacity, sizeof(MapEntry));
    map->entries = memset(arena_take_from(ctx, arena, size), 0, size);
    map->capacity = capacity;
    for (uint32_t i = 0; i < old.capacity; i++) {
        if (old.entries[i].key)
            *map_probe(map, old.entries[i].key, old.entries[i].subkey) = old.entries[i];
    }
    arena_reuse(arena, old.entries, old.capacity * sizeof(MapEntry));
}

void *map_get(const Map *map, const void *key, uint64_t subkey)
{
    return map->count ? map_probe(map, key, subkey)->value : NULL;
}

void map_put_in(Context *ctx, Arena *arena, Map *map, const void *key, uint64_t subkey, void *value)
{
    if (map->count * 3 >= map->capacity * 2)
        map_grow(ctx, arena, map);
    MapEntry *entry = map_probe(map, key, subkey);
    map->count += !entry->key;
    *entry = (MapEntry){key, subkey, value};
}

void map_put(Context *ctx, Map *map, const void *key, uint64_t subkey, void *value)
{
    map_put_in(ctx, &ctx->arena, map, key, subkey, value);
}

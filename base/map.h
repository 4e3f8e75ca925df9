/* A hash map from a pair of words, usually addresses, to a pointer. A zeroed one is empty.
 * It cannot be walked, so no output depends on where things lie in memory. */
#ifndef HLSLC_BASE_MAP_H
#define HLSLC_BASE_MAP_H

#include "base/common.h"

typedef struct MapEntry MapEntry;

typedef struct Map {
    MapEntry *entries;
    uint32_t count, capacity;
} Map;

/* `key` is never NULL; `subkey` is anything. Returns NULL for a missing entry. */
void *map_get(const Map *map, const void *key, uint64_t subkey);

void map_put(Context *ctx, Map *map, const void *key, uint64_t subkey, void *value);

/* The same for a map that lies in another arena than the context's own. */
struct Arena;
void map_put_in(Context *ctx, struct Arena *arena, Map *map, const void *key, uint64_t subkey,
                void *value);

#endif

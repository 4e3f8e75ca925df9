/* Growable arrays in the arena. A zeroed one is empty. */
#ifndef HLSLC_BASE_ARRAY_H
#define HLSLC_BASE_ARRAY_H

#include "base/common.h"

#define ARRAY(Item)                                                                                \
    struct {                                                                                       \
        Item *items;                                                                               \
        uint32_t count, capacity;                                                                  \
    }

/* Makes room for `extra` more items, which may move the items. */
#define ARRAY_RESERVE(ctx, array, extra) ARRAY_RESERVE_IN(ctx, NULL, array, extra)

/* The same in another arena than the context's own. */
#define ARRAY_RESERVE_IN(ctx, arena, array, extra)                                                 \
    (UNLIKELY((size_t)(array)->count + (extra) > (array)->capacity)                                \
         ? (void)((array)->items = array_grow(ctx, arena, (void *)(array)->items, (array)->count,  \
                                              extra, &(array)->capacity, sizeof *(array)->items))  \
         : (void)0)

/* The item's expression must not itself add to the array. */
#define ARRAY_PUSH(ctx, array, ...)                                                                \
    (ARRAY_RESERVE(ctx, array, 1), (array)->items[(array)->count] = (__VA_ARGS__),                 \
     (void)(array)->count++)

#define ARRAY_PUSH_IN(ctx, arena, array, ...)                                                      \
    (ARRAY_RESERVE_IN(ctx, arena, array, 1), (array)->items[(array)->count] = (__VA_ARGS__),       \
     (void)(array)->count++)

#define ARRAY_LAST(array) ((array)->items[(array)->count - 1])

struct Arena;

void *array_grow(Context *ctx, struct Arena *arena, void *items, uint32_t count, size_t extra,
                 uint32_t *capacity, size_t item_size);

#endif

#include "base/array.h"

#include "base/context.h"

void *array_grow(Context *ctx, void *items, uint32_t count, size_t extra, uint32_t *capacity,
                 size_t item_size)
{
    size_t wanted = *capacity ? (size_t)*capacity * 2 : 4;
    if (wanted < count + extra)
        wanted = count + extra;
    void *grown = arena_take(ctx, arena_array_size(ctx, wanted, item_size));
    if (count)
        memcpy(grown, items, count * item_size);
    *capacity = (uint32_t)wanted;
    return grown;
}

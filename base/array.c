/* Moves an array to a larger block. */
#include "base/array.h"

#include "base/context.h"

void *array_grow(Context *ctx, Arena *arena, void *items, uint32_t count, size_t extra,
                 uint32_t *capacity, size_t item_size)
{
    size_t wanted = *capacity        ? (size_t)*capacity * 2
                    : item_size <= 4 ? 16
                    : item_size <= 8 ? 8
                                     : 4;
    if (wanted < count + extra)
        wanted = count + extra;
    if (UNLIKELY(wanted > LIMIT_MEMORY_BYTES || (uint64_t)wanted * item_size > LIMIT_MEMORY_BYTES))
        context_escape(ctx, ESCAPE_MEMORY_LIMIT);
    void *grown = arena_take_from(ctx, arena ? arena : &ctx->arena, wanted * item_size);
    *capacity = (uint32_t)wanted;
    return count ? memcpy(grown, items, count * item_size) : grown;
}

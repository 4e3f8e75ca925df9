/* A stack of small objects: all that was taken since a mark can be given back at once, and its
 * memory then serves the next requests. A zeroed pool is empty. Its memory is write-once. */
#ifndef HLSLC_BASE_POOL_H
#define HLSLC_BASE_POOL_H

#include "base/context.h"

typedef struct Pool {
    char *next, *end;
    struct PoolBlock *blocks; /* in use, the newest first */
    struct PoolBlock *spare_blocks;
} Pool;

typedef struct PoolMark {
    char *next;
    struct PoolBlock *block;
} PoolMark;

/* The slow path of pool_take. */
void pool_add_block(Context *ctx, Pool *pool);

/* Returns uninitialised memory. `size` is that of a small struct. */
static inline void *pool_take(Context *ctx, Pool *pool, size_t size)
{
    size = (size + ARENA_ALIGNMENT - 1) & ~(size_t)(ARENA_ALIGNMENT - 1);
    if (UNLIKELY(size > (size_t)(pool->end - pool->next)))
        pool_add_block(ctx, pool);
    pool->next += size;
    ARENA_MARK_USED(pool->next - size, size);
    return pool->next - size;
}

#define POOL_NEW(ctx, pool, Item)                                                                  \
    ((Item *)memset(pool_take(ctx, pool, sizeof(Item)), 0, sizeof(Item)))

static inline PoolMark pool_mark(const Pool *pool)
{
    return (PoolMark){pool->next, pool->blocks};
}

/* Nothing may point to what was taken since the mark. */
void pool_rewind(Pool *pool, PoolMark mark);

#endif

/* Small objects that all die together, before the compile ends. Their memory comes from the arena
 * and goes back to it. A zeroed pool is empty. */
#ifndef HLSLC_BASE_POOL_H
#define HLSLC_BASE_POOL_H

#include "base/context.h"

typedef struct Pool {
    char *next, *end;
    struct PoolBlock *blocks;
} Pool;

void pool_add_block(Context *ctx, Pool *pool);

/* Returns uninitialised memory. `size` is that of a small struct. */
static inline void *pool_take(Context *ctx, Pool *pool, size_t size)
{
    size = (size + ARENA_ALIGNMENT - 1) & ~(size_t)(ARENA_ALIGNMENT - 1);
    if (UNLIKELY(size > (size_t)(pool->end - pool->next)))
        pool_add_block(ctx, pool);
    pool->next += size;
    return pool->next - size;
}

#define POOL_NEW(ctx, pool, Item)                                                                  \
    ((Item *)memset(pool_take(ctx, pool, sizeof(Item)), 0, sizeof(Item)))

/* Nothing may point into the pool any more. */
void pool_release(Context *ctx, Pool *pool);

#endif

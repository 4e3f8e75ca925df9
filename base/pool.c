#include "base/pool.h"

enum { FIRST_POOL_BLOCK = 4 << 10, LARGEST_POOL_BLOCK = 16 << 10 };

typedef struct PoolBlock {
    struct PoolBlock *previous;
    size_t size;
} PoolBlock;

void pool_add_block(Context *ctx, Pool *pool)
{
    size_t size = pool->blocks ? LARGEST_POOL_BLOCK : FIRST_POOL_BLOCK;
    PoolBlock *block = arena_take(ctx, size);
    *block = (PoolBlock){pool->blocks, size};
    *pool = (Pool){(char *)(block + 1), (char *)block + size, block};
}

void pool_release(Context *ctx, Pool *pool)
{
    while (pool->blocks) {
        PoolBlock *block = pool->blocks;
        pool->blocks = block->previous;
        arena_reuse(&ctx->arena, block, block->size);
    }
    *pool = (Pool){0};
}

/* The blocks behind a pool. */
#include "base/pool.h"

enum { POOL_BLOCK_SIZE = 4 << 10 };

typedef struct PoolBlock {
    struct PoolBlock *previous;
} PoolBlock;

void pool_add_block(Context *ctx, Pool *pool)
{
    PoolBlock *block = pool->spare_blocks;
    if (block)
        pool->spare_blocks = block->previous;
    else
        block = arena_take_write_once(ctx, POOL_BLOCK_SIZE);
    block->previous = pool->blocks;
    pool->blocks = block;
    pool->next = (char *)(block + 1);
    pool->end = (char *)block + POOL_BLOCK_SIZE;
}

void pool_rewind(Pool *pool, PoolMark mark)
{
    while (pool->blocks != mark.block) {
        PoolBlock *block = pool->blocks;
        pool->blocks = block->previous;
        block->previous = pool->spare_blocks;
        pool->spare_blocks = block;
        ARENA_MARK_UNUSED(block + 1, POOL_BLOCK_SIZE - sizeof *block);
    }
    pool->next = mark.next;
    pool->end = mark.block ? (char *)mark.block + POOL_BLOCK_SIZE : NULL;
    ARENA_MARK_UNUSED(pool->next, (size_t)(pool->end - pool->next));
}

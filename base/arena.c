#include "base/arena.h"

#include "base/context.h"

enum { FIRST_CHUNK_SIZE = 72 << 10, LARGE_REQUEST = 8 << 10 };

struct ArenaChunk {
    ArenaChunk *previous;
    size_t size;
};

/* Lies at the start of a reused block. */
struct ArenaPause {
    ArenaPause *previous;
    char *next, *end;
};

static char *add_chunk(Context *ctx, size_t payload_size)
{
    Arena *arena = &ctx->arena;
    if (payload_size > LIMIT_MEMORY_BYTES || arena->total_size + payload_size > LIMIT_MEMORY_BYTES)
        context_escape(ctx, ESCAPE_MEMORY_LIMIT);
    size_t size = sizeof(ArenaChunk) + payload_size;
    ArenaChunk *chunk = arena->allocator.allocate(arena->allocator.user, size);
    if (!chunk)
        context_escape(ctx, ESCAPE_OUT_OF_MEMORY);
    *chunk = (ArenaChunk){arena->chunks, size};
    arena->chunks = chunk;
    arena->total_size += size;
    ARENA_MARK_UNUSED(chunk + 1, payload_size);
    return (char *)(chunk + 1);
}

void *arena_take_from_new_chunk(Context *ctx, size_t size)
{
    Arena *arena = &ctx->arena;
    while (arena->pause) {
        ArenaPause pause = *arena->pause;
        /* A large request must not use up the reused blocks that are too small for it. */
        if (size > LARGE_REQUEST && size >= (size_t)(pause.end - pause.next))
            return add_chunk(ctx, size);
        arena->pause = pause.previous;
        arena->next = pause.next;
        arena->end = pause.end;
        if (size < (size_t)(pause.end - pause.next)) {
            arena->next += size;
            return pause.next;
        }
    }
    size_t chunk_size = max_u32(
        FIRST_CHUNK_SIZE, min_u32(2 * (uint32_t)arena->total_size, arena->largest_chunk_size));
    /* A large block gets a chunk of its own, so the rest of the current one is not wasted. */
    if (size > chunk_size / 4)
        return add_chunk(ctx, size);
    chunk_size -= chunk_size % ARENA_ALIGNMENT;
    char *block = add_chunk(ctx, chunk_size);
    arena->next = block + size;
    arena->end = block + chunk_size;
    return block;
}

void arena_reuse(Arena *arena, void *block, size_t size)
{
    enum { SMALLEST_REUSED_SIZE = 256 };
    if (size < SMALLEST_REUSED_SIZE)
        return;
    ArenaPause *pause = block;
    *pause = (ArenaPause){arena->pause, arena->next, arena->end};
    arena->pause = pause;
    arena->next = (char *)(pause + 1);
    arena->end = (char *)block + size;
    ARENA_MARK_UNUSED(pause + 1, size - sizeof *pause);
}

void arena_release(Arena *arena)
{
    hlslc_allocator allocator = arena->allocator;
    ArenaChunk *chunk = arena->chunks;
    *arena = (Arena){.allocator = allocator};
    while (chunk) {
        ArenaChunk *previous = chunk->previous;
        ARENA_MARK_USED(chunk, chunk->size);
        allocator.release(allocator.user, chunk, chunk->size);
        chunk = previous;
    }
}

char *arena_copy_text(Context *ctx, const char *text, size_t length)
{
    char *copy = arena_take(ctx, length + 1);
    if (length)
        memcpy(copy, text, length);
    copy[length] = '\0';
    return copy;
}

/* The chunks behind an arena. */
#include "base/arena.h"

#include "base/context.h"

enum {
    FIRST_CHUNK_SIZE = 72 << 10,
    SMALL_ARENA_SIZE = 192 << 10,
    HOST_CHUNK_SIZE = 256 << 10,
    MOST_IN_HUGE_PAGES = 24 << 20,
    LARGE_REQUEST = 8 << 10
};

struct ArenaChunk {
    ArenaChunk *previous;
    size_t size;
};

/* Lies at the start of a reused block. */
struct ArenaPause {
    ArenaPause *previous;
    char *next, *end;
};

Arena arena_new(hlslc_allocator allocator, bool takes_huge_pages)
{
    return (Arena){.allocator = allocator,
                   .size_limit = LIMIT_MEMORY_BYTES,
                   .chunk_size =
                       takes_huge_pages ? HUGE_PAGE_SIZE - sizeof(ArenaChunk) : HOST_CHUNK_SIZE};
}

static char *add_chunk(Context *ctx, Arena *arena, size_t payload_size)
{
    ArenaChunk *spare = arena->spare_chunks;
    if (spare && spare->size == sizeof(ArenaChunk) + payload_size) {
        arena->spare_chunks = spare->previous;
        spare->previous = arena->chunks;
        arena->chunks = spare;
        return (char *)(spare + 1);
    }
    if (payload_size > arena->size_limit || arena->total_size + payload_size > arena->size_limit)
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

void *arena_take_from_new_chunk(Context *ctx, Arena *arena, size_t size)
{
    while (arena->pause) {
        ArenaPause pause = *arena->pause;
        /* A large request must not use up the reused blocks that are too small for it. */
        if (size > LARGE_REQUEST && size >= (size_t)(pause.end - pause.next))
            return add_chunk(ctx, arena, size);
        arena->pause = pause.previous;
        arena->next = pause.next;
        arena->end = pause.end;
        if (size < (size_t)(pause.end - pause.next)) {
            arena->next += size;
            return pause.next;
        }
    }
    size_t chunk_size = arena->chunk_size;
    if (arena->total_size + size < SMALL_ARENA_SIZE)
        chunk_size = arena->total_size < FIRST_CHUNK_SIZE ? FIRST_CHUNK_SIZE : 2 * FIRST_CHUNK_SIZE;
    /* To align a huge page takes twice its address space, which a large compile cannot spare. */
    if (arena->total_size > MOST_IN_HUGE_PAGES && chunk_size > HOST_CHUNK_SIZE)
        chunk_size *= 2;
    /* A large block gets a chunk of its own, so the rest of the current one is not wasted. */
    if (size > chunk_size / 4)
        return add_chunk(ctx, arena, size);
    char *block = add_chunk(ctx, arena, chunk_size);
    arena->next = block + size;
    arena->end = block + chunk_size;
    return block;
}

void arena_reuse(Arena *arena, void *block, size_t size)
{
    enum { SMALLEST_REUSED_SIZE = 256 };
    if (size < SMALLEST_REUSED_SIZE || arena->forbids_reuse)
        return;
    ArenaPause *pause = block;
    *pause = (ArenaPause){arena->pause, arena->next, arena->end};
    arena->pause = pause;
    arena->next = (char *)(pause + 1);
    arena->end = (char *)block + size;
    ARENA_MARK_UNUSED(pause + 1, size - sizeof *pause);
}

static void release_chunk(hlslc_allocator allocator, ArenaChunk *chunk)
{
    ARENA_MARK_USED(chunk, chunk->size);
    allocator.release(allocator.user, chunk, chunk->size);
}

void arena_rewind(Arena *arena, ArenaMark mark)
{
    assert(arena->forbids_reuse);
    while (arena->chunks != mark.chunks) {
        ArenaChunk *chunk = arena->chunks;
        arena->chunks = chunk->previous;
        if (chunk->size == sizeof(ArenaChunk) + arena->chunk_size) {
            ARENA_MARK_UNUSED(chunk + 1, arena->chunk_size);
            chunk->previous = arena->spare_chunks;
            arena->spare_chunks = chunk;
        } else {
            arena->total_size -= chunk->size;
            release_chunk(arena->allocator, chunk);
        }
    }
    arena->next = mark.next;
    arena->end = mark.end;
    ARENA_MARK_UNUSED(mark.next, (size_t)(mark.end - mark.next));
}

void arena_visit_since(const Arena *arena, ArenaMark mark,
                       void (*visit)(void *state, char *begin, size_t size), void *state)
{
    assert(arena->forbids_reuse);
    if (mark.next)
        visit(state, mark.next,
              (size_t)((mark.end == arena->end ? arena->next : mark.end) - mark.next));
    for (ArenaChunk *chunk = arena->chunks; chunk != mark.chunks; chunk = chunk->previous) {
        char *begin = (char *)(chunk + 1), *end = (char *)chunk + chunk->size;
        visit(state, begin, (size_t)((end == arena->end ? arena->next : end) - begin));
    }
}

void arena_release(Arena *arena)
{
    hlslc_allocator allocator = arena->allocator;
    ArenaChunk *lists[] = {arena->chunks, arena->spare_chunks};
    *arena = (Arena){.allocator = allocator};
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        for (ArenaChunk *chunk = lists[i], *previous; chunk; chunk = previous) {
            previous = chunk->previous;
            release_chunk(allocator, chunk);
        }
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

const char *arena_copy_string(Context *ctx, const char *string)
{
    return string ? arena_copy_text(ctx, string, strlen(string)) : NULL;
}

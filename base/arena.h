/* The memory of one compile: taken in large chunks from the host, released whole. */
#ifndef HLSLC_BASE_ARENA_H
#define HLSLC_BASE_ARENA_H

#include "base/common.h"
#include "hlslc.h"

typedef struct ArenaChunk ArenaChunk;
typedef struct ArenaPause ArenaPause;

typedef struct Arena {
    char *next, *end;
    ArenaChunk *chunks;
    ArenaPause *pause;        /* where to go on once a reused block is full */
    ArenaChunk *spare_chunks; /* that arena_rewind took back */
    size_t total_size, size_limit;
    uint32_t chunk_size; /* once it has grown, but for a chunk that holds a single block */
    bool forbids_reuse;  /* as a block that is offered may belong to another arena */
    hlslc_allocator allocator;
} Arena;

/* A point in an arena's life. */
typedef struct ArenaMark {
    ArenaChunk *chunks;
    char *next, *end;
} ArenaMark;

enum { ARENA_ALIGNMENT = 8 };

/* AddressSanitizer is told which bytes are in use, and each block is followed by some that are not.
 */
#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define ARENA_IS_SANITIZED
#endif
#endif
#if defined(ARENA_IS_SANITIZED) || defined(__SANITIZE_ADDRESS__)
#include <sanitizer/asan_interface.h>
enum { ARENA_GAP = 16 };
#define ARENA_MARK_USED ASAN_UNPOISON_MEMORY_REGION
#define ARENA_MARK_UNUSED ASAN_POISON_MEMORY_REGION
#else
enum { ARENA_GAP = 0 };
#define ARENA_MARK_USED(block, size) ((void)0)
#define ARENA_MARK_UNUSED(block, size) ((void)0)
#endif

/* A page of memory costs about as much to touch for the first time as the work that is done in it,
 * and one huge page costs far less than its 512 small ones. */
enum { HUGE_PAGE_SIZE = 2 << 20 };

/* An arena that grows beyond what a small shader needs takes whole huge pages if it may. A host's
 * allocator is asked for little more than is used. */
Arena arena_new(hlslc_allocator allocator, bool takes_huge_pages);

/* The slow path of arena_take. Unwinds the compile when memory runs out. */
void *arena_take_from_new_chunk(Context *ctx, Arena *arena, size_t size);

/* Takes back a block that nothing points into any more, and serves the next requests from it. */
void arena_reuse(Arena *arena, void *block, size_t size);

/* These three are for an arena that forbids reuse. */

static inline ArenaMark arena_mark(const Arena *arena)
{
    return (ArenaMark){arena->chunks, arena->next, arena->end};
}

/* Takes back all that was taken since the mark. */
void arena_rewind(Arena *arena, ArenaMark mark);

/* Calls `visit` on ranges of bytes that together hold all that was taken since the mark. */
void arena_visit_since(const Arena *arena, ArenaMark mark,
                       void (*visit)(void *state, char *begin, size_t size), void *state);

/* Returns every chunk to the host. */
void arena_release(Arena *arena);

/* These return a NUL-terminated copy. The second gives NULL for NULL. */
char *arena_copy_text(Context *ctx, const char *text, size_t length);
const char *arena_copy_string(Context *ctx, const char *string);

#endif

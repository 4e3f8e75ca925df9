/* All the state of one compile. The library has no other. */
#ifndef HLSLC_BASE_CONTEXT_H
#define HLSLC_BASE_CONTEXT_H

#include <setjmp.h>

#include "base/arena.h"
#include "base/diagnostic.h"
#include "base/limits.h"
#include "base/name.h"
#include "base/options.h"
#include "base/source.h"
#include "base/text.h"

typedef enum Escape {
    ESCAPE_FATAL_ERROR = 1, /* already among the diagnostics */
    ESCAPE_OUT_OF_MEMORY,
    ESCAPE_MEMORY_LIMIT,
} Escape;

typedef enum ReadStatus { READ_OK, READ_NOT_FOUND, READ_DENIED, READ_FAILED } ReadStatus;

/* How the preprocessor reaches files. The bytes lie in the arena, and are followed by
 * TEXT_PADDING zeros. */
typedef struct FileReader {
    ReadStatus (*read)(Context *ctx, void *state, const char *path, const char **bytes,
                       size_t *size);
    void *state;
    /* Optional. Finds the files whose paths differ from `path` only in letter case. Stores the
     * first two in byte order, and returns how many it stored. */
    uint32_t (*match_case)(Context *ctx, void *state, const char *path, const char *matches[2]);
    /* Optional. Returns true if the host answers for this include, so that no search is made.
     * `*path` is then the file's path, in the arena, or NULL if there is no such file. */
    bool (*resolve)(Context *ctx, void *state, const hlslc_include *include, const char **path);
} FileReader;

struct Type;

/* The parts of the profile that the front end may ask for. */
typedef enum ProfileRead { PROFILE_STAGE = 1, PROFILE_SHADER_MODEL = 2 } ProfileRead;

struct Context {
    Arena arena;
    /* For what never changes once the file's current declaration is checked. A checkpoint need not
     * copy that; see driver/share/checkpoint.h. Without checkpoints, it is `arena` itself. */
    Arena *write_once;
    NameTable names;
    Sources sources;
    Diagnostics diagnostics;
    Options options;
    uint32_t profile_reads; /* ProfileRead */
    FileReader files;
    void (*spell_type)(Context *ctx, Text *text, const struct Type *type); /* for %T */
    Span progress;       /* roughly where the work is, to locate a limit that no caller can */
    struct Index *index; /* under Options.record_for_editor */
    uintptr_t stack_base;
    jmp_buf escape;
};

/* Unwinds to the API boundary, where setjmp returns `reason`. */
static inline NORETURN void context_escape(Context *ctx, Escape reason)
{
    longjmp(ctx->escape, (int)reason);
}

static inline uintptr_t stack_position(void)
{
#if defined(__GNUC__)
    return (uintptr_t)__builtin_frame_address(0);
#else
    volatile char marker = 0;
    return (uintptr_t)&marker;
#endif
}

static inline uintptr_t context_stack_used(const Context *ctx)
{
    uintptr_t here = stack_position();
    return here < ctx->stack_base ? ctx->stack_base - here : here - ctx->stack_base;
}

/* Whether a recursion may go on, and could still do so `extra_bytes` deeper. */
static inline bool context_has_stack(const Context *ctx, size_t extra_bytes)
{
#ifdef HLSLC_PROBES_STACK
    /* In WebAssembly an address measures only the variables that live in memory. The calls are on
     * the engine's own stack, for which that build supplies a probe. */
    bool stack_probe(size_t extra_bytes);
    if (!stack_probe(extra_bytes))
        return false;
#endif
    return context_stack_used(ctx) <= LIMIT_STACK_BYTES - extra_bytes;
}

/* Every recursion whose depth the input decides calls this once per level. */
static inline void context_check_stack(Context *ctx, Span span)
{
    if (UNLIKELY(!context_has_stack(ctx, 0)))
        diag_fatal(ctx, span, DIAG_LIMIT, "the code is nested too deeply");
}

/* Until the end of the file, the front end reads the profile only through these, so that headers
 * which do not depend on it can be shared between profiles. */

static inline Stage context_stage(Context *ctx)
{
    ctx->profile_reads |= PROFILE_STAGE;
    return ctx->options.stage;
}

static inline uint32_t context_shader_model(Context *ctx)
{
    ctx->profile_reads |= PROFILE_SHADER_MODEL;
    return ctx->options.shader_model;
}

static inline void *arena_take_from(Context *ctx, Arena *arena, size_t size)
{
    size_t room = (size + ARENA_GAP + ARENA_ALIGNMENT - 1) & ~(size_t)(ARENA_ALIGNMENT - 1);
    void *block = arena->next;
    if (UNLIKELY(room >= (size_t)(arena->end - arena->next)))
        block = arena_take_from_new_chunk(ctx, arena, room);
    else
        arena->next += room;
    ARENA_MARK_USED(block, size);
    return block;
}

/* Returns uninitialised memory that lasts as long as the compile. */
static inline void *arena_take(Context *ctx, size_t size)
{
    return arena_take_from(ctx, &ctx->arena, size);
}

static inline void *arena_take_write_once(Context *ctx, size_t size)
{
    return arena_take_from(ctx, ctx->write_once, size);
}

static inline void *arena_take_zeroed(Context *ctx, size_t size)
{
    return memset(arena_take(ctx, size), 0, size);
}

static inline size_t arena_array_size(Context *ctx, size_t count, size_t item_size)
{
    if (UNLIKELY(count > LIMIT_MEMORY_BYTES / item_size))
        context_escape(ctx, ESCAPE_MEMORY_LIMIT);
    return count * item_size;
}

/* Zeroed objects. */
#define NEW(ctx, Item) ((Item *)arena_take_zeroed(ctx, sizeof(Item)))
#define NEW_IN(ctx, arena, Item)                                                                   \
    ((Item *)memset(arena_take_from(ctx, arena, sizeof(Item)), 0, sizeof(Item)))
#define NEW_WRITE_ONCE(ctx, Item) NEW_IN(ctx, (ctx)->write_once, Item)
#define NEW_ARRAY(ctx, Item, count)                                                                \
    ((Item *)arena_take_zeroed(ctx, arena_array_size(ctx, count, sizeof(Item))))

#endif

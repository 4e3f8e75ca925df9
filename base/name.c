/* The hash table of names. */
#include "base/name.h"

#include "base/name_search.h"

enum { FIRST_NAME_CAPACITY = 256, LARGE_NAME_CAPACITY = 4096 };

static void enter_name(NameTable *table, Name *name)
{
    uint32_t slot = name->hash;
    while (table->slots[slot & (table->capacity - 1)])
        slot++;
    table->slots[slot & (table->capacity - 1)] = name;
}

static void *take_name_memory(Context *ctx, size_t size)
{
    return arena_take_from(ctx, ctx->names.arena ? ctx->names.arena : &ctx->arena, size);
}

static NOINLINE void grow_name_table(Context *ctx)
{
    NameTable old = ctx->names;
    uint32_t capacity =
        max_u32(FIRST_NAME_CAPACITY, old.capacity * (old.capacity < LARGE_NAME_CAPACITY ? 4 : 2));
    size_t size = capacity * sizeof(Name *);
    ctx->names.slots = memset(take_name_memory(ctx, size), 0, size);
    ctx->names.capacity = capacity;
    for (uint32_t i = 0; i < old.capacity; i++) {
        if (old.slots[i])
            enter_name(&ctx->names, old.slots[i]);
    }
    arena_reuse(&ctx->arena, (void *)old.slots, old.capacity * sizeof(Name *));
}

Name *name_add(Context *ctx, const char *text, size_t length, SpellingPiece tail, uint32_t hash)
{
    if (UNLIKELY(ctx->names.count * 2 >= ctx->names.capacity))
        grow_name_table(ctx);
    size_t tail_offset = spelling_tail_offset(length);
    Name *name = take_name_memory(ctx, offsetof(Name, text) + tail_offset + sizeof tail);
    memset(name, 0, offsetof(Name, text));
    name->hash = hash;
    name->length = (uint32_t)length;
    memcpy(name->text + tail_offset, &tail, sizeof tail);
    enter_name(&ctx->names, name);
    ctx->names.count++;
    if (tail_offset)
        memcpy(name->text, text, tail_offset);
    return name;
}

Name *name_intern(Context *ctx, const char *text, size_t length)
{
    SpellingPiece tail = {0};
    memcpy(&tail, text + spelling_tail_offset(length), length % sizeof tail);
    return name_find_or_add(ctx, text, length, tail);
}

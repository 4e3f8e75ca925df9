/* The hash table of names. */
#include "base/name.h"

#include "base/context.h"

enum { FIRST_NAME_CAPACITY = 256, LARGE_NAME_CAPACITY = 4096, SPELLING_STEP = sizeof(uint64_t) };

/* Spellings are handled eight bytes at a time. The tail is what follows the last full eight,
 * filled up with zeros, which is also how a Name ends. */

static size_t spelling_tail_offset(size_t length)
{
    return length - length % SPELLING_STEP;
}

static uint64_t load_spelling(const void *bytes)
{
    uint64_t word;
    memcpy(&word, bytes, sizeof word);
    return word;
}

static inline uint32_t hash_spelling(const char *text, size_t length, uint64_t tail)
{
    const uint64_t multiplier = 0x9E3779B97F4A7C15U;
    uint64_t hash = tail * multiplier;
    for (size_t i = 0; i < spelling_tail_offset(length); i += SPELLING_STEP)
        hash = (hash ^ hash >> 32 ^ load_spelling(text + i)) * multiplier;
    return (uint32_t)(((hash ^ hash >> 32) * multiplier) >> 32);
}

static inline bool name_has_spelling(const Name *name, const char *text, size_t length,
                                     uint64_t tail)
{
    if (name->length != length)
        return false;
    size_t i = 0;
    for (; i < spelling_tail_offset(length); i += SPELLING_STEP) {
        if (load_spelling(name->text + i) != load_spelling(text + i))
            return false;
    }
    return load_spelling(name->text + i) == tail;
}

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

static NOINLINE Name *add_name(Context *ctx, const char *text, size_t length, uint64_t tail,
                               uint32_t hash)
{
    if (UNLIKELY(ctx->names.count * 2 >= ctx->names.capacity))
        grow_name_table(ctx);
    size_t tail_offset = spelling_tail_offset(length);
    Name *name = take_name_memory(ctx, sizeof(Name) + tail_offset + sizeof tail);
    *name = (Name){.hash = hash, .length = (uint32_t)length};
    memcpy(name->text + tail_offset, &tail, sizeof tail);
    enter_name(&ctx->names, name);
    ctx->names.count++;
    if (tail_offset)
        memcpy(name->text, text, tail_offset);
    return name;
}

static inline Name *find_or_add_name(Context *ctx, const char *text, size_t length, uint64_t tail)
{
    const NameTable *table = &ctx->names;
    uint32_t hash = hash_spelling(text, length, tail);
    for (uint32_t slot = hash; table->capacity; slot++) {
        Name *name = table->slots[slot & (table->capacity - 1)];
        if (!name)
            break;
        if (name->hash == hash && name_has_spelling(name, text, length, tail))
            return name;
    }
    return add_name(ctx, text, length, tail, hash);
}

Name *name_intern(Context *ctx, const char *text, size_t length)
{
    uint64_t tail = 0;
    memcpy(&tail, text + spelling_tail_offset(length), length % SPELLING_STEP);
    return find_or_add_name(ctx, text, length, tail);
}

Name *name_intern_padded(Context *ctx, const char *text, size_t length)
{
    static const char masks[2 * SPELLING_STEP] = "\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF";
    uint64_t mask = load_spelling(masks + SPELLING_STEP - length % SPELLING_STEP);
    uint64_t tail = load_spelling(text + spelling_tail_offset(length)) & mask;
    return find_or_add_name(ctx, text, length, tail);
}

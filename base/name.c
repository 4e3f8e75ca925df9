#include "base/name.h"

#include "base/context.h"

enum { FIRST_NAME_CAPACITY = 256 };

/* Reads eight bytes at a time, and covers the tail with loads that overlap. */
static uint32_t hash_spelling(const char *text, size_t length)
{
    const uint64_t multiplier = 0x9E3779B97F4A7C15U;
    uint64_t hash = length;
    uint64_t word = 0;
    if (length >= 8) {
        for (size_t i = 0; i + 8 < length; i += 8) {
            memcpy(&word, text + i, 8);
            hash = (hash ^ word) * multiplier;
            hash ^= hash >> 32;
        }
        memcpy(&word, text + length - 8, 8);
    } else if (length >= 4) {
        uint32_t head, tail;
        memcpy(&head, text, 4);
        memcpy(&tail, text + length - 4, 4);
        word = (uint64_t)head << 32 | tail;
    } else if (length) {
        const uint8_t *bytes = (const uint8_t *)text;
        word = (uint64_t)bytes[0] << 24 | bytes[length / 2] << 16 | bytes[length - 1] << 8;
    }
    hash = (hash ^ word) * multiplier;
    return (uint32_t)(((hash ^ hash >> 32) * multiplier) >> 32);
}

static void grow_name_table(Context *ctx)
{
    NameTable *table = &ctx->names;
    uint32_t capacity = table->capacity ? table->capacity * 4 : FIRST_NAME_CAPACITY;
    Name **slots = NEW_ARRAY(ctx, Name *, capacity);
    for (uint32_t i = 0; i < table->capacity; i++) {
        Name *name = table->slots[i];
        if (!name)
            continue;
        uint32_t slot = name->hash;
        while (slots[slot & (capacity - 1)])
            slot++;
        slots[slot & (capacity - 1)] = name;
    }
    table->slots = slots;
    table->capacity = capacity;
}

Name *name_intern(Context *ctx, const char *text, size_t length)
{
    NameTable *table = &ctx->names;
    if (UNLIKELY(table->count * 2 >= table->capacity))
        grow_name_table(ctx);
    uint32_t hash = hash_spelling(text, length);
    uint32_t mask = table->capacity - 1;
    uint32_t slot = hash & mask;
    for (Name *name; (name = table->slots[slot]); slot = (slot + 1) & mask) {
        if (name->hash == hash && name->length == length && memcmp(name->text, text, length) == 0)
            return name;
    }
    Name *name = arena_take(ctx, sizeof(Name) + length + 1);
    *name = (Name){.hash = hash, .length = (uint32_t)length};
    memcpy(name->text, text, length);
    name->text[length] = '\0';
    table->slots[slot] = name;
    table->count++;
    return name;
}

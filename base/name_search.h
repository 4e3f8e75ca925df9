/* The search of the table of names. It is inline for the scanner's sake. */
#ifndef HLSLC_BASE_NAME_SEARCH_H
#define HLSLC_BASE_NAME_SEARCH_H

#include "base/context.h"

/* Spellings are handled sixteen bytes at a time, so that most need no loop. The tail is what
 * follows the last full piece, filled up with zeros, which is also how a Name ends. */
typedef struct SpellingPiece {
    uint64_t low, high;
} SpellingPiece;

static inline size_t spelling_tail_offset(size_t length)
{
    return length - length % sizeof(SpellingPiece);
}

static inline SpellingPiece spelling_piece(const char *bytes)
{
    SpellingPiece piece;
    memcpy(&piece.low, bytes, sizeof piece.low);
    memcpy(&piece.high, bytes + sizeof piece.low, sizeof piece.high);
    return piece;
}

static inline bool spelling_pieces_differ(SpellingPiece a, SpellingPiece b)
{
    return ((a.low ^ b.low) | (a.high ^ b.high)) != 0;
}

static inline uint64_t spelling_mix(uint64_t hash, SpellingPiece piece)
{
    hash = (hash ^ piece.low) * 0x9E3779B97F4A7C15U + piece.high * 0xD6E8FEB86659FD93U;
    return hash ^ hash >> 32;
}

/* The slow path of name_find_or_add. */
Name *name_add(Context *ctx, const char *text, size_t length, SpellingPiece tail, uint32_t hash);

static inline Name *name_find_or_add(Context *ctx, const char *text, size_t length,
                                     SpellingPiece tail)
{
    size_t tail_offset = spelling_tail_offset(length);
    uint64_t mixed = spelling_mix(0, tail);
    for (size_t i = 0; i < tail_offset; i += sizeof tail)
        mixed = spelling_mix(mixed, spelling_piece(text + i));
    uint32_t hash = (uint32_t)(mixed * 0x9E3779B97F4A7C15U >> 32);

    const NameTable *table = &ctx->names;
    for (uint32_t slot = hash; table->capacity; slot++) {
        Name *name = table->slots[slot & (table->capacity - 1)];
        if (!name)
            break;
        if (name->length != length ||
            spelling_pieces_differ(spelling_piece(name->text + tail_offset), tail))
            continue;
        size_t same = 0;
        while (same < tail_offset && !spelling_pieces_differ(spelling_piece(name->text + same),
                                                             spelling_piece(text + same)))
            same += sizeof tail;
        if (same == tail_offset)
            return name;
    }
    return name_add(ctx, text, length, tail, hash);
}

/* As name_intern, but faster. The text must be followed by sixteen more readable bytes. */
static inline Name *name_intern_padded(Context *ctx, const char *text, size_t length)
{
    static const char masks[2 * sizeof(SpellingPiece)] =
        "\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF";
    SpellingPiece mask = spelling_piece(masks + sizeof mask - length % sizeof mask);
    SpellingPiece tail = spelling_piece(text + spelling_tail_offset(length));
    return name_find_or_add(ctx, text, length,
                            (SpellingPiece){tail.low & mask.low, tail.high & mask.high});
}

#endif

/* A set of spellings that also seems to hold a few others. It spares most names the search of a
 * table. Filled from string literals, it is a constant to the optimiser. */
#ifndef HLSLC_PARSER_SPELLING_FILTER_H
#define HLSLC_PARSER_SPELLING_FILTER_H

#include "base/name.h"

typedef struct SpellingFilter {
    uint64_t bits[8];
} SpellingFilter;

#define SPELLING_KEY(text, length)                                                                 \
    (((uint8_t)(text)[0] * 65U + (uint8_t)(text)[(length)-1] * 9U + (uint32_t)(length)*3U) % 512)

#define SPELLING_FILTER_ADD(filter, literal)                                                       \
    ((filter).bits[SPELLING_KEY(literal, sizeof(literal) - 1) / 64] |=                             \
     (uint64_t)1 << SPELLING_KEY(literal, sizeof(literal) - 1) % 64)

/* The name must not be empty. */
static inline bool spelling_filter_passes(const SpellingFilter *filter, const Name *name)
{
    uint32_t key = SPELLING_KEY(name->text, name->length);
    return filter->bits[key / 64] >> key % 64 & 1;
}

#endif

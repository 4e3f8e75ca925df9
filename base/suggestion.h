/* The word that a misspelt one was meant to be. */
#ifndef HLSLC_BASE_SUGGESTION_H
#define HLSLC_BASE_SUGGESTION_H

#include "base/common.h"

/* The parts of a distance between two words. */
enum { TYPO_COST = 4, LETTER_CASE_COST = 1 };

/* Finds the candidate nearest to a misspelt word: set `wanted`, offer each candidate, read `best`.
 * It stays NULL unless one is near enough to be worth suggesting. */
typedef struct Suggestion {
    const char *wanted;
    const char *best;
    uint32_t distance;
} Suggestion;

/* Returns whether `candidate` is the best so far. */
bool suggestion_offer(Suggestion *suggestion, const char *candidate);

#endif

/* Picks the nearest word by edit distance. */
#include "base/suggestion.h"

#include "base/text.h"

enum { LONGEST_SUGGESTION = 80 };

/* Insertions, deletions, replacements and swaps of neighbours each count as one typo. */
static uint32_t spelling_distance(const char *a, uint32_t a_length, const char *b,
                                  uint32_t b_length)
{
    uint32_t rows[3][LONGEST_SUGGESTION + 1];
    for (uint32_t j = 0; j <= b_length; j++)
        rows[0][j] = j * TYPO_COST;
    for (uint32_t i = 1; i <= a_length; i++) {
        uint32_t *row = rows[i % 3];
        const uint32_t *above = rows[(i + 2) % 3], *two_above = rows[(i + 1) % 3];
        row[0] = i * TYPO_COST;
        for (uint32_t j = 1; j <= b_length; j++) {
            uint32_t cost = a[i - 1] == b[j - 1] ? 0
                            : text_fold_letter(a[i - 1]) == text_fold_letter(b[j - 1])
                                ? LETTER_CASE_COST
                                : TYPO_COST;
            row[j] = min_u32(above[j - 1] + cost, min_u32(above[j], row[j - 1]) + TYPO_COST);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = min_u32(row[j], two_above[j - 2] + TYPO_COST);
        }
    }
    return rows[a_length % 3][b_length];
}

bool suggestion_offer(Suggestion *suggestion, const char *candidate)
{
    size_t wanted_length = strlen(suggestion->wanted), length = strlen(candidate);
    size_t typos = wanted_length / 3;
    if (wanted_length > LONGEST_SUGGESTION || length > LONGEST_SUGGESTION ||
        length > wanted_length + typos || length + typos < wanted_length)
        return false;
    uint32_t distance =
        spelling_distance(suggestion->wanted, (uint32_t)wanted_length, candidate, (uint32_t)length);
    if (distance == 0 || distance >= (typos + 1) * TYPO_COST ||
        (suggestion->best && distance >= suggestion->distance))
        return false;
    suggestion->best = candidate;
    suggestion->distance = distance;
    return true;
}

/* Whether the results of conditions contradict each other, as `x > 1` and `x <= 0` do. */
#ifndef HLSLC_SEMA_WARN_UNSET_OUTCOMES_H
#define HLSLC_SEMA_WARN_UNSET_OUTCOMES_H

#include "sema/tree.h"

/* The result that a condition has on some path, in a list of such. */
typedef struct TestOutcome {
    const Expr *condition; /* NULL if it is not known */
    bool is_true;
    const struct TestOutcome *next;
} TestOutcome;

typedef enum Overlap { OVERLAP_UNKNOWN, OVERLAP_NONE, OVERLAP_SOME } Overlap;

/* Whether some value gives all of these outcomes. Only those that test the same value as the first
 * count, and there must be one. That the value may change between the tests is not considered. */
COLD Overlap find_overlap(const TestOutcome *outcomes);

#endif

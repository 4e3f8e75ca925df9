/* Parts and joins paths, and remembers where those part that leave a variable unset. */
#include "sema/warn/unset/walk.h"

NOINLINE void end_path(PathState *state)
{
    memset(&state->cells.set, 0xFF, sizeof state->cells.set);
    memset(&state->cells.written, 0, sizeof state->cells.written);
    state->guard = NULL;
}

void join_paths(PathState *into, const PathState *other)
{
    const Guard *ours = into->guard, *shared = other->guard;
    if (!shared)
        return;
    while (ours && ours != shared) {
        if (ours->time > shared->time)
            ours = ours->outer;
        else
            shared = shared->outer;
    }
    into->guard = shared;
    for (uint32_t i = 0; i < CELL_WORDS; i++) {
        into->cells.set.words[i] &= other->cells.set.words[i];
        into->cells.written.words[i] |= other->cells.written.words[i];
    }
}

void pass_guard(Walk *walk, TestOutcome outcome, Subjects subjects, bool is_loop)
{
    const Guard *outer = walk->now.guard;
    if (!outer)
        return;
    Guard *guard = arena_take_write_once(walk->checker->ctx, sizeof *guard);
    Time time = ++walk->clock;
    *guard = (Guard){outer, outcome, subjects, time, is_loop ? outer->branch_time : time};
    walk->now.guard = guard;
}

/* Constructs */

Construct enter_construct(Walk *walk, Subjects subjects)
{
    Construct construct = {walk->clock, subjects, walk->assigned};
    walk->assigned = 0;
    return construct;
}

typedef enum Arms { FIRST_ARM = 1, SECOND_ARM = 2 } Arms;

/* The arms that leave unset a cell which another path sets. A loop or switch counts as the second.
 */
static uint32_t find_unset_arms(const Walk *walk, const Tracked *whole, const PathState *first_arm)
{
    const CellStates *cells = &walk->now.cells;
    uint32_t arms = 0;
    for (uint32_t cell = whole->first; cell < whole->first + whole->count; cell++) {
        if (cell_is_in(&cells->written, cell) && !cell_is_in(&cells->set, cell))
            arms |= first_arm && !cell_is_in(&first_arm->cells.set, cell) ? FIRST_ARM : SECOND_ARM;
    }
    return arms;
}

/* After `if (n == 0) x = 1; if (n == 1) x = 2;`, it is unset where both are false. Returns NULL if
 * no one list of outcomes tells where. */
static const TestOutcome *add_unset_outcome(Context *ctx, const Tracked *whole,
                                            const TestOutcome *if_false, uint32_t arms)
{
    if (!if_false || arms == (FIRST_ARM | SECOND_ARM) ||
        (whole->fork_time && (!whole->fork.outcome || if_false->next)))
        return NULL;
    TestOutcome *outcome = NEW_WRITE_ONCE(ctx, TestOutcome);
    *outcome = (TestOutcome){if_false->condition, arms == FIRST_ARM,
                             whole->fork_time ? whole->fork.outcome : if_false->next};
    return outcome;
}

void record_fork(Walk *walk, const Construct *construct, Fork fork, const PathState *first_arm)
{
    for (Tracked *whole = walk->tracked; whole < walk->tracked + walk->tracked_count; whole++) {
        if (whole->write_time <= construct->start || whole->is_callers)
            continue;
        uint32_t arms = find_unset_arms(walk, whole, first_arm);
        if (arms)
            whole->subjects |= construct->subjects | walk->assigned;
        if (!arms || whole->fork_time > construct->start) /* an inner fork says more */
            continue;
        whole->fork =
            (Fork){fork.span, fork.event && arms == FIRST_ARM ? "this is true" : fork.event,
                   add_unset_outcome(walk->checker->ctx, whole, fork.outcome, arms)};
        whole->fork_time = ++walk->clock;
    }
}

void leave_construct(Walk *walk, const Construct *construct, Fork fork, const PathState *first_arm)
{
    record_fork(walk, construct, fork, first_arm);
    walk->assigned |= construct->outer_assigned;
}

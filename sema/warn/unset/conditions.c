/* Which conditions are related, and what that says of the paths that leave a variable unset. */
#include "sema/warn/unset/walk.h"

/* Those that find no room share the last number. */
static NOINLINE uint32_t subject_number(Walk *walk, const void *declaration)
{
    uint32_t i = 0;
    while (i < walk->subject_count && walk->subjects[i].declaration != declaration)
        i++;
    if (i == walk->subject_count && i < MAX_SUBJECTS)
        walk->subjects[walk->subject_count++] = (Subject){declaration, (Subjects)1 << i};
    return min_u32(i, MAX_SUBJECTS - 1);
}

/* Tests of two members of one struct are not related. */
void note_subject(Walk *walk, const Expr *use, const void *declaration)
{
    assert(walk->is_in_condition);
    if (use->type->kind != TYPE_STRUCT)
        walk->named |= walk->subjects[subject_number(walk, declaration)].implied;
}

Subjects walk_condition(Walk *walk, const Expr *condition)
{
    Subjects outer = walk->named;
    bool was_in_condition = walk->is_in_condition;
    walk->named = 0;
    walk->is_in_condition = true;
    walk_value(walk, condition);
    Subjects named = walk->named;
    walk->named = was_in_condition ? outer | named : 0;
    walk->is_in_condition = was_in_condition;
    return named;
}

/* Flags */

/* If it gets a constant, a later test of it is related to the conditions around the assignment. */
void note_flag_assignment(Walk *walk, const Expr *assignment)
{
    const Expr *flag = assignment->left;
    uint32_t number =
        subject_number(walk, flag->kind == EXPR_FIELD ? (const void *)flag->field : flag->variable);
    walk->assigned |= (Subjects)1 << number;
    walk->changing |= (Subjects)1 << number;
    if (assignment->op != OP_NONE || assignment->right->kind != EXPR_CONSTANT)
        return;
    for (const Guard *guard = walk->now.guard; guard && guard->branch_time; guard = guard->outer)
        walk->subjects[number].implied |= guard->subjects;
}

void walk_flag_declaration(Walk *walk, const Variable *flag)
{
    Subjects subjects = walk_condition(walk, flag->initializer);
    walk->subjects[subject_number(walk, flag)].implied |= subjects;
}

/* Guards */

/* The guard, or the next outward, that came after the variable's fork and is related to it. */
static const Guard *find_related_guard(const Guard *guard, const Tracked *whole)
{
    for (; guard && guard->time > whole->fork_time; guard = guard->outer) {
        if (guard->subjects & whole->subjects)
            return guard;
    }
    return NULL;
}

/* Whether a path that left the variable unset is known to be able to give this result at the
 * guard. Nothing is known if a second guard is related too, or if what it tests may have changed.
 */
static bool unset_path_can_give(const Walk *walk, const Tracked *whole, const Guard *guard,
                                bool is_true)
{
    TestOutcome outcome = {guard->outcome.condition, is_true, whole->fork.outcome};
    return !find_related_guard(guard->outer, whole) && !(guard->subjects & walk->changing) &&
           find_overlap(&outcome) == OVERLAP_SOME;
}

bool guards_may_stop_unset_paths(const Walk *walk, const Tracked *whole)
{
    const Guard *guard = find_related_guard(walk->now.guard, whole);
    return guard && !unset_path_can_give(walk, whole, guard, guard->outcome.is_true);
}

bool guards_may_pass_unset_paths(const Walk *walk, const Tracked *whole)
{
    const Guard *guard = find_related_guard(walk->now.guard, whole);
    return guard && !unset_path_can_give(walk, whole, guard, !guard->outcome.is_true);
}

/* Takes the walk through statements. A loop is walked once, since its later steps begin with no
 * less set than its first. */
#include "sema/decl/scope.h"
#include "sema/expr/expr.h"
#include "sema/warn/unset/walk.h"

/* Branches */

static void walk_arm(Walk *walk, Arm arm, const TestOutcome *outcome, Subjects subjects)
{
    const Bits *known = constant_value(outcome->condition);
    /* As in `if (x > 0) ... else if (x <= 0) ...`, which has no third way. */
    bool ends_chain = outcome->next && !outcome->is_true && !arm.stmt;
    if (known ? (*known != 0) != outcome->is_true
              : ends_chain && find_overlap(outcome) == OVERLAP_NONE)
        end_path(&walk->now);
    else if (!known)
        pass_guard(walk, *outcome, subjects, false);
    const Stmt *stmt = arm.stmt;
    if (stmt && stmt->kind == STMT_IF && !outcome->is_true && !known && walk->now.guard) {
        if (walk_may_go_deeper(walk))
            walk_branch(walk, stmt->expr, (Arm){.stmt = stmt->body}, (Arm){.stmt = stmt->otherwise},
                        &walk->now.guard->outcome);
    } else {
        walk_statement(walk, stmt, NULL);
        walk_value(walk, arm.expr);
    }
}

COLD NOINLINE void walk_branch(Walk *walk, const Expr *condition, Arm first, Arm second,
                               const TestOutcome *earlier)
{
    Subjects subjects = walk_condition(walk, condition);
    Construct branch = enter_construct(walk, subjects);
    TestOutcome if_true = {condition, true, earlier}, if_false = {condition, false, earlier};
    PathState before = walk->now;
    walk_arm(walk, first, &if_true, subjects);
    PathState first_arm = walk->now;
    walk->now = before;
    walk_arm(walk, second, &if_false, subjects);
    join_paths(&walk->now, &first_arm);
    /* As in `if (x == 0 && y == 0)` in loops over a fixed range, which some step will pass. */
    bool picks_step = subjects && !(subjects & ~walk->counters);
    leave_construct(walk, &branch,
                    (Fork){condition->span, picks_step ? NULL : "this is false", &if_false},
                    &first_arm);
}

/* Loops */

/* Finds what an operand of a loop's test is before the first step. A local is taken to have the
 * value that the `previous` statement assigns, or else still that of its initializer. */
static bool find_first_value(const Expr *operand, const Stmt *previous, Bits *value)
{
    const Expr *start = operand->kind == EXPR_CONVERT ? operand->left : operand;
    if (start->kind == EXPR_VARIABLE && start->variable->storage <= STORAGE_PARAMETER) {
        const Variable *local = start->variable;
        const Expr *last = previous && previous->kind == STMT_EXPRESSION ? previous->expr : NULL;
        if (last && last->kind == EXPR_ASSIGN && last->op == OP_NONE &&
            last->left->kind == EXPR_VARIABLE && last->left->variable == local)
            start = last->right;
        else if (local->storage == STORAGE_LOCAL && local->initializer)
            start = local->initializer;
    }
    const Bits *known = start->type->kind == TYPE_SCALAR ? constant_value(start) : NULL;
    if (known)
        *value = fold_convert(start->type->scalar, operand->type->scalar, *known);
    return known;
}

/* Whether the first test of a loop passes, as in `for (int i = 0; i < 4; i++)`. */
static COLD bool first_test_passes(const Expr *test, const Stmt *previous)
{
    Bits left = 0, right = 0, passes = 0;
    return test->kind == EXPR_BINARY && operator_compares(test->op) &&
           find_first_value(test->left, previous, &left) &&
           find_first_value(test->right, previous, &right) &&
           fold_binary(test->op, test->left->type->scalar, left, right, &passes) && passes;
}

/* A read that only some steps make may well be of what an earlier step wrote. */
static void withdraw_reads_of_later_steps(Walk *walk, Time start)
{
    for (uint32_t i = 0; i < walk->tracked_count; i++) {
        UnsetRead *read = walk->tracked[i].finding;
        if (read && read->time > start && (read->branch_time > start || read->is_any_element) &&
            !read->is_exit && walk->tracked[i].write_time > start &&
            cell_is_in(&walk->now.cells.written, read->cell))
            read->is_withdrawn = true;
    }
}

static COLD NOINLINE void walk_loop(Walk *walk, const Stmt *stmt, const Stmt *previous)
{
    PathState at_break, at_continue;
    PathState *outer_break = walk->at_break, *outer_continue = walk->at_continue;
    end_path(walk->at_break = &at_break);
    end_path(walk->at_continue = &at_continue);
    const Expr *test = stmt->expr;
    const Bits *known = test ? constant_value(test) : NULL;
    bool tests_first = stmt->kind == STMT_LOOP, may_end = test && !(known && *known);
    bool may_skip = tests_first && may_end && !first_test_passes(test, previous);
    Construct loop = enter_construct(walk, 0);
    if (tests_first)
        loop.subjects = walk_condition(walk, test);
    if (may_skip)
        join_paths(&at_break, &walk->now);
    else
        walk->counters |= loop.subjects;
    pass_guard(walk, (TestOutcome){0}, loop.subjects, true);
    walk_statement(walk, stmt->body, NULL);
    join_paths(&walk->now, &at_continue);
    walk_value(walk, tests_first ? stmt->step : test);
    withdraw_reads_of_later_steps(walk, loop.start);
    /* A `break` in a later step comes after what earlier steps wrote. */
    if (at_break.guard)
        cells_add_all(&at_break.cells.written, &walk->now.cells.written);
    if (!may_end)
        end_path(&walk->now);
    join_paths(&walk->now, &at_break);
    const char *event = may_skip ? "this loop takes no step" : "this loop ends early";
    leave_construct(walk, &loop, (Fork){test ? test->span : stmt->span, event, NULL}, NULL);
    walk->at_break = outer_break;
    walk->at_continue = outer_continue;
}

/* Switches */

/* How many values the selector can have, if it is an enum, a remainder or masked; otherwise 0. */
static Bits count_selector_values(const Expr *selector)
{
    while (selector->kind == EXPR_CONVERT && selector->type->kind != TYPE_ENUM)
        selector = selector->left;
    Bits count = selector->type->scalar == SCALAR_BOOL ? 2 : 0;
    if (selector->type->kind == TYPE_ENUM) {
        for (const Symbol *at = selector->type->record->scope->newest; at; at = at->older)
            count++;
    }
    const Bits *right = selector->kind == EXPR_BINARY ? constant_value(selector->right) : NULL;
    if (right && (selector->op == OP_REMAINDER || selector->op == OP_BIT_AND))
        count = *right + (selector->op == OP_BIT_AND);
    return count;
}

static COLD NOINLINE void walk_switch(Walk *walk, const Stmt *stmt)
{
    uint32_t tracked_count = walk->tracked_count;
    Construct choice = enter_construct(walk, walk_condition(walk, stmt->expr));
    const Guard *guard = walk->now.guard;
    pass_guard(walk, (TestOutcome){0}, choice.subjects, false);
    PathState head = walk->now, at_break, *outer_break = walk->at_break;
    end_path(walk->at_break = &at_break);
    end_path(&walk->now);
    bool has_default = false;
    Bits label_count = 0;
    for (const Stmt *inner = stmt->body, *previous = NULL; inner; inner = inner->next) {
        if (inner->kind == STMT_CASE) {
            join_paths(&walk->now, &head);
            record_fork(walk, &choice, (Fork){inner->span, "the switch enters here", NULL}, NULL);
            has_default |= !inner->expr;
            label_count++;
        }
        walk_statement(walk, inner, previous);
        previous = inner;
    }
    join_paths(&walk->now, &at_break);
    Bits value_count = count_selector_values(stmt->expr);
    bool is_complete =
        has_default || (value_count && label_count >= value_count) || constant_value(stmt->expr);
    if (!is_complete)
        join_paths(&walk->now, &head);
    walk->now.guard = walk->now.guard ? guard : NULL;
    walk->tracked_count = tracked_count;
    const char *event = is_complete ? "this selects some of the cases" : "this matches no case";
    leave_construct(walk, &choice, (Fork){stmt->expr->span, event, NULL}, NULL);
    walk->at_break = outer_break;
}

/* Other statements */

static void walk_declaration(Walk *walk, const Variable *variable)
{
    bool may_be_tracked = walk->summary && variable->storage == STORAGE_LOCAL;
    if (may_be_tracked && !variable->initializer)
        track_variable(walk, variable);
    else if (may_be_tracked && is_tracked_struct(walk, variable->type))
        copy_struct(walk, NULL, variable, variable->initializer);
    else if (variable->type == type_scalar(SCALAR_BOOL) && variable->initializer)
        walk_flag_declaration(walk, variable);
    else
        walk_value(walk, variable->initializer);
}

/* Whether the walk tracks only `out` parameters, and all of them are set. */
static bool has_nothing_to_find(const Walk *walk)
{
    if (walk->summary || walk->tracked_count >= 64)
        return false;
    uint64_t all = ((uint64_t)1 << walk->tracked_count) - 1;
    return (walk->now.cells.set.words[0] & all) == all;
}

static void walk_block(Walk *walk, const Stmt *block)
{
    /* The jumps of an inner block must still be seen, as they end paths. */
    bool is_outermost = block == walk->checker->function->body;
    uint32_t tracked_count = walk->tracked_count;
    for (const Stmt *inner = block->body, *previous = NULL; inner; inner = inner->next) {
        if (is_outermost && has_nothing_to_find(walk))
            break;
        walk_statement(walk, inner, previous);
        previous = inner;
    }
    walk->tracked_count = tracked_count;
}

/* A `discard` ends its path too: nothing that the invocation computes after it is seen. */
static void walk_jump(Walk *walk, const Stmt *stmt)
{
    if (stmt->kind == STMT_RETURN) {
        if (stmt->expr && is_tracked_struct(walk, stmt->expr->type))
            return_struct(walk, stmt);
        else if (!has_nothing_to_find(walk))
            walk_value(walk, stmt->expr);
        leave_function(walk, stmt->span);
    } else if (stmt->kind != STMT_DISCARD) {
        join_paths(stmt->kind == STMT_BREAK ? walk->at_break : walk->at_continue, &walk->now);
    }
    end_path(&walk->now);
}

void walk_statement(Walk *walk, const Stmt *stmt, const Stmt *previous)
{
    if (!stmt || (stmt->kind <= STMT_DECLARATION && has_nothing_to_find(walk)) ||
        !walk_may_go_deeper(walk))
        return;
    switch (stmt->kind) {
    case STMT_EXPRESSION: walk_value(walk, stmt->expr); break;
    case STMT_DECLARATION: walk_declaration(walk, stmt->variable); break;
    case STMT_BLOCK: walk_block(walk, stmt); break;
    case STMT_IF:
        walk_branch(walk, stmt->expr, (Arm){.stmt = stmt->body}, (Arm){.stmt = stmt->otherwise},
                    NULL);
        break;
    case STMT_SWITCH: walk_switch(walk, stmt); break;
    case STMT_LOOP:
    case STMT_DO: walk_loop(walk, stmt, previous); break;
    case STMT_CASE: break;
    default: walk_jump(walk, stmt); break;
    }
}

/* Takes a Walk through expressions and statements, in the order of evaluation. A loop is walked
 * once, since its later steps begin with no less set than its first. */
#include "sema/warn/paths.h"

#include "sema/decl/scope.h"
#include "sema/expr/expr.h"
#include "sema/intrinsics/row.h"

/* A warning is not worth the error that too deep a recursion would be. */
static bool may_go_deeper(Walk *walk)
{
    walk->has_given_up |= !context_has_stack(walk->checker->ctx, 0);
    return !walk->has_given_up;
}

/* Paths */

static NOINLINE void end_path(PathState *state)
{
    memset(&state->leaves.set, 0xFF, sizeof state->leaves.set);
    memset(&state->leaves.written, 0, sizeof state->leaves.written);
    state->guard = NULL;
}

static NOINLINE void join_paths(PathState *into, const PathState *other)
{
    const Guard *a = into->guard, *b = other->guard;
    if (!b)
        return;
    while (a && a != b) {
        if (a->time > b->time)
            a = a->outer;
        else
            b = b->outer;
    }
    into->guard = b;
    for (uint32_t i = 0; i < COUNT_OF(into->leaves.set.words); i++) {
        into->leaves.set.words[i] &= other->leaves.set.words[i];
        into->leaves.written.words[i] |= other->leaves.written.words[i];
    }
}

static NOINLINE void pass_guard(Walk *walk, Subjects subjects, bool is_loop)
{
    const Guard *outer = walk->now.guard;
    if (!outer)
        return;
    Guard *guard = arena_take_write_once(walk->checker->ctx, sizeof *guard);
    uint32_t time = ++walk->clock;
    *guard = (Guard){outer, subjects, time, is_loop ? outer->fork_time : time};
    walk->now.guard = guard;
}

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

static void note_subject(Walk *walk, const Expr *expr, const void *declaration)
{
    if (walk->is_in_condition && expr->type->kind != TYPE_STRUCT)
        walk->named |= walk->subjects[subject_number(walk, declaration)].stands_for;
}

static Subjects walk_condition(Walk *walk, const Expr *condition)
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

/* Each arm is a statement, an expression or nothing. */
typedef struct Arm {
    const Stmt *stmt;
    const Expr *expr;
} Arm;

static NOINLINE void walk_fork(Walk *walk, const Expr *condition, Subjects subjects, Arm first,
                               Arm second)
{
    const Bits *known = constant_value(condition);
    uint32_t start = walk->clock;
    Subjects assigned = walk->assigned;
    walk->assigned = 0;
    PathState other = walk->now;
    for (int side = 0; side < 2; side++) {
        if (known && (*known != 0) == side)
            end_path(&walk->now);
        else if (!known)
            pass_guard(walk, subjects, false);
        walk_statement(walk, side ? second.stmt : first.stmt, NULL);
        walk_value(walk, side ? second.expr : first.expr);
        if (side)
            break;
        PathState taken = walk->now;
        walk->now = other;
        other = taken;
    }
    join_paths(&walk->now, &other);
    /* As in `if (x == 0 && y == 0)` in loops over a fixed range, which some step will pass. */
    bool picks_step = subjects && !(subjects & ~walk->counters);
    blame_construct(walk, start, subjects | walk->assigned,
                    (Fork){condition->span, picks_step ? NULL : "this is false"}, &other);
    walk->assigned |= assigned;
}

/* Parts of variables */

static Part locate(Walk *walk, const Expr *expr);

static Part locate_variable(Walk *walk, const Expr *expr)
{
    note_subject(walk, expr, expr->variable);
    for (uint32_t i = walk->followed_count; i--;) {
        if (walk->followed[i].variable == expr->variable) {
            Part part = whole_part(&walk->followed[i]);
            part.is_rough = !walk->is_thorough;
            return part;
        }
    }
    return (Part){0};
}

static COLD Part narrow_to_element(Part part, const Expr *expr)
{
    uint32_t each = type_leaf_count(expr->type);
    const Bits *index = constant_value(expr->right);
    if (each == part.count) {
        part.is_vague = true;
    } else if (index && *index < part.count && (*index + 1) * each <= part.count) {
        part.first += (uint32_t)*index * each;
        part.count = each;
    } else {
        part.is_vague = part.is_rough = true;
    }
    return part;
}

static Part narrow_part(Part part, const Expr *expr)
{
    const Type *whole = expr->left->type;
    if (!part.whole || whole->kind == TYPE_OBJECT)
        return (Part){0};
    if (part.is_rough || part.lanes) {
        part.is_vague |= expr->kind == EXPR_INDEX;
        part.is_rough = true;
    } else if (expr->kind == EXPR_INDEX) {
        part = narrow_to_element(part, expr);
    } else if (expr->kind == EXPR_FIELD) {
        part.first += field_first_leaf(whole, expr->field);
        part.count = type_leaf_count(expr->type);
    } else if (part.count == whole->scalar_count) {
        for (uint32_t i = 0; i < expr->type->scalar_count; i++)
            part.lanes |= 1U << expr->components[i];
    } else {
        part.is_vague = true;
    }
    return part.count ? part : (Part){0};
}

/* Evaluates the indices of a place. Any other expression is evaluated whole, and gives no part. */
static Part locate(Walk *walk, const Expr *expr)
{
    if (expr->kind == EXPR_VARIABLE)
        return locate_variable(walk, expr);
    if (expr->kind < EXPR_FIELD || expr->kind > EXPR_SWIZZLE) {
        walk_value(walk, expr);
        return (Part){0};
    }
    if (!may_go_deeper(walk))
        return (Part){0};
    Part part = locate(walk, expr->left);
    if (expr->kind == EXPR_FIELD)
        note_subject(walk, expr, expr->field);
    if (expr->kind == EXPR_INDEX) {
        walk_value(walk, expr->extra);
        walk_value(walk, expr->right);
    }
    return narrow_part(part, expr);
}

/* Copies of structs */

static void forget_position(void *state, const Field *field, uint32_t first, bool is_position)
{
    for (uint32_t i = is_position ? type_leaf_count(field->type) : 0; i--;)
        leaf_put(state, first + i, false);
}

static bool is_all_zeros(const Expr *expr)
{
    const Bits *values = constant_value(expr);
    for (uint32_t i = 0; values && i < expr->type->scalar_count; i++) {
        if (values[i])
            return false;
    }
    return values;
}

static bool is_followed_struct(const Walk *walk, const Type *type)
{
    return walk->is_thorough && type->kind == TYPE_STRUCT && type_leaf_count(type) <= MAX_LEAVES;
}

/* Evaluates a struct that is_followed_struct, and gives the states of its leaves from 0 on. */
static COLD void walk_struct(Walk *walk, const Expr *expr, LeafStates *states)
{
    Part part = locate(walk, expr);
    read_part(walk, part, expr->type, expr->span);
    const ParameterUses *callee =
        expr->kind == EXPR_CALL ? map_get(&walk->checker->uses_of_parameters, expr->function, 0)
                                : NULL;
    memset(states, 0xFF, sizeof *states);
    if (callee && callee->knows_result) {
        *states = callee->result;
    } else if (part.whole && !part.whole->is_given && !part.whole->finding && !part.is_rough &&
               !part.is_vague && walk->now.guard) {
        for (uint32_t i = 0; i < part.count; i++) {
            bool is_written = leaf_is_in(&walk->now.leaves.written, part.first + i);
            leaf_put(&states->written, i, is_written);
            leaf_put(&states->set, i,
                     is_written || leaf_is_in(&walk->now.leaves.set, part.first + i));
        }
    } else if (is_all_zeros(expr)) {
        visit_outputs(expr->type, 0, forget_position, &states->written);
    }
}

/* `place` is NULL for a variable that is being declared. */
static COLD NOINLINE void copy_struct(Walk *walk, const Expr *place, const Variable *declared,
                                      const Expr *value)
{
    LeafStates states;
    walk_struct(walk, value, &states);
    Part part = place ? locate(walk, place) : whole_part(follow_variable(walk, declared));
    write_part(walk, part);
    if (!part.whole || part.is_rough || part.is_vague || !walk->now.guard)
        return;
    for (uint32_t i = 0; i < part.count; i++) {
        leaf_put(&walk->now.leaves.set, part.first + i, leaf_is_in(&states.set, i));
        leaf_put(&walk->now.leaves.written, part.first + i, leaf_is_in(&states.written, i));
    }
}

static COLD NOINLINE void return_struct(Walk *walk, const Expr *value)
{
    LeafStates states, *result = &walk->uses->result;
    walk_struct(walk, value, &states);
    for (uint32_t i = 0; walk->now.guard && i < COUNT_OF(states.set.words); i++) {
        result->set.words[i] |= states.set.words[i];
        result->written.words[i] |= states.written.words[i];
    }
}

static COLD NOINLINE void append_vertex(Walk *walk, const Expr *vertex)
{
    LeafStates states;
    walk_struct(walk, vertex, &states);
    if (!walk->has_given_up)
        warn_of_unwritten_outputs(walk->checker->ctx, vertex->span, vertex->type, &states, 0,
                                  false);
}

/* Expressions */

/* A scalar that is assigned can record which path was taken. If it is given a constant, a test of
 * it stands for the conditions around that. */
static void note_flag(Walk *walk, const Expr *assignment)
{
    const Expr *place = assignment->left;
    uint32_t number = subject_number(walk, place->kind == EXPR_FIELD ? (const void *)place->field
                                                                     : place->variable);
    walk->assigned |= (Subjects)1 << number;
    if (assignment->op != OP_NONE || assignment->right->kind != EXPR_CONSTANT)
        return;
    for (const Guard *guard = walk->now.guard; guard && guard->fork_time; guard = guard->outer)
        walk->subjects[number].stands_for |= guard->subjects;
}

static void walk_assignment(Walk *walk, const Expr *expr)
{
    const Expr *place = expr->left;
    if (is_followed_struct(walk, place->type)) {
        copy_struct(walk, place, NULL, expr->right);
        return;
    }
    uint32_t start = walk->clock;
    if (expr->kind == EXPR_ASSIGN)
        walk_value(walk, expr->right);
    Part part = locate(walk, place);
    if (expr->op != OP_NONE)
        read_part(walk, part, place->type, place->span);
    if (place->type->scalar_count == 1 &&
        (place->kind == EXPR_VARIABLE || place->kind == EXPR_FIELD))
        note_flag(walk, expr);
    /* What is computed from an unset value, as a sum is, stays unset. */
    if (part.whole &&
        (part.whole->unset_read_time <= start || part.whole->unset_read_guard != walk->now.guard))
        write_part(walk, part);
}

/* An instruction of inline SPIR-V is taken to write through each pointer that it gets. */
static bool is_written_by_callee(const Variable *parameter)
{
    return (parameter->modifiers & MODIFIER(OUT)) ||
           (UNLIKELY(parameter->attributes) &&
            attribute_find(parameter->attributes, ATTRIBUTE_EXT_REFERENCE));
}

/* Does to a part what the callee does to the parameter of this number. */
static COLD void pass_part(Walk *walk, const Expr *call, uint32_t number, Part part)
{
    const Variable *parameter = call->function->parameters[number];
    const Expr *argument = call->arguments[number];
    const ParameterUses *uses = map_get(&walk->checker->uses_of_parameters, call->function, 0);
    uint32_t first = uses ? uses->first_leaves[number] : NO_LEAF;
    bool is_out = is_written_by_callee(parameter);
    if (!is_out)
        read_part(walk, part, argument->type, argument->span);
    if (first == NO_LEAF || argument->type != parameter->type || part.is_rough || part.is_vague ||
        part.lanes || !(parameter->modifiers & MODIFIER(IN) || !is_out)) {
        if (is_out)
            write_part(walk, part);
        return;
    }
    for (uint32_t i = 0; i < part.count; i++) {
        if (leaf_is_in(&uses->read, first + i))
            read_leaf(walk, part.whole, part.first + i, argument->span);
        if (is_out && (leaf_is_in(&uses->at_exit.written, first + i) ||
                       leaf_is_in(&uses->at_exit.set, first + i)))
            write_part(walk, (Part){.whole = part.whole, .first = part.first + i, .count = 1});
    }
}

static void walk_call(Walk *walk, const Expr *call)
{
    if (call->kind == EXPR_CALL)
        note_subject(walk, call, call->function);
    bool is_intrinsic = call->kind == EXPR_INTRINSIC;
    if (is_intrinsic && call->argument_count == 2 &&
        type_is_object_of(call->arguments[0]->type, CLASS_STREAM) &&
        is_followed_struct(walk, call->arguments[1]->type)) {
        append_vertex(walk, call->arguments[1]);
        return;
    }
    /* Arguments are written only once all have been read. */
    for (int is_late = 0; is_late < 2; is_late++) {
        for (uint32_t i = 0; i < call->argument_count; i++) {
            const Expr *argument = call->arguments[i];
            bool is_out = is_intrinsic ? i < 32 && (call->out_arguments >> i & 1)
                                       : is_written_by_callee(call->function->parameters[i]);
            Part part = is_out == is_late ? locate(walk, argument) : (Part){0};
            /* The lane that is read may be the only one that has a value. */
            if (part.whole && is_intrinsic)
                part.is_vague |= strstr(intrinsic_name(call->intrinsic), "ReadLane") != NULL;
            if (part.whole && !is_intrinsic)
                pass_part(walk, call, i, part);
            else if (is_out)
                write_part(walk, part);
            else
                read_part(walk, part, argument->type, argument->span);
        }
    }
}

/* A conversion that drops the last components of a vector does not read them. */
static void walk_conversion(Walk *walk, const Expr *expr)
{
    Part part = locate(walk, expr->left);
    if (expr->left->type->scalar_count > expr->type->scalar_count) {
        if (expr->left->type->kind == TYPE_VECTOR && !part.lanes && !part.is_rough)
            part.count = min_u32(part.count, expr->type->scalar_count);
        else
            part.is_rough = true;
    }
    if (expr->type->kind != TYPE_VOID)
        read_part(walk, part, expr->left->type, expr->span);
}

static void walk_operation(Walk *walk, const Expr *expr)
{
    switch (expr->kind) {
    case EXPR_ERROR: walk->has_given_up = true; break;
    case EXPR_ASSIGN:
    case EXPR_INCREMENT: walk_assignment(walk, expr); break;
    case EXPR_CALL:
    case EXPR_INTRINSIC: walk_call(walk, expr); break;
    case EXPR_CONVERT: walk_conversion(walk, expr); break;
    case EXPR_CONSTRUCT:
        for (uint32_t i = 0; i < expr->argument_count; i++)
            walk_value(walk, expr->arguments[i]);
        break;
    case EXPR_SHORT_CIRCUIT: {
        Arm right = {.expr = expr->right}, none = {0};
        walk_fork(walk, expr->left, walk_condition(walk, expr->left),
                  expr->op == OP_AND ? right : none, expr->op == OP_AND ? none : right);
        break;
    }
    case EXPR_CONDITIONAL:
        walk_fork(walk, expr->left, walk_condition(walk, expr->left), (Arm){.expr = expr->right},
                  (Arm){.expr = expr->extra});
        break;
    case EXPR_SELECT: {
        /* Both operands are evaluated, but an unset one matters only where it is chosen. */
        const Guard *guard = walk->now.guard;
        pass_guard(walk, walk_condition(walk, expr->left), false);
        walk_value(walk, expr->right);
        walk_value(walk, expr->extra);
        walk->now.guard = guard;
        break;
    }
    case EXPR_BINARY:
    case EXPR_COMMA:
    case EXPR_POINTER_OFFSET:
        walk_value(walk, expr->left);
        walk_value(walk, expr->right);
        break;
    default: walk_value(walk, expr->left); break;
    }
}

void walk_value(Walk *walk, const Expr *expr)
{
    if (!expr || expr->kind == EXPR_CONSTANT || expr->kind == EXPR_STRING)
        return;
    if (expr->kind >= EXPR_VARIABLE && expr->kind <= EXPR_SWIZZLE) {
        Part part = locate(walk, expr);
        if (part.whole)
            read_part(walk, part, expr->type, expr->span);
    } else if (may_go_deeper(walk)) {
        walk_operation(walk, expr);
    }
}

/* Loops */

/* Whether the first test of a loop is sure to pass, as in `for (int i = 0; i < 4; i++)`. */
static COLD bool first_test_passes(const Stmt *loop, const Stmt *previous)
{
    const Expr *test = loop->expr, *start = NULL;
    if (!previous || test->kind != EXPR_BINARY || !operator_compares(test->op))
        return false;
    const Expr *counter = test->left->kind == EXPR_CONVERT ? test->left->left : test->left;
    if (counter->kind != EXPR_VARIABLE)
        return false;
    const Expr *last = previous->kind == STMT_EXPRESSION ? previous->expr : NULL;
    if (previous->kind == STMT_DECLARATION && previous->variable == counter->variable)
        start = counter->variable->initializer;
    else if (last && last->kind == EXPR_ASSIGN && last->op == OP_NONE &&
             last->left->kind == EXPR_VARIABLE && last->left->variable == counter->variable)
        start = last->right;
    const Bits *first = start ? constant_value(start) : NULL, *bound = constant_value(test->right);
    Scalar scalar = test->left->type->scalar;
    Bits passes = 0;
    return first && bound &&
           fold_binary(test->op, scalar, fold_convert(start->type->scalar, scalar, *first), *bound,
                       &passes) &&
           passes;
}

/* A read that only some steps make may well be of what an earlier step wrote. */
static void excuse_later_steps(Walk *walk, uint32_t start)
{
    for (uint32_t i = 0; i < walk->followed_count; i++) {
        UnsetRead *read = walk->followed[i].finding;
        if (read && read->time > start && (read->fork_time > start || read->is_vague) &&
            !read->is_exit && walk->followed[i].write_time > start &&
            leaf_is_in(&walk->now.leaves.written, read->leaf))
            read->is_excused = true;
    }
}

static NOINLINE void walk_loop(Walk *walk, const Stmt *loop, const Stmt *previous)
{
    PathState at_break, at_continue;
    PathState *outer_break = walk->at_break, *outer_continue = walk->at_continue;
    end_path(walk->at_break = &at_break);
    end_path(walk->at_continue = &at_continue);
    const Bits *known = loop->expr ? constant_value(loop->expr) : NULL;
    bool may_end = loop->expr && !(known && *known);
    uint32_t start = walk->clock;
    Subjects assigned = walk->assigned, subjects = 0;
    walk->assigned = 0;
    bool may_skip = loop->kind == STMT_LOOP && may_end && !first_test_passes(loop, previous);
    if (loop->kind == STMT_LOOP)
        subjects = walk_condition(walk, loop->expr);
    if (may_skip)
        join_paths(&at_break, &walk->now);
    else
        walk->counters |= subjects;
    pass_guard(walk, subjects, true);
    walk_statement(walk, loop->body, NULL);
    join_paths(&walk->now, &at_continue);
    walk_value(walk, loop->kind == STMT_LOOP ? loop->step : loop->expr);
    excuse_later_steps(walk, start);
    /* A `break` in a later step comes after what earlier steps wrote. */
    for (uint32_t i = 0; at_break.guard && i < COUNT_OF(at_break.leaves.written.words); i++)
        at_break.leaves.written.words[i] |= walk->now.leaves.written.words[i];
    if (!may_end)
        end_path(&walk->now);
    join_paths(&walk->now, &at_break);
    blame_construct(walk, start, subjects | walk->assigned,
                    (Fork){loop->expr ? loop->expr->span : loop->span,
                           may_skip ? "this loop takes no step" : "this loop ends early"},
                    NULL);
    walk->assigned |= assigned;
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
    uint32_t followed_count = walk->followed_count;
    Subjects subjects = walk_condition(walk, stmt->expr), assigned = walk->assigned;
    uint32_t start = walk->clock;
    walk->assigned = 0;
    const Guard *guard = walk->now.guard;
    pass_guard(walk, subjects, false);
    PathState head = walk->now, at_break, *outer_break = walk->at_break;
    end_path(walk->at_break = &at_break);
    end_path(&walk->now);
    bool has_default = false;
    Bits label_count = 0;
    for (const Stmt *inner = stmt->body, *previous = NULL; inner; inner = inner->next) {
        if (inner->kind == STMT_CASE) {
            join_paths(&walk->now, &head);
            blame_construct(walk, start, subjects | walk->assigned,
                            (Fork){inner->span, "the switch enters here"}, NULL);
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
    walk->followed_count = followed_count;
    blame_construct(walk, start, subjects | walk->assigned,
                    (Fork){stmt->expr->span,
                           is_complete ? "this selects some of the cases" : "this matches no case"},
                    NULL);
    walk->assigned |= assigned;
    walk->at_break = outer_break;
}

/* Statements */

/* A test of the bool stands for one of what its initializer names. */
static void name_condition(Walk *walk, const Variable *variable)
{
    Subjects subjects = walk_condition(walk, variable->initializer);
    walk->subjects[subject_number(walk, variable)].stands_for |= subjects;
}

static void walk_declaration(Walk *walk, const Variable *variable)
{
    bool is_local = walk->is_thorough && variable->storage == STORAGE_LOCAL;
    if (is_local && !variable->initializer)
        follow_variable(walk, variable);
    else if (is_local && is_followed_struct(walk, variable->type))
        copy_struct(walk, NULL, variable, variable->initializer);
    else if (variable->type == type_scalar(SCALAR_BOOL) && variable->initializer)
        name_condition(walk, variable);
    else
        walk_value(walk, variable->initializer);
}

/* Whether all `out` parameters are set, and nothing else is of interest. */
static bool is_settled(const Walk *walk)
{
    uint32_t count = walk->followed_count;
    return !walk->is_thorough && count < 64 &&
           !(~walk->now.leaves.set.words[0] << (63 - count) << 1);
}

static void walk_block(Walk *walk, const Stmt *block)
{
    bool is_outermost = block == walk->checker->function->body;
    uint32_t followed_count = walk->followed_count;
    for (const Stmt *inner = block->body, *previous = NULL; inner; inner = inner->next) {
        if (is_outermost && is_settled(walk))
            break;
        walk_statement(walk, inner, previous);
        previous = inner;
    }
    walk->followed_count = followed_count;
}

static void walk_jump(Walk *walk, const Stmt *stmt)
{
    if (stmt->kind == STMT_RETURN) {
        if (walk->uses && walk->uses->knows_result && stmt->expr)
            return_struct(walk, stmt->expr);
        else
            walk_value(walk, stmt->expr);
        leave_function(walk, stmt->span);
    } else if (stmt->kind != STMT_DISCARD) {
        join_paths(stmt->kind == STMT_BREAK ? walk->at_break : walk->at_continue, &walk->now);
    }
    /* After a discard, nothing that the invocation computes is seen. */
    end_path(&walk->now);
}

void walk_statement(Walk *walk, const Stmt *stmt, const Stmt *previous)
{
    if (!stmt || !may_go_deeper(walk) || (stmt->kind <= STMT_DECLARATION && is_settled(walk)))
        return;
    switch (stmt->kind) {
    case STMT_EXPRESSION: walk_value(walk, stmt->expr); break;
    case STMT_DECLARATION: walk_declaration(walk, stmt->variable); break;
    case STMT_BLOCK: walk_block(walk, stmt); break;
    case STMT_IF:
        walk_fork(walk, stmt->expr, walk_condition(walk, stmt->expr), (Arm){.stmt = stmt->body},
                  (Arm){.stmt = stmt->otherwise});
        break;
    case STMT_SWITCH: walk_switch(walk, stmt); break;
    case STMT_LOOP:
    case STMT_DO: walk_loop(walk, stmt, previous); break;
    case STMT_CASE: break;
    default: walk_jump(walk, stmt); break;
    }
}

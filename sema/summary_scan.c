/* Walks one body in the order in which dxc meets its parts, which decides the bindings of counters
 * and heaps. */
#include "sema/summary_scan.h"

#include "base/context.h"
#include "sema/intrinsics/row.h"

typedef struct Scan {
    Context *ctx;
    Summaries *summaries;
    Summary *summary;
    LoopSummary *loop;            /* the innermost */
    bool in_switch;               /* inside that loop */
    const Variable *initializing; /* the local whose initialiser this is */
    ARRAY(const Expr *) operands; /* the right ones of open chains, the next one last */

    /* How many there were so far, to tell whether a part of a loop has any. */
    uint32_t impure_intrinsics, lasting_intrinsics, jumps;
} Scan;

/* Finds the variable that an l-value is part of, if any, and the member there. */
static Write write_to(const Expr *expr)
{
    const Member *member = NULL;
    for (;; expr = expr->kind == EXPR_COMMA ? expr->right : expr->left) {
        switch (expr->kind) {
        case EXPR_VARIABLE: return (Write){.variable = expr->variable, .member = member};
        case EXPR_INDEX:
            if (expr->left->type->kind == TYPE_OBJECT && expr->left->type->has_object)
                return (Write){0};
            member = NULL;
            break;
        case EXPR_FIELD:
            if (!member)
                member = &expr->left->type->record->members.items[expr->field->member];
            break;
        case EXPR_SWIZZLE:
        case EXPR_ASSIGN:
        case EXPR_INCREMENT:
        case EXPR_COMMA: break;
        default: return (Write){0};
        }
    }
}

static void note_write(Scan *scan, const Expr *place, uint32_t usage, const Variable *parameter)
{
    Write write = write_to(place);
    write.parameter = parameter;
    write.usage = usage;
    ARRAY_PUSH(scan->ctx, &scan->summary->writes, write);
}

static void note_loop_effect(Scan *scan, Effect effect)
{
    scan->summary->effects |= effect;
    if (scan->loop)
        scan->loop->effects |= effect;
}

static uint32_t assignment_usage(const Type *type)
{
    return USE_ASSIGNED | USE_REPLACED | (type->has_object ? USE_OBJECT_ASSIGNED : 0);
}

/* Whether a static's objects are the same everywhere, as it is only another name for a global. */
static bool renames_resource(const Variable *variable)
{
    const Expr *initializer = variable->initializer;
    return initializer && initializer->kind == EXPR_VARIABLE &&
           initializer->variable->storage == STORAGE_RESOURCE &&
           (variable->modifiers & MODIFIER(CONST));
}

static void note_static(Scan *scan, const Variable *variable)
{
    Summary *summary = scan->summary;
    summary->effects |= EFFECT_IMPURE | EFFECT_USES_STATICS;
    if (variable->type->has_object && !renames_resource(variable))
        summary->effects |= EFFECT_USES_STATIC_OBJECTS;
    if (!summary->statics.count || ARRAY_LAST(&summary->statics) != variable)
        ARRAY_PUSH(scan->ctx, &summary->statics, variable);
}

static void note_variable(Scan *scan, const Expr *expr, bool may_count)
{
    const Variable *variable = expr->variable;
    assert(variable);
    if (variable == scan->initializing)
        summary_add_usage(scan->summaries, variable, USE_IN_INITIALIZER);
    if (variable->storage <= STORAGE_PARAMETER || variable->storage == STORAGE_SPEC_CONSTANT ||
        variable->constant)
        return;
    scan->summary->effects |= EFFECT_IMPURE;
    const Type *element = type_without_arrays(variable->type);
    if (variable_is_static(variable))
        note_static(scan, variable);
    else if (may_count && element->kind == TYPE_OBJECT && object_info(element->object)->has_counter)
        ARRAY_PUSH(scan->ctx, &scan->summary->implied_bindings, expr);
}

/* Whether an index will be a constant once [unroll] loops are unrolled. */
static bool index_is_steady(const Scan *scan, const Expr *index, uint32_t depth)
{
    switch (depth ? index->kind : EXPR_ERROR) {
    case EXPR_CONSTANT: return true;
    case EXPR_VARIABLE:
        return index->variable->constant ||
               (variable_usage(scan->summaries, index->variable) & USE_COUNTER);
    case EXPR_UNARY:
    case EXPR_CONVERT: return index_is_steady(scan, index->left, depth - 1);
    case EXPR_BINARY:
        return index_is_steady(scan, index->left, depth - 1) &&
               index_is_steady(scan, index->right, depth - 1);
    default: return false;
    }
}

static void scan_operand(Scan *scan, const Expr *expr, bool may_count);

static void scan_expr(Scan *scan, const Expr *expr)
{
    if (expr)
        scan_operand(scan, expr, true);
}

static void note_inline_operand(Scan *scan, const Expr *call, uint32_t index)
{
    const Expr *argument = call->arguments[index];
    if (call->out_arguments >> index & 1)
        note_write(scan, argument, USE_ASSIGNED | USE_REPLACED | USE_ATOMIC | USE_ADDRESSED, NULL);
    if ((call->constant_arguments >> index & 1) && argument->kind == EXPR_VARIABLE &&
        argument->variable->storage == STORAGE_PARAMETER)
        scan->summary->effects |= EFFECT_NEEDS_FOLDING;
}

static void scan_call(Scan *scan, const Expr *call)
{
    const Function *callee = call->function;
    ARRAY_PUSH(scan->ctx, &scan->summary->calls,
               (CallSite){summary_entry(scan->summaries, callee), call->span});
    for (uint32_t i = 0; i < call->argument_count; i++) {
        const Variable *parameter = callee->parameters[i];
        const Expr *argument = call->arguments[i];
        scan_expr(scan, argument);
        if (UNLIKELY(call->out_arguments | call->constant_arguments))
            note_inline_operand(scan, call, i);
        /* An argument is copied back even if the callee leaves it alone, but an object is not. */
        if (parameter->modifiers & MODIFIER(OUT))
            note_write(scan, argument,
                       i == 0 && callee->has_this && callee->body ? 0 : USE_ASSIGNED | USE_REPLACED,
                       parameter);
    }
}

static void scan_intrinsic(Scan *scan, const Expr *call)
{
    Summary *summary = scan->summary;
    uint32_t traits = intrinsic_traits(call->intrinsic);
    if (!(traits & TRAIT_PURE)) {
        summary->effects |= EFFECT_IMPURE;
        scan->impure_intrinsics++;
    }
    if (traits & TRAIT_CHANGES) {
        summary->effects |= EFFECT_CHANGES;
        scan->lasting_intrinsics++;
    }
    if (traits & TRAIT_PARTIAL)
        summary->effects |= EFFECT_PARTIAL;
    uint32_t atomic = traits & TRAIT_ATOMIC ? USE_ATOMIC : 0;
    for (uint32_t i = 0; i < call->argument_count; i++) {
        const Expr *argument = call->arguments[i];
        scan_operand(scan, argument, traits & TRAIT_COUNTS);
        if ((call->constant_arguments >> i & 1) && argument->kind != EXPR_CONSTANT)
            note_loop_effect(scan, EFFECT_NEEDS_FOLDING);
        if (call->out_arguments >> i & 1) {
            note_write(scan, argument, USE_ASSIGNED | USE_REPLACED | atomic, NULL);
            atomic = 0;
        }
    }
}

static void scan_index(Scan *scan, const Expr *expr, bool may_count)
{
    enum { DEEPEST_STEADY_INDEX = 6 };
    const Type *whole = expr->left->type;
    scan_operand(scan, expr->left, may_count && whole->kind == TYPE_ARRAY);
    scan_expr(scan, expr->extra);
    scan_expr(scan, expr->right);
    if (whole->kind == TYPE_OBJECT)
        scan->summary->effects |= EFFECT_IMPURE;
    const Variable *variable =
        expr->right->kind == EXPR_CONSTANT ? NULL : write_to(expr->left).variable;
    if (!variable || whole->kind == TYPE_OBJECT)
        return;
    if (variable->storage <= STORAGE_STATIC_LOCAL || variable->storage == STORAGE_RESOURCE ||
        variable->storage == STORAGE_PUSH_CONSTANT)
        note_loop_effect(scan, EFFECT_INDEXES_VALUES);
    if ((whole->kind == TYPE_ARRAY || type_is_long_vector(whole)) &&
        !index_is_steady(scan, expr->right, DEEPEST_STEADY_INDEX))
        summary_add_usage(scan->summaries, variable, USE_INDEXED);
}

static void scan_chain(Scan *scan, const Expr *expr)
{
    uint32_t outer_count = scan->operands.count;
    for (; expr->kind >= EXPR_BINARY && expr->kind <= EXPR_COMMA; expr = expr->left)
        ARRAY_PUSH(scan->ctx, &scan->operands, expr->right);
    scan->summary->size += scan->operands.count - outer_count - 1;
    scan_expr(scan, expr);
    while (scan->operands.count > outer_count)
        scan_expr(scan, scan->operands.items[--scan->operands.count]);
}

/* `may_count` is false for a buffer that is used on the spot, and not for its counter. */
static void scan_operand(Scan *scan, const Expr *expr, bool may_count)
{
    context_check_stack(scan->ctx, expr->span);
    scan->summary->size++;
    switch ((ExprKind)expr->kind) {
    case EXPR_ERROR:
    case EXPR_CONSTANT:
    case EXPR_STRING: return;
    case EXPR_VARIABLE: note_variable(scan, expr, may_count); return;
    case EXPR_CALL: scan_call(scan, expr); return;
    case EXPR_INTRINSIC: scan_intrinsic(scan, expr); return;
    case EXPR_INDEX: scan_index(scan, expr, may_count); return;
    case EXPR_BINARY:
    case EXPR_SHORT_CIRCUIT:
    case EXPR_COMMA: scan_chain(scan, expr); return;
    case EXPR_CONSTRUCT:
        for (uint32_t i = 0; i < expr->argument_count; i++)
            scan_expr(scan, expr->arguments[i]);
        return;
    case EXPR_CONDITIONAL:
    case EXPR_SELECT:
    case EXPR_POINTER_OFFSET:
        scan_expr(scan, expr->left);
        scan_expr(scan, expr->right);
        if (expr->kind != EXPR_POINTER_OFFSET)
            scan_expr(scan, expr->extra);
        return;
    case EXPR_ASSIGN:
        scan_expr(scan, expr->right);
        note_write(scan, expr->left, assignment_usage(expr->type), NULL);
        break;
    case EXPR_INCREMENT: note_write(scan, expr->left, assignment_usage(expr->type), NULL); break;
    case EXPR_HEAP:
        ARRAY_PUSH(scan->ctx, &scan->summary->implied_bindings, expr);
        scan->summary->effects |= EFFECT_IMPURE;
        break;
    case EXPR_DEREFERENCE: scan->summary->effects |= EFFECT_IMPURE; break;
    case EXPR_FIELD:
    case EXPR_SWIZZLE:
    case EXPR_UNARY:
    case EXPR_CONVERT: break;
    }
    scan_expr(scan, expr->left);
}

static void scan_stmt(Scan *scan, const Stmt *stmt);

/* Marks the locals that the step of an [unroll] loop counts with, before the body indexes by them.
 */
static void note_counters(Scan *scan, const Expr *step)
{
    context_check_stack(scan->ctx, step->span);
    for (; step->kind == EXPR_COMMA; step = step->left)
        note_counters(scan, step->right);
    if (step->kind != EXPR_ASSIGN && step->kind != EXPR_INCREMENT)
        return;
    const Variable *counter = write_to(step).variable;
    if (counter && counter->storage == STORAGE_LOCAL && type_is_numeric(counter->type))
        summary_add_usage(scan->summaries, counter, USE_COUNTER);
}

/* Scans a loop's condition or step. Returns whether it has no effect but perhaps on `counters`,
 * which are local numbers. */
static bool scan_loop_part(Scan *scan, const Expr *part, bool counters, bool *has_calls)
{
    const Summary *summary = scan->summary;
    const Scan before = *scan;
    uint32_t call_count = summary->calls.count;
    uint32_t first_write = summary->writes.count;
    scan_expr(scan, part);
    *has_calls =
        summary->calls.count != call_count || scan->lasting_intrinsics != before.lasting_intrinsics;
    for (uint32_t i = first_write; i < summary->writes.count; i++) {
        const Variable *written = summary->writes.items[i].variable;
        if (!counters || !written || written->storage != STORAGE_LOCAL ||
            !type_is_numeric(written->type))
            return false;
    }
    return !*has_calls && scan->impure_intrinsics == before.impure_intrinsics;
}

static void scan_loop(Scan *scan, const Stmt *stmt)
{
    const Summary *summary = scan->summary;
    LoopSummary *loop = NEW(scan->ctx, LoopSummary);
    map_put(scan->ctx, &scan->summaries->loops, stmt, 0, loop);
    loop->whole = summary;
    loop->first_write = summary->writes.count;
    loop->first_call = summary->calls.count;
    uint32_t size = summary->size;
    uint32_t jumps = scan->jumps, returns = summary->return_count;
    LoopSummary *outer = scan->loop;
    bool in_switch = scan->in_switch;
    scan->loop = loop;
    scan->in_switch = false;

    const Expr *step = stmt->kind == STMT_LOOP ? stmt->step : NULL;
    if (step && attribute_find(stmt->attributes, ATTRIBUTE_UNROLL))
        note_counters(scan, step);
    loop->has_plain_condition = scan_loop_part(scan, stmt->expr, false, &loop->has_calls_in_tail);
    scan_stmt(scan, stmt->body);
    if (stmt->kind == STMT_LOOP)
        loop->has_plain_step = scan_loop_part(scan, step, true, &loop->has_calls_in_tail) && step;

    loop->end_write = summary->writes.count;
    loop->end_call = summary->calls.count;
    loop->jump_count = scan->jumps - jumps;
    loop->has_return = summary->return_count != returns;
    loop->size = summary->size - size;
    if (outer) {
        outer->effects |= loop->effects;
        outer->holds_jumping_loop |=
            loop->has_break || loop->has_continue || loop->holds_jumping_loop;
    }
    scan->loop = outer;
    scan->in_switch = in_switch;
}

static void scan_declaration(Scan *scan, const Variable *variable)
{
    if (variable->constant)
        return;
    if (variable->storage == STORAGE_STATIC_LOCAL) {
        note_static(scan, variable);
        if (variable->initializer)
            ARRAY_PUSH(scan->ctx, &scan->summary->writes,
                       (Write){.variable = variable, .usage = assignment_usage(variable->type)});
    }
    scan->initializing = variable;
    scan_expr(scan, variable->initializer);
    scan->initializing = NULL;
}

static void scan_list(Scan *scan, const Stmt *list)
{
    for (; list; list = list->next)
        scan_stmt(scan, list);
}

static void scan_switch(Scan *scan, const Stmt *stmt)
{
    bool in_switch = scan->in_switch;
    scan->in_switch = true;
    scan_list(scan, stmt->body);
    scan->in_switch = in_switch;
    /* A later case can see what an earlier one declares, so there a declaration assigns. */
    for (const Stmt *inner = stmt->body; inner; inner = inner->next) {
        if (inner->kind == STMT_DECLARATION && inner->variable->storage == STORAGE_LOCAL)
            summary_add_usage(scan->summaries, inner->variable,
                              assignment_usage(inner->variable->type));
    }
}

/* Returns the `else` part if it can run, as chains of them are too long for recursion. */
static const Stmt *scan_if(Scan *scan, const Stmt *stmt)
{
    bool is_constant = stmt->expr->kind == EXPR_CONSTANT;
    bool is_true = is_constant && stmt->expr->constant[0];
    if (is_true || !is_constant)
        scan_stmt(scan, stmt->body);
    return is_true ? NULL : stmt->otherwise;
}

static void scan_stmt(Scan *scan, const Stmt *stmt)
{
    while (stmt) {
        context_check_stack(scan->ctx, stmt->span);
        if (stmt->kind == STMT_LOOP || stmt->kind == STMT_DO) {
            scan_loop(scan, stmt);
            return;
        }
        scan_expr(scan, stmt->expr);
        scan->jumps +=
            stmt->kind == STMT_BREAK || stmt->kind == STMT_CONTINUE || stmt->kind == STMT_RETURN;
        switch (stmt->kind) {
        case STMT_IF: stmt = scan_if(scan, stmt); continue;
        case STMT_DECLARATION: scan_declaration(scan, stmt->variable); break;
        case STMT_BLOCK: scan_list(scan, stmt->body); break;
        case STMT_SWITCH: scan_switch(scan, stmt); break;
        case STMT_BREAK:
            if (scan->loop && !scan->in_switch)
                scan->loop->has_break = true;
            break;
        case STMT_CONTINUE:
            if (scan->loop)
                scan->loop->has_continue = true;
            break;
        case STMT_DISCARD: scan->summary->effects |= EFFECT_IMPURE | EFFECT_CHANGES; break;
        case STMT_RETURN: scan->summary->return_count++; break;
        default: break;
        }
        return;
    }
}

void summary_scan_body(Summaries *summaries, Summary *summary, const Stmt *body)
{
    const Expr *operands[16];
    Scan scan = {summaries->ctx, summaries, summary, .operands = {operands, 0, COUNT_OF(operands)}};
    scan_stmt(&scan, body);
}

void summary_scan_expr(Summaries *summaries, Summary *summary, const Expr *expr)
{
    summary_scan_body(summaries, summary, &(Stmt){.span = expr->span, .expr = (Expr *)expr});
}

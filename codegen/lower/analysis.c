#include "codegen/lower/analysis.h"

#include <stdlib.h>

#include "codegen/intrinsics/intrinsics.h"

typedef struct Walk {
    Context *ctx;
    Analysis *analysis;
    FunctionFacts *facts; /* of the function being walked */
    LoopFacts *loop;      /* the innermost */
    bool in_switch;       /* inside that loop */
    uint32_t effect_count, offset_count;
    uint32_t call_count; /* of functions, and of intrinsics without a result */
    ARRAY(FunctionFacts *) reached;
} Walk;

static FunctionFacts *reach_function(Walk *walk, const Function *function)
{
    FunctionFacts **facts = &walk->analysis->functions[function->id];
    if (!*facts) {
        *facts = NEW(walk->ctx, FunctionFacts);
        (*facts)->function = function;
        ARRAY_PUSH(walk->ctx, &walk->reached, *facts);
    }
    return *facts;
}

const Variable *root_variable(const Expr *expr)
{
    for (;;) {
        switch (expr->kind) {
        case EXPR_VARIABLE: return expr->variable;
        case EXPR_INDEX:
            if (type_is_handle(expr->left->type))
                return NULL;
            expr = expr->left;
            break;
        case EXPR_FIELD:
        case EXPR_SWIZZLE:
        case EXPR_ASSIGN:
        case EXPR_INCREMENT: expr = expr->left; break;
        case EXPR_COMMA: expr = expr->right; break;
        default: return NULL;
        }
    }
}

static void note_write(Walk *walk, const Expr *place, uint32_t usage, const Variable *parameter)
{
    const Variable *variable = root_variable(place);
    walk->effect_count++;
    if (variable)
        ARRAY_PUSH(walk->ctx, &walk->analysis->writes, (Write){variable, parameter, NULL, usage});
}

static uint32_t assignment_usage(const Type *type)
{
    return type->has_object ? USE_ASSIGNED | USE_OBJECT_ASSIGNED : USE_ASSIGNED;
}

static void note_variable(Walk *walk, const Expr *expr, bool is_copied)
{
    const Variable *variable = expr->variable;
    if (variable->storage <= STORAGE_PARAMETER || variable->storage == STORAGE_SPEC_CONSTANT ||
        variable->constant)
        return;
    Analysis *analysis = walk->analysis;
    uint8_t *usage = &analysis->usage[variable->id];
    FunctionFacts *facts = walk->facts;
    facts->traits |= FUNCTION_IS_IMPURE;
    if (variable_is_static(variable)) {
        facts->traits |= FUNCTION_USES_STATICS;
        if (variable->type->has_object)
            facts->traits |= FUNCTION_USES_STATIC_OBJECTS;
        ARRAY_PUSH(walk->ctx, &facts->statics, variable);
        if (!(*usage & USE_REACHED))
            ARRAY_PUSH(walk->ctx, &analysis->statics, variable);
    } else if (variable->storage == STORAGE_GROUPSHARED) {
        facts->traits |= FUNCTION_USES_GROUPSHARED;
        ARRAY_PUSH(walk->ctx, &facts->groupshared, variable);
    } else if (is_copied && variable->type->has_object && !(*usage & USE_ESCAPES)) {
        *usage |= USE_ESCAPES;
        ARRAY_PUSH(walk->ctx, &analysis->escaping, expr);
    }
    *usage |= USE_REACHED;
}

/* Whether an index will be a constant once [unroll] loops are unrolled. */
static bool index_is_steady(const Walk *walk, const Expr *index, uint32_t depth)
{
    switch (depth ? index->kind : EXPR_ERROR) {
    case EXPR_CONSTANT: return true;
    case EXPR_VARIABLE:
        return index->variable->constant ||
               (walk->analysis->usage[index->variable->id] & USE_COUNTER);
    case EXPR_UNARY:
    case EXPR_CONVERT: return index_is_steady(walk, index->left, depth - 1);
    case EXPR_BINARY:
        return index_is_steady(walk, index->left, depth - 1) &&
               index_is_steady(walk, index->right, depth - 1);
    default: return false;
    }
}

static void walk_expr(Walk *walk, const Expr *expr, bool is_copied);

static void walk_call(Walk *walk, const Expr *call)
{
    const Function *callee = call->function;
    for (uint32_t i = 0; i < call->argument_count; i++) {
        const Variable *parameter = callee->parameters[i];
        walk_expr(walk, call->arguments[i], true);
        if (i == 0 && callee->has_this)
            note_write(walk, call->arguments[i], 0, parameter);
        else if (parameter->modifiers & MODIFIER(OUT))
            note_write(walk, call->arguments[i], USE_ASSIGNED, parameter);
    }
    FunctionFacts *facts = reach_function(walk, callee);
    ARRAY_PUSH(walk->ctx, &walk->facts->calls, facts);
    ARRAY_PUSH(walk->ctx, &walk->analysis->writes, (Write){.callee = callee});
    walk->call_count++;
    walk->effect_count++;
}

static bool may_be_texel_offset(const Expr *call, uint32_t index)
{
    const Expr *argument = call->arguments[index];
    return index >= 2 && argument->kind != EXPR_CONSTANT && argument->type->scalar == SCALAR_INT &&
           type_is_object_of(call->arguments[0]->type, CLASS_IMAGE);
}

static void walk_intrinsic(Walk *walk, const Expr *call)
{
    uint32_t traits = intrinsic_traits(call->intrinsic);
    if (!(traits & TRAIT_PURE)) {
        walk->facts->traits |= FUNCTION_IS_IMPURE;
        walk->effect_count++;
    }
    walk->call_count += call->type->kind == TYPE_VOID;
    uint32_t atomic = traits & TRAIT_ATOMIC ? USE_ATOMIC : 0;
    for (uint32_t i = 0; i < call->argument_count; i++) {
        walk_expr(walk, call->arguments[i], false);
        if (call->arguments[i]->type->has_object)
            atomic = 0;
        if (may_be_texel_offset(call, i)) {
            walk->facts->traits |= FUNCTION_HAS_OFFSETS;
            walk->offset_count++;
        }
        if (call->out_arguments >> i & 1) {
            note_write(walk, call->arguments[i], USE_ASSIGNED | atomic, NULL);
            atomic = 0;
        }
    }
}

static void walk_index(Walk *walk, const Expr *expr)
{
    enum { DEEPEST_STEADY_INDEX = 6 };
    walk_expr(walk, expr->right, true);
    if (expr->extra)
        walk_expr(walk, expr->extra, true);
    if (expr->left->type->kind == TYPE_OBJECT)
        walk->facts->traits |= FUNCTION_IS_IMPURE;
    if (expr->left->type->kind != TYPE_ARRAY ||
        index_is_steady(walk, expr->right, DEEPEST_STEADY_INDEX))
        return;
    const Variable *variable = root_variable(expr->left);
    if (variable)
        walk->analysis->usage[variable->id] |= USE_INDEXED;
}

/* `is_copied` is false where an object is used on the spot. */
static void walk_expr(Walk *walk, const Expr *expr, bool is_copied)
{
    context_check_stack(walk->ctx, expr->span);
    for (;; expr = expr->left) {
        walk->facts->size++;
        switch (expr->kind) {
        case EXPR_VARIABLE: note_variable(walk, expr, is_copied); return;
        case EXPR_CALL: walk_call(walk, expr); return;
        case EXPR_INTRINSIC: walk_intrinsic(walk, expr); return;
        case EXPR_CONSTRUCT:
            for (uint32_t i = 0; i < expr->argument_count; i++)
                walk_expr(walk, expr->arguments[i], true);
            return;
        case EXPR_INDEX:
            walk_index(walk, expr);
            is_copied &= expr->type->has_object;
            break;
        case EXPR_HEAP:
            ARRAY_PUSH(walk->ctx, &walk->analysis->escaping, expr);
            walk->facts->traits |= FUNCTION_IS_IMPURE;
            break;
        case EXPR_DEREFERENCE:
            walk->facts->traits |= FUNCTION_IS_IMPURE;
            is_copied = false;
            break;
        case EXPR_ASSIGN:
            walk_expr(walk, expr->right, true);
            note_write(walk, expr->left, assignment_usage(expr->type), NULL);
            break;
        case EXPR_INCREMENT: note_write(walk, expr->left, USE_ASSIGNED, NULL); break;
        case EXPR_CONDITIONAL:
        case EXPR_SELECT:
            walk_expr(walk, expr->extra, true);
            walk_expr(walk, expr->right, true);
            break;
        case EXPR_BINARY:
        case EXPR_SHORT_CIRCUIT:
        case EXPR_COMMA:
        case EXPR_POINTER_OFFSET: walk_expr(walk, expr->right, true); break;
        case EXPR_FIELD:
        case EXPR_SWIZZLE:
        case EXPR_UNARY:
        case EXPR_CONVERT: break;
        default: return;
        }
    }
}

static void walk_stmt(Walk *walk, const Stmt *stmt);

static void walk_step(Walk *walk, const Stmt *stmt, LoopFacts *loop)
{
    Analysis *analysis = walk->analysis;
    uint32_t effects = walk->effect_count;
    uint32_t first = analysis->writes.count;
    walk_expr(walk, stmt->step, true);
    loop->has_plain_step = walk->effect_count - effects == analysis->writes.count - first;
    for (uint32_t i = first; i < analysis->writes.count; i++) {
        const Variable *counter = analysis->writes.items[i].variable;
        if (!counter || counter->storage != STORAGE_LOCAL || !type_is_numeric(counter->type))
            loop->has_plain_step = false;
        else if (attribute_find(stmt->attributes, ATTRIBUTE_UNROLL))
            analysis->usage[counter->id] |= USE_COUNTER;
    }
}

static void walk_loop(Walk *walk, const Stmt *stmt)
{
    LoopFacts *loop = NEW(walk->ctx, LoopFacts);
    map_put(walk->ctx, &walk->analysis->loops, stmt, 0, loop);
    LoopFacts *outer = walk->loop;
    bool in_switch = walk->in_switch;
    walk->loop = loop;
    walk->in_switch = false;
    loop->first_write = walk->analysis->writes.count;
    uint32_t size = walk->facts->size;
    uint32_t offsets = walk->offset_count;

    uint32_t effects = walk->effect_count, calls = walk->call_count;
    if (stmt->expr)
        walk_expr(walk, stmt->expr, true);
    loop->has_plain_condition = walk->effect_count == effects;
    if (stmt->kind == STMT_LOOP)
        calls = walk->call_count;
    if (stmt->kind == STMT_LOOP && stmt->step)
        walk_step(walk, stmt, loop);
    loop->has_calls_in_tail = walk->call_count != calls;
    walk_stmt(walk, stmt->body);

    loop->end_write = walk->analysis->writes.count;
    loop->size = walk->facts->size - size;
    loop->has_offsets = walk->offset_count != offsets;
    walk->loop = outer;
    walk->in_switch = in_switch;
}

static void walk_declaration(Walk *walk, const Stmt *stmt)
{
    Variable *variable = stmt->variable;
    if (variable->constant)
        return;
    if (variable->storage == STORAGE_STATIC_LOCAL) {
        Expr use = {.kind = EXPR_VARIABLE, .type = variable->type, .variable = variable};
        note_variable(walk, &use, false);
        if (variable->initializer)
            note_write(walk, &use, assignment_usage(variable->type), NULL);
    }
    if (variable->initializer)
        walk_expr(walk, variable->initializer, true);
}

static void walk_list(Walk *walk, const Stmt *list)
{
    for (; list; list = list->next)
        walk_stmt(walk, list);
}

static void walk_switch(Walk *walk, const Stmt *stmt)
{
    bool in_switch = walk->in_switch;
    walk->in_switch = true;
    walk_list(walk, stmt->body);
    walk->in_switch = in_switch;
    /* A later case can see what an earlier one declares, so there a declaration assigns. */
    for (const Stmt *inner = stmt->body; inner; inner = inner->next) {
        if (inner->kind == STMT_DECLARATION)
            walk->analysis->usage[inner->variable->id] |= assignment_usage(inner->variable->type);
    }
}

static void walk_stmt(Walk *walk, const Stmt *stmt)
{
    for (; stmt; stmt = stmt->kind == STMT_IF ? stmt->otherwise : NULL) {
        context_check_stack(walk->ctx, stmt->span);
        if (stmt->kind == STMT_LOOP || stmt->kind == STMT_DO) {
            walk_loop(walk, stmt);
            return;
        }
        if (stmt->expr)
            walk_expr(walk, stmt->expr, true);
        switch (stmt->kind) {
        case STMT_DECLARATION: walk_declaration(walk, stmt); break;
        case STMT_BLOCK: walk_list(walk, stmt->body); break;
        case STMT_IF: walk_stmt(walk, stmt->body); break;
        case STMT_SWITCH: walk_switch(walk, stmt); break;
        case STMT_BREAK:
            if (walk->loop && !walk->in_switch)
                walk->loop->has_break = true;
            break;
        case STMT_CONTINUE:
            if (walk->loop)
                walk->loop->has_continue = true;
            break;
        case STMT_DISCARD: walk->facts->traits |= FUNCTION_IS_IMPURE; break;
        case STMT_RETURN: walk->facts->return_count++; break;
        default: break;
        }
    }
}

uint32_t write_usage(const Analysis *analysis, const Write *write)
{
    const uint32_t passed = USE_ASSIGNED | USE_OBJECT_ASSIGNED | USE_INDEXED | USE_ATOMIC;
    if (!write->parameter)
        return write->usage;
    uint32_t usage = write->usage | (analysis->usage[write->parameter->id] & passed);
    bool is_out_only = !(write->parameter->modifiers & MODIFIER(IN));
    return is_out_only ? usage | assignment_usage(write->parameter->type) : usage;
}

/* Adds what a function's callees do to what it does. */
static void summarize_function(Analysis *analysis, FunctionFacts *facts)
{
    for (uint32_t i = 0; i < facts->calls.count; i++)
        facts->traits |= facts->calls.items[i]->traits;
    for (uint32_t i = facts->first_write; i < facts->end_write; i++) {
        const Write *write = &analysis->writes.items[i];
        if (!write->variable)
            continue;
        uint32_t usage = write_usage(analysis, write);
        analysis->usage[write->variable->id] |= (uint8_t)usage;
        if (variable_is_static(write->variable)) {
            facts->traits |= usage & USE_ASSIGNED ? FUNCTION_WRITES_STATICS : 0;
            facts->traits |= usage & USE_OBJECT_ASSIGNED ? FUNCTION_WRITES_STATIC_OBJECTS : 0;
        }
    }
}

/* Lists what `start` reaches, callees first. The stack is explicit, as call chains may be long. */
static FunctionFacts **order_functions(Walk *walk, FunctionFacts *start)
{
    size_t capacity = (size_t)walk->reached.count + 1;
    FunctionFacts **order = NEW_ARRAY(walk->ctx, FunctionFacts *, 2 * capacity);
    FunctionFacts **stack = order + capacity;
    uint32_t count = 0;
    uint32_t depth = 0;
    stack[depth++] = start;
    while (depth) {
        FunctionFacts *facts = stack[depth - 1];
        if (facts->next_call == facts->calls.count) {
            order[count++] = stack[--depth];
            continue;
        }
        FunctionFacts *callee = facts->calls.items[facts->next_call++];
        if (!callee->is_ordered) {
            callee->is_ordered = true;
            stack[depth++] = callee;
        }
    }
    return order;
}

static bool may_have_effects(Context *ctx, const Expr *expr)
{
    context_check_stack(ctx, expr->span);
    while (expr->kind >= EXPR_FIELD && expr->kind <= EXPR_CONVERT) {
        bool has_right = expr->kind == EXPR_INDEX ||
                         (expr->kind >= EXPR_BINARY && expr->kind <= EXPR_POINTER_OFFSET);
        bool has_extra = expr->kind == EXPR_CONDITIONAL || expr->kind == EXPR_SELECT;
        if (expr->kind == EXPR_ASSIGN || expr->kind == EXPR_INCREMENT ||
            (has_right && may_have_effects(ctx, expr->right)) ||
            (has_extra && may_have_effects(ctx, expr->extra)))
            return true;
        expr = expr->left;
    }
    for (uint32_t i = 0; expr->kind >= EXPR_CONSTRUCT && i < expr->argument_count; i++) {
        if (may_have_effects(ctx, expr->arguments[i]))
            return true;
    }
    return expr->kind == EXPR_CALL ||
           (expr->kind == EXPR_INTRINSIC &&
            (expr->out_arguments || !(intrinsic_traits(expr->intrinsic) & TRAIT_PURE)));
}

/* An initialiser that may have effects runs even if nothing reads its variable. */
static void reach_roots(Walk *walk, const Program *program, FunctionFacts *start)
{
    Context *ctx = walk->ctx;
    walk->facts = start;
    for (uint32_t i = 0; i < program->entry_points.count; i++) {
        const EntryPoint *entry = &program->entry_points.items[i];
        ARRAY_PUSH(ctx, &start->calls, reach_function(walk, entry->function));
        if (entry->patch_function)
            ARRAY_PUSH(ctx, &start->calls, reach_function(walk, entry->patch_function));
    }
    for (uint32_t i = 0; i < program->exports.count; i++)
        ARRAY_PUSH(ctx, &start->calls, reach_function(walk, program->exports.items[i]));
    for (uint32_t i = 0; i < program->globals.count; i++) {
        Variable *variable = program->globals.items[i].variable;
        if (variable && variable->storage == STORAGE_STATIC && !variable->constant &&
            variable->initializer && may_have_effects(ctx, variable->initializer))
            note_variable(walk, &(Expr){.variable = variable}, false);
    }
}

static bool returns_only_at_end(const FunctionFacts *facts)
{
    const Stmt *last = facts->function->body;
    if (last && last->kind == STMT_BLOCK)
        for (last = last->body; last && last->next;)
            last = last->next;
    return facts->return_count == (last && last->kind == STMT_RETURN);
}

static int compare_declaration_order(const void *a, const void *b)
{
    uint32_t first = (*(const Variable *const *)a)->id;
    uint32_t second = (*(const Variable *const *)b)->id;
    return (first > second) - (first < second);
}

Analysis *analyze_program(Context *ctx, const Program *program)
{
    Analysis *analysis = NEW(ctx, Analysis);
    analysis->usage = NEW_ARRAY(ctx, uint8_t, program->variable_count);
    analysis->functions = NEW_ARRAY(ctx, FunctionFacts *, program->function_count);
    Walk walk = {.ctx = ctx, .analysis = analysis};
    FunctionFacts *start = NEW(ctx, FunctionFacts);
    reach_roots(&walk, program, start);

    for (uint32_t functions = 0, statics = 0;
         functions < walk.reached.count || statics < analysis->statics.count;) {
        if (functions < walk.reached.count) {
            walk.facts = walk.reached.items[functions++];
            walk.facts->first_write = analysis->writes.count;
            walk_stmt(&walk, walk.facts->function->body);
            walk.facts->end_write = analysis->writes.count;
            walk.facts->returns_early = !returns_only_at_end(walk.facts);
            continue;
        }
        const Variable *variable = analysis->statics.items[statics++];
        walk.facts = start;
        if (variable->storage == STORAGE_STATIC && variable->initializer)
            walk_expr(&walk, variable->initializer, true);
    }
    if (analysis->statics.count > 1)
        qsort((void *)analysis->statics.items, analysis->statics.count, sizeof(const Variable *),
              compare_declaration_order);

    /* The initialisers' writes lie among the others, and going over those again does no harm. */
    start->end_write = start->size ? analysis->writes.count : 0;
    FunctionFacts **order = order_functions(&walk, start);
    for (uint32_t i = 0; i <= walk.reached.count; i++)
        summarize_function(analysis, order[i]);
    plan_inlining(ctx, analysis, start, order, walk.reached.count);
    return analysis;
}

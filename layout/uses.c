#include "layout/uses.h"

#include "base/context.h"

typedef struct UseFinder {
    Context *ctx;
    Uses uses;
    ARRAY(const Function *) queue;
    bool *is_queued;             /* by Function.id */
    ARRAY(const Expr *) pending; /* a stack, as expressions nest without limit */
} UseFinder;

static void queue_for_uses(UseFinder *finder, const Function *function)
{
    if (!function || finder->is_queued[function->id])
        return;
    finder->is_queued[function->id] = true;
    ARRAY_PUSH(finder->ctx, &finder->queue, function);
}

static void push_for_uses(UseFinder *finder, const Expr *expr)
{
    if (expr)
        ARRAY_PUSH(finder->ctx, &finder->pending, expr);
}

/* For a buffer whose counter is left alone: only the indices that choose it matter. */
static void push_uncounted(UseFinder *finder, const Expr *buffer)
{
    for (; buffer->kind == EXPR_INDEX; buffer = buffer->left)
        push_for_uses(finder, buffer->right);
    if (buffer->kind != EXPR_VARIABLE)
        push_for_uses(finder, buffer);
}

static void push_call_operands(UseFinder *finder, const Expr *call)
{
    for (uint32_t i = call->argument_count; i-- > 0;) {
        const Expr *argument = call->arguments[i];
        /* The methods that count take no other argument. */
        if (call->kind == EXPR_INTRINSIC && call->argument_count > 1 &&
            type_is_object_of(argument->type, CLASS_STRUCTURED))
            push_uncounted(finder, argument);
        else
            push_for_uses(finder, argument);
    }
}

static void visit_for_uses(UseFinder *finder, const Expr *expr)
{
    switch ((ExprKind)expr->kind) {
    case EXPR_ERROR:
    case EXPR_CONSTANT:
    case EXPR_STRING: break;
    case EXPR_VARIABLE: {
        const Type *type = type_without_arrays(expr->type);
        if (expr->variable->storage == STORAGE_RESOURCE && type->kind == TYPE_OBJECT &&
            object_info(type->object)->has_counter)
            ARRAY_PUSH(finder->ctx, &finder->uses.counted, expr->variable);
        break;
    }
    case EXPR_HEAP:
        ARRAY_PUSH(finder->ctx, &finder->uses.heap_elements, expr);
        push_for_uses(finder, expr->left);
        break;
    case EXPR_CALL:
        queue_for_uses(finder, expr->function);
        push_call_operands(finder, expr);
        break;
    case EXPR_CONSTRUCT:
    case EXPR_INTRINSIC: push_call_operands(finder, expr); break;
    case EXPR_INDEX:
        push_for_uses(finder, expr->right);
        push_for_uses(finder, expr->extra);
        if (type_is_object_of(expr->left->type, CLASS_STRUCTURED))
            push_uncounted(finder, expr->left);
        else
            push_for_uses(finder, expr->left);
        break;
    case EXPR_CONDITIONAL:
    case EXPR_SELECT:
        push_for_uses(finder, expr->extra);
        push_for_uses(finder, expr->right);
        push_for_uses(finder, expr->left);
        break;
    case EXPR_BINARY:
    case EXPR_SHORT_CIRCUIT:
    case EXPR_COMMA:
    case EXPR_POINTER_OFFSET:
        push_for_uses(finder, expr->right);
        push_for_uses(finder, expr->left);
        break;
    case EXPR_ASSIGN:
        push_for_uses(finder, expr->left);
        push_for_uses(finder, expr->right);
        break;
    case EXPR_FIELD:
    case EXPR_SWIZZLE:
    case EXPR_DEREFERENCE:
    case EXPR_UNARY:
    case EXPR_INCREMENT:
    case EXPR_CONVERT: push_for_uses(finder, expr->left); break;
    }
}

static void find_uses_in_expr(UseFinder *finder, const Expr *expr)
{
    push_for_uses(finder, expr);
    while (finder->pending.count)
        visit_for_uses(finder, finder->pending.items[--finder->pending.count]);
}

static void find_uses_in_list(UseFinder *finder, const Stmt *list);

/* Returns the `else` part, if it can run. */
static const Stmt *find_uses_in_if(UseFinder *finder, const Stmt *stmt)
{
    bool is_constant = stmt->expr->kind == EXPR_CONSTANT;
    bool is_true = is_constant && stmt->expr->constant[0];
    find_uses_in_expr(finder, stmt->expr);
    if (is_true || !is_constant)
        find_uses_in_list(finder, stmt->body);
    return is_true ? NULL : stmt->otherwise;
}

static void find_uses_in_list(UseFinder *finder, const Stmt *list)
{
    for (; list; list = list->next) {
        context_check_stack(finder->ctx, list->span);
        if (list->kind == STMT_IF) {
            const Stmt *rest = find_uses_in_if(finder, list);
            while (rest && rest->kind == STMT_IF && !rest->next)
                rest = find_uses_in_if(finder, rest);
            find_uses_in_list(finder, rest);
        } else if (list->kind == STMT_DECLARATION) {
            find_uses_in_expr(finder, list->variable->initializer);
        } else {
            find_uses_in_expr(finder, list->expr);
            find_uses_in_list(finder, list->body);
            if (list->kind == STMT_LOOP)
                find_uses_in_expr(finder, list->step);
        }
    }
}

Uses uses_find(Context *ctx, const Program *program)
{
    UseFinder finder = {.ctx = ctx, .is_queued = NEW_ARRAY(ctx, bool, program->function_count)};
    for (uint32_t i = 0; i < program->entry_points.count; i++) {
        queue_for_uses(&finder, program->entry_points.items[i].function);
        queue_for_uses(&finder, program->entry_points.items[i].patch_function);
    }
    for (uint32_t i = 0; i < program->exports.count; i++)
        queue_for_uses(&finder, program->exports.items[i]);
    for (uint32_t i = 0; i < program->globals.count; i++) {
        const Variable *variable = program->globals.items[i].variable;
        if (variable && variable->storage == STORAGE_STATIC)
            find_uses_in_expr(&finder, variable->initializer);
    }
    for (uint32_t i = 0; i < finder.queue.count; i++)
        find_uses_in_list(&finder, finder.queue.items[i]->body);
    return finder.uses;
}

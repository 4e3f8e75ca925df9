/* Whether evaluating an expression may change anything. */
#include "sema/expr/internal.h"
#include "sema/intrinsics/row.h"

static bool has_effect(Checker *checker, const Expr *expr, bool is_in_callee);

static bool is_own_variable(const Expr *target)
{
    while (target->kind == EXPR_FIELD || target->kind == EXPR_SWIZZLE ||
           (target->kind == EXPR_INDEX && target->left->type->kind != TYPE_OBJECT))
        target = target->left;
    if (target->kind != EXPR_VARIABLE)
        return false;
    const Variable *variable = target->variable;
    return variable->storage == STORAGE_LOCAL ||
           (variable->storage == STORAGE_PARAMETER && !(variable->modifiers & MODIFIER(OUT)));
}

static bool statements_have_effect(Checker *checker, const Stmt *stmt)
{
    for (; stmt; stmt = stmt->next) {
        context_check_stack(checker->ctx, stmt->span);
        const Expr *extra = stmt->kind == STMT_DECLARATION ? stmt->variable->initializer
                            : stmt->kind == STMT_LOOP      ? stmt->step
                                                           : NULL;
        if (stmt->kind == STMT_DISCARD || has_effect(checker, stmt->expr, true) ||
            has_effect(checker, extra, true) || statements_have_effect(checker, stmt->body) ||
            (stmt->kind == STMT_IF && statements_have_effect(checker, stmt->otherwise)))
            return true;
    }
    return false;
}

/* A body that has not been checked yet may do anything. */
static bool function_has_effect(Checker *checker, const Function *function)
{
    if (!function->body)
        return true;
    bool *answer = map_get(&checker->function_effects, function, 0);
    if (!answer) {
        answer = NEW(checker->ctx, bool);
        map_put(checker->ctx, &checker->function_effects, function, 0, answer);
        *answer = statements_have_effect(checker, function->body);
    }
    return *answer;
}

static bool intrinsic_has_effect(const Expr *call)
{
    static const char *const names[] = {"IncrementCounter", "DecrementCounter", "Consume",
                                        "Proceed", "ReportHit"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (strcmp(intrinsic_name(call->intrinsic), names[i]) == 0)
            return true;
    }
    return call->type->kind == TYPE_VOID && !call->out_arguments;
}

static bool list_has_effect(Checker *checker, const Expr *expr, bool is_in_callee)
{
    bool is_intrinsic = expr->kind == EXPR_INTRINSIC;
    for (uint32_t i = 0; i < expr->argument_count; i++) {
        const Expr *argument = expr->arguments[i];
        bool is_written = is_intrinsic && i < 32 && expr->out_arguments >> i & 1;
        if ((is_written && !(is_in_callee && is_own_variable(argument))) ||
            has_effect(checker, argument, is_in_callee))
            return true;
    }
    if (is_intrinsic)
        return intrinsic_has_effect(expr) || (intrinsic_traits(expr->intrinsic) & TRAIT_ATOMIC);
    return expr->kind == EXPR_CALL && function_has_effect(checker, expr->function);
}

/* What a callee does to its own variables does not count. */
static bool has_effect(Checker *checker, const Expr *expr, bool is_in_callee)
{
    for (; expr; expr = expr->left) {
        context_check_stack(checker->ctx, expr->span);
        switch ((ExprKind)expr->kind) {
        case EXPR_ERROR:
        case EXPR_CONSTANT:
        case EXPR_STRING:
        case EXPR_VARIABLE: return false;
        case EXPR_CONSTRUCT:
        case EXPR_CALL:
        case EXPR_INTRINSIC: return list_has_effect(checker, expr, is_in_callee);
        case EXPR_FIELD:
        case EXPR_SWIZZLE: continue;
        case EXPR_ASSIGN:
        case EXPR_INCREMENT:
            if (!is_in_callee || !is_own_variable(expr->left))
                return true;
            break;
        default: break;
        }
        if (has_effect(checker, expr->right, is_in_callee) ||
            has_effect(checker, expr->extra, is_in_callee))
            return true;
    }
    return false;
}

bool expr_has_effect(Checker *checker, const Expr *expr)
{
    return has_effect(checker, expr, false);
}

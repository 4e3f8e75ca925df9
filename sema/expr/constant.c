/* Integer constants, and the defaults of those that specialization constants decide. */
#include "sema/constexpr/constexpr.h"
#include "sema/expr/internal.h"

typedef struct DefaultEvaluator {
    Context *ctx;
    uint32_t steps; /* variables defined by one another can double the work at each link */
} DefaultEvaluator;

static bool evaluate_default(DefaultEvaluator *evaluator, const Expr *expr, Bits *value)
{
    context_check_stack(evaluator->ctx, expr->span);
    const Type *type = expr->type;
    if (!type_is_integral(type) || evaluator->steps++ > LIMIT_SPECIALIZABLE_STEPS)
        return false;
    Bits left;
    Bits right;
    switch (expr->kind) {
    case EXPR_CONSTANT: *value = *expr->constant; return true;
    case EXPR_VARIABLE: {
        const Variable *variable = expr->variable;
        if (variable->constant) {
            *value = *variable->constant;
            return true;
        }
        return variable->modifiers & MODIFIER(CONST) && variable->initializer &&
               variable->storage != STORAGE_PARAMETER &&
               variable->storage != STORAGE_BUFFER_MEMBER &&
               evaluate_default(evaluator, variable->initializer, value);
    }
    case EXPR_CONVERT:
    case EXPR_UNARY:
        if (!evaluate_default(evaluator, expr->left, &left))
            return false;
        *value = expr->kind == EXPR_UNARY
                     ? fold_unary(expr->op, type->scalar, left)
                     : fold_convert(expr->left->type->scalar, type->scalar, left);
        return true;
    case EXPR_BINARY:
    case EXPR_SHORT_CIRCUIT:
        return evaluate_default(evaluator, expr->left, &left) &&
               evaluate_default(evaluator, expr->right, &right) &&
               fold_binary(expr->op, expr->left->type->scalar, left, right, value);
    case EXPR_CONDITIONAL:
    case EXPR_SELECT:
        if (!evaluate_default(evaluator, expr->left, &left) ||
            !evaluate_default(evaluator, expr->right, &right) ||
            !evaluate_default(evaluator, expr->extra, value))
            return false;
        *value = left ? right : *value;
        return true;
    default: return false;
    }
}

bool specializable_value(Checker *checker, const Expr *expr, int64_t *value)
{
    DefaultEvaluator evaluator = {checker->ctx, 0};
    Bits bits;
    if (!evaluate_default(&evaluator, expr, &bits))
        return false;
    *value = (int64_t)bits;
    return true;
}

bool check_integer_constant(Checker *checker, const AstExpr *syntax, const char *role,
                            int64_t *value)
{
    const Expr *expr = check_expr(checker, syntax);
    const Type *type = expr->type;
    if (expr_is_error(expr))
        return false;
    if (!type_is_integral(type)) {
        diag_error(checker->ctx, syntax->span, DIAG_NOT_CONSTANT,
                   "%s must be an integer constant, but has type %T", role, type);
        return false;
    }
    const Bits *bits = constant_value(expr);
    if (!bits) {
        Diag *diag =
            diag_error(checker->ctx, syntax->span, DIAG_NOT_CONSTANT,
                       "%s must be an integer constant, but is not known at compile time", role);
        note_why_not_constant(checker, diag, expr);
        return false;
    }
    *value = (int64_t)*bits;
    return true;
}

/* What may be written, and why the rest may not. */
#include "sema/expr/internal.h"

COLD static void report_read_only(Context *ctx, const Expr *expr)
{
    const Expr *root = expr;
    while ((root->kind == EXPR_FIELD || root->kind == EXPR_SWIZZLE || root->kind == EXPR_INDEX) &&
           root->left->flags & EXPR_IS_CONST && root->left->type->kind != TYPE_OBJECT)
        root = root->left;
    if (root->kind == EXPR_INDEX || root->kind == EXPR_DEREFERENCE) {
        diag_error(ctx, expr->span, DIAG_NOT_ASSIGNABLE, "cannot write to read-only %T",
                   root->left->type);
    } else if (root->kind == EXPR_VARIABLE) {
        const Variable *variable = root->variable;
        const char *format = "cannot write to %N, which is const";
        if (variable->storage >= STORAGE_SPEC_CONSTANT && variable->storage != STORAGE_RESOURCE)
            format = "cannot write to %N, which the host supplies; only a 'static' or "
                     "'groupshared' global can be written";
        Diag *diag = diag_error(ctx, expr->span, DIAG_NOT_ASSIGNABLE, format, variable->name);
        diag_note(ctx, diag, variable->span, "%N is declared here", variable->name);
    } else {
        diag_error(ctx, expr->span, DIAG_NOT_ASSIGNABLE, "cannot write to a const %T", expr->type);
    }
}

COLD static void report_not_lvalue(Context *ctx, const Expr *expr)
{
    const Expr *root = expr;
    while (root->kind == EXPR_FIELD || root->kind == EXPR_INDEX ||
           (root->kind == EXPR_SWIZZLE && root->op != SWIZZLE_REPEATS))
        root = root->left;
    const char *format = "cannot write to a temporary %T; expected a variable or a part of one";
    if (root->kind == EXPR_SWIZZLE)
        format = "cannot write to a swizzle that repeats a component";
    else if (root->kind == EXPR_SELECT && root->op == SELECT_IS_CALL)
        format = "cannot write to the result of 'select', a temporary %T";
    diag_error(ctx, expr->span, DIAG_NOT_ASSIGNABLE, format, root->type);
}

bool require_assignable(Checker *checker, const Expr *expr)
{
    if (expr_is_error(expr))
        return false;
    if (expr->flags & EXPR_IS_CONST)
        report_read_only(checker->ctx, expr);
    else if (!(expr->flags & EXPR_IS_LVALUE))
        report_not_lvalue(checker->ctx, expr);
    return expr->flags == EXPR_IS_LVALUE;
}

bool require_output_argument(Checker *checker, const Expr *argument, const Type *parameter)
{
    if (!require_assignable(checker, argument))
        return false;
    if (can_convert(checker, parameter, argument->type, false))
        return true;
    diag_error(checker->ctx, argument->span, DIAG_BAD_CONVERSION,
               "cannot convert the output of type %T to %T", parameter, argument->type);
    return false;
}

/* Hands each kind of expression to the code that checks it. */
#include "sema/expr/internal.h"
#include "sema/spirv_type.h"
#include "sema/warn/warn.h"

static Expr *check_number(Checker *checker, const AstExpr *syntax)
{
    Scalar scalar;
    Bits value = number_value(checker, syntax, &scalar);
    return expr_constant(checker, type_scalar(scalar), value, syntax->span);
}

static Expr *check_string(Checker *checker, const AstExpr *syntax)
{
    Expr *expr = expr_new(checker, EXPR_STRING, type_string(), syntax->span);
    expr->string = syntax->string;
    return expr;
}

static Expr *check_this(Checker *checker, const AstExpr *syntax)
{
    Expr *expr = expr_this(checker, syntax->span);
    return expr ? expr
                : EXPR_FAILURE(checker, syntax->span, DIAG_UNDECLARED,
                               "'this' exists only in a method that is not static");
}

Expr *check_unevaluated(Checker *checker, const AstExpr *syntax)
{
    bool was_unevaluated = checker->around.is_unevaluated;
    checker->around.is_unevaluated = true;
    Expr *expr = check_expr(checker, syntax);
    checker->around.is_unevaluated = was_unevaluated;
    return expr;
}

static Expr *check_sizeof(Checker *checker, const AstExpr *syntax)
{
    const Expr *operand = syntax->type ? NULL : check_unevaluated(checker, syntax->left);
    const Type *type = operand ? operand->type : check_type(checker, syntax->type, NULL);
    if (type->kind == TYPE_ERROR || !require_complete_type(checker, type, syntax->span))
        return expr_error(checker, syntax->span);
    const Type *leaf = type_without_arrays(type);
    const char *format = NULL;
    if (operand && operand->kind == EXPR_FIELD && operand->field->bit_width)
        format = "'sizeof' cannot measure a bit-field";
    else if (type_is_literal(type))
        format = "'sizeof' cannot measure %T; give the number a suffix or a cast";
    else if (type->has_object || type_is_unbounded(type) ||
             !(type_holds_numbers(leaf) || leaf->kind == TYPE_STRUCT ||
               leaf->kind == TYPE_POINTER || type_is_spirv_form(leaf, SPIRV_SIZED)))
        format = "'sizeof' needs a type made of a known count of numbers, but found %T";
    else if (type->has_length_expr)
        format = "'sizeof' cannot measure %T, whose size depends on a specialization constant";
    if (format)
        return EXPR_FAILURE(checker, syntax->span, DIAG_BAD_OPERANDS, format, type);
    return expr_constant(checker, type_scalar(SCALAR_UINT), type_natural_size(type), syntax->span);
}

Expr *check_expr(Checker *checker, const AstExpr *syntax)
{
    context_check_stack(checker->ctx, syntax->span);
    while (syntax->kind == AST_PARENS)
        syntax = syntax->left;
    switch (syntax->kind) {
    case AST_NUMBER: return check_number(checker, syntax);
    case AST_BOOL:
        return expr_constant(checker, type_scalar(SCALAR_BOOL), syntax->truth, syntax->span);
    case AST_STRING: return check_string(checker, syntax);
    case AST_NAME: return check_name(checker, syntax);
    case AST_THIS: return check_this(checker, syntax);
    case AST_UNARY: return check_unary(checker, syntax);
    case AST_BINARY: return check_binary(checker, syntax);
    case AST_ASSIGN: return check_assignment(checker, syntax);
    case AST_CONDITIONAL: return check_conditional(checker, syntax);
    case AST_INDEX: return check_index(checker, syntax);
    case AST_MEMBER:
        return access_member(checker, check_expr(checker, syntax->left), syntax->member,
                             syntax->span);
    case AST_CALL: return check_call(checker, syntax);
    case AST_CAST: return check_cast(checker, syntax);
    case AST_CONSTRUCT: return check_construction(checker, syntax);
    case AST_SIZEOF: return check_sizeof(checker, syntax);
    case AST_LIST:
        return EXPR_FAILURE(checker, syntax->span, DIAG_BAD_INITIALIZER,
                            "a braced list can only initialize a variable where it is declared");
    default: return expr_error(checker, syntax->span);
    }
}

Expr *check_discarded(Checker *checker, const AstExpr *syntax)
{
    Expr *expr = check_expr(checker, syntax);
    if (expr->kind != EXPR_ASSIGN)
        warn_if_unused(checker->ctx, syntax, expr);
    return expr->kind == EXPR_HEAP && expr->type->kind == TYPE_HEAP && expr->left
               ? expr->left
               : expr_settle(checker, expr);
}

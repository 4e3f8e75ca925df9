/* Unary, binary and assignment operators. */
#include "sema/expr/internal.h"
#include "sema/warn/warn.h"

static bool operator_shifts(Operator op)
{
    return op == OP_SHIFT_LEFT || op == OP_SHIFT_RIGHT;
}

static bool operator_needs_integers(Operator op)
{
    return (op >= OP_SHIFT_LEFT && op <= OP_BIT_XOR) || op == OP_COMPLEMENT;
}

/* Operands */

static bool require_operand(Checker *checker, const AstExpr *syntax, const Expr *operand)
{
    const Type *type = operand->type;
    const char *format;
    if (!type_is_arithmetic(type))
        format = type->kind == TYPE_STRUCT
                     ? "'%s' needs a scalar, vector or matrix, but found %T, which does not "
                       "overload it"
                     : "'%s' needs a scalar, vector or matrix, but found %T";
    else if (scalar_is_float(type->scalar) && operator_needs_integers(syntax->op))
        format = "'%s' needs integers, but found %T";
    else
        return true;
    if (!expr_is_error(operand))
        diag_error(checker->ctx, syntax->operator_span, DIAG_BAD_OPERANDS, format,
                   operator_spelling(syntax->op), type);
    return false;
}

const Type *common_shape(const Type *a, const Type *b)
{
    const Type *larger = a->scalar_count >= b->scalar_count ? a : b;
    const Type *smaller = larger == a ? b : a;
    if (can_convert_shape(smaller, larger))
        return larger;
    return can_convert_shape(larger, smaller) ? smaller : NULL;
}

/* The components that a binary operator computes in. */
static Scalar operation_scalar(Operator op, const Type *left, const Type *right)
{
    Scalar scalar =
        left == right || operator_shifts(op) ? left->scalar : common_components(left, right);
    if (scalar == SCALAR_LITERAL_INT && right->scalar != SCALAR_LITERAL_INT)
        return right->scalar == SCALAR_UINT ? SCALAR_UINT : SCALAR_INT;
    return scalar == SCALAR_BOOL && op != OP_EQUAL && op != OP_NOT_EQUAL ? SCALAR_INT : scalar;
}

static bool require_divisible(Checker *checker, const AstExpr *syntax, const Expr *divisor)
{
    if (syntax->op != OP_DIVIDE && syntax->op != OP_REMAINDER)
        return true;
    Scalar scalar = divisor->type->scalar;
    bool is_short = scalar == SCALAR_MIN12INT || scalar == SCALAR_MIN16INT;
    if (is_short || (scalar == SCALAR_DOUBLE && syntax->op == OP_REMAINDER)) {
        diag_error(checker->ctx, syntax->operator_span, DIAG_BAD_OPERANDS,
                   "'%s' does not take %T; cast to '%s' first", operator_spelling(syntax->op),
                   divisor->type, is_short ? "int" : "float");
        return false;
    }
    if (divisor->kind == EXPR_CONSTANT && divisor->type->kind == TYPE_SCALAR &&
        !*divisor->constant && !scalar_is_float(scalar))
        diag_warning(checker->ctx, syntax->operator_span, DIAG_DIVISION_BY_ZERO,
                     "integer division by zero has no defined result");
    return true;
}

/* Unlike in C++, arithmetic on the values of one enum gives that enum. */
static Expr *keep_enum(Checker *checker, Expr *result, const Type *operands)
{
    return operands->kind == TYPE_ENUM ? convert_unchecked(checker, result, operands) : result;
}

/* Pointers */

static Expr *pointer_step(Checker *checker, Operator op, Expr *count)
{
    const Type *type = count->type;
    if (!type_is_arithmetic(type) || type->scalar_count != 1 || scalar_is_float(type->scalar))
        return EXPR_FAILURE(checker, count->span, DIAG_BAD_OPERANDS,
                            "a pointer moves by an integer count, but found %T", type);
    count = expr_settle(checker, count);
    bool is_wide = count->type->scalar == SCALAR_UINT || scalar_width(count->type->scalar) == 64;
    type = type_scalar(is_wide ? SCALAR_INT64 : SCALAR_INT);
    count = convert_unchecked(checker, count, type);
    if (op == OP_ADD)
        return count;
    Expr *zero = expr_constant(checker, type, 0, count->span);
    return expr_binary(checker, OP_SUBTRACT, zero, count, count->span);
}

Expr *offset_pointer(Checker *checker, Operator op, Expr *pointer, Expr *count, Span span)
{
    count = pointer_step(checker, op, count);
    if (expr_is_error(count) || !require_complete_type(checker, pointer->type->element, span))
        return expr_error(checker, span);
    return expr_with_operands(checker, EXPR_POINTER_OFFSET, pointer->type, pointer, count, span);
}

static bool moves_pointer(Operator op, const Expr *left)
{
    return left->type->kind == TYPE_POINTER && (op == OP_ADD || op == OP_SUBTRACT);
}

/* Unary operators */

static Expr *check_increment(Checker *checker, const AstExpr *syntax, Expr *operand)
{
    const Type *type = operand->type;
    if (type->kind == TYPE_ENUM || type->scalar == SCALAR_BOOL)
        return EXPR_FAILURE(checker, syntax->operator_span, DIAG_BAD_OPERANDS,
                            "'%s' needs a number, but found %T", operator_spelling(syntax->op),
                            type);
    if (!require_assignable(checker, operand))
        return expr_error(checker, syntax->span);
    Expr *expr = expr_with_operands(checker, EXPR_INCREMENT, type, operand, NULL, syntax->span);
    expr->op = syntax->op;
    expr->flags = syntax->op <= OP_PRE_DECREMENT ? EXPR_IS_LVALUE : 0;
    return expr;
}

static Expr *expr_unary(Checker *checker, Operator op, Expr *operand, const Type *type, Span span)
{
    operand = convert_unchecked(checker, operand, type);
    const Bits *known = constant_value(operand);
    if (known) {
        Bits *values;
        Expr *constant = expr_new_constant(checker, type, span, &values);
        for (uint32_t i = 0; i < type->scalar_count; i++)
            values[i] = fold_unary(op, type->scalar, known[i]);
        return constant;
    }
    if (op == OP_PLUS)
        return expr_with_operands(checker, EXPR_CONVERT, type, operand, NULL, span);
    Expr *expr = expr_with_operands(checker, EXPR_UNARY, type, operand, NULL, span);
    expr->op = (uint8_t)op;
    return expr;
}

static NOINLINE Expr *apply_unary(Checker *checker, const AstExpr *syntax, Expr *operand)
{
    Operator op = syntax->op;
    Expr *expr = call_operator(checker, operator_spelling(op), operand, NULL, syntax->span);
    if (expr)
        return expr;
    if (op == OP_NOT && operand->type->kind == TYPE_POINTER)
        operand = convert_to_condition(checker, operand);
    if (!require_operand(checker, syntax, operand))
        return expr_error(checker, syntax->span);
    if (op >= OP_PRE_INCREMENT)
        return check_increment(checker, syntax, operand);

    const Type *type = operand->type;
    if (op == OP_NOT)
        return expr_unary(checker, op, operand, type_with_scalar(type, SCALAR_BOOL), syntax->span);
    Scalar scalar = type->scalar == SCALAR_BOOL ? SCALAR_INT : type->scalar;
    return keep_enum(checker,
                     expr_unary(checker, op, operand, type_with_scalar(type, scalar), syntax->span),
                     type);
}

Expr *check_unary(Checker *checker, const AstExpr *syntax)
{
    return apply_unary(checker, syntax, check_expr(checker, syntax->left));
}

/* Binary operators */

Expr *expr_binary(Checker *checker, Operator op, Expr *left, Expr *right, Span span)
{
    Scalar scalar = left->type->scalar;
    const Type *type =
        operator_compares(op) ? type_with_scalar(left->type, SCALAR_BOOL) : left->type;
    const Bits *a = constant_value(left);
    const Bits *b = a ? constant_value(right) : NULL;
    if (b) {
        Bits *values;
        Expr *constant = expr_new_constant(checker, type, span, &values);
        uint32_t done = 0;
        while (done < type->scalar_count &&
               fold_binary(op, scalar, a[done], b[done], &values[done]))
            done++;
        if (done == type->scalar_count)
            return constant;
    } else if (operator_compares(op) && scalar_is_literal(scalar)) {
        /* No use of the bool can give these a type. */
        Scalar settled = literal_natural_scalar(checker, left);
        if (literal_natural_scalar(checker, right) != settled)
            settled = SCALAR_INT64;
        left = retype_literal(checker, left, settled);
        right = retype_literal(checker, right, settled);
    }
    Expr *expr = expr_with_operands(checker, EXPR_BINARY, type, left, right, span);
    expr->op = (uint8_t)op;
    return expr;
}

/* In GLSL, `*` with a matrix is the product of linear algebra. */
static bool means_matrix_product(Operator op, const Type *left, const Type *right)
{
    return op == OP_MULTIPLY && left->scalar_count > 1 && right->scalar_count > 1 &&
           (left->kind == TYPE_MATRIX || right->kind == TYPE_MATRIX);
}

static COLD Expr *report_mismatched_shapes(Checker *checker, const AstExpr *syntax,
                                           const Type *left, const Type *right)
{
    bool is_product = means_matrix_product(syntax->op, left, right);
    Diag *diag = diag_error(checker->ctx, syntax->operator_span, DIAG_BAD_OPERANDS,
                            "the operands of '%s' have shapes that do not match: %T and %T%s",
                            operator_spelling(syntax->op), left, right,
                            is_product ? "; use 'mul' for a matrix product" : "");
    if (diag && is_product && syntax->kind == AST_BINARY) {
        add_call_rewrite(checker->ctx, diag, syntax, "mul(");
        diag->edits_are_guess = true;
    }
    return expr_error(checker, syntax->span);
}

static Expr *check_arithmetic(Checker *checker, const AstExpr *syntax, Expr *left, Expr *right)
{
    Operator op = syntax->op;
    if (!require_operand(checker, syntax, left) || !require_operand(checker, syntax, right))
        return expr_error(checker, syntax->span);
    const Type *type =
        left->type == right->type ? left->type : common_shape(left->type, right->type);
    if (!type)
        return report_mismatched_shapes(checker, syntax, left->type, right->type);
    if (op >= OP_SHIFT_LEFT && op <= OP_BIT_XOR)
        warn_of_precedence(checker->ctx, syntax);
    const Type *operands = left->type == right->type && !operator_compares(op) ? type : type_void();
    type = type_with_scalar(type, operation_scalar(op, left->type, right->type));
    left = convert_implicitly(checker, left, type);
    right = convert_implicitly(checker, right, type);
    if (!require_divisible(checker, syntax, right))
        return expr_error(checker, syntax->span);
    return keep_enum(checker, expr_binary(checker, op, left, right, syntax->span), operands);
}

static NOINLINE Expr *apply_binary(Checker *checker, const AstExpr *syntax, Expr *left, Expr *right)
{
    Operator op = syntax->op;
    if (!type_is_numeric(left->type) || expr_is_error(right)) {
        if (expr_is_error(left) || expr_is_error(right))
            return expr_error(checker, syntax->span);
        Expr *call = call_operator(checker, operator_spelling(op), left, right, syntax->span);
        if (call)
            return call;
        if (moves_pointer(op, left))
            return offset_pointer(checker, op, left, right, syntax->span);
        if (left->type == right->type && left->type->kind == TYPE_ENUM && operator_compares(op)) {
            left = convert_unchecked(checker, left, type_scalar(left->type->scalar));
            right = convert_unchecked(checker, right, left->type);
        }
    }
    if (op == OP_COMMA)
        return expr_with_operands(checker, EXPR_COMMA, right->type, expr_settle(checker, left),
                                  right, syntax->span);
    if (op == OP_AND || op == OP_OR)
        return check_logical_operator(checker, syntax, left, right);
    return check_arithmetic(checker, syntax, left, right);
}

Expr *check_binary(Checker *checker, const AstExpr *syntax)
{
    uint32_t depth = 0;
    for (const AstExpr *link = syntax; link->kind == AST_BINARY; link = link->left)
        depth++;
    const AstExpr *short_chain[4];
    const AstExpr **chain = short_chain;
    if (depth > COUNT_OF(short_chain))
        chain = arena_take_write_once(checker->ctx, depth * sizeof(const AstExpr *));
    for (uint32_t i = 0; i < depth; i++, syntax = syntax->left)
        chain[i] = syntax;

    Expr *result = check_expr(checker, syntax);
    while (depth--) {
        syntax = chain[depth];
        Expr *right = syntax->op == OP_AND || syntax->op == OP_OR
                          ? check_guarded(checker, syntax->right, result, syntax->op == OP_AND)
                          : check_expr(checker, syntax->right);
        result = apply_binary(checker, syntax, result, right);
    }
    return result;
}

/* Assignment */

static Expr *compound_operand(Checker *checker, const AstExpr *syntax, const Expr *left,
                              Expr *right)
{
    Operator op = syntax->op;
    if (moves_pointer(op, left))
        return pointer_step(checker, op, right);
    if (!require_operand(checker, syntax, left) || !require_operand(checker, syntax, right))
        return expr_error(checker, syntax->span);
    bool takes_bool = op >= OP_BIT_AND && op <= OP_BIT_XOR;
    if (left->type->kind == TYPE_ENUM ? right->type != left->type
                                      : left->type->scalar == SCALAR_BOOL && !takes_bool)
        return EXPR_FAILURE(checker, syntax->operator_span, DIAG_BAD_OPERANDS,
                            "'%s=' needs a number on its left, but found %T", operator_spelling(op),
                            left->type);
    if (means_matrix_product(op, left->type, right->type) &&
        !can_convert_shape(right->type, left->type))
        return report_mismatched_shapes(checker, syntax, left->type, right->type);
    Scalar scalar = operation_scalar(op, left->type, right->type);
    right = convert_implicitly(checker, right, type_with_scalar(left->type, scalar));
    if (!expr_is_error(right) && !require_divisible(checker, syntax, right))
        return expr_error(checker, syntax->span);
    return right;
}

Expr *check_assignment(Checker *checker, const AstExpr *syntax)
{
    Expr *left = check_expr(checker, syntax->left);
    Expr *right = check_expr(checker, syntax->right);
    if (!require_assignable(checker, left) || expr_is_error(right))
        return expr_error(checker, syntax->span);
    right = syntax->op == OP_NONE ? convert_implicitly(checker, right, left->type)
                                  : compound_operand(checker, syntax, left, right);
    if (expr_is_error(right))
        return right;
    Expr *expr = expr_with_operands(checker, EXPR_ASSIGN, left->type, left, right, syntax->span);
    expr->op = moves_pointer(syntax->op, left) ? OP_ADD : syntax->op;
    expr->flags = EXPR_IS_LVALUE;
    return expr;
}

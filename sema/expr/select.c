/* Choices: `select`, `and` and `or`, and the operators `?:`, `&&` and `||`. */
#include "sema/expr/internal.h"
#include "sema/warn/warn.h"

static bool short_circuits(const Checker *checker)
{
    return checker->ctx->options.hlsl_version >= 2021;
}

static bool is_vector_or_matrix(const Type *type)
{
    return type->kind == TYPE_VECTOR || type->kind == TYPE_MATRIX;
}

static Expr *pointer_as_condition(Checker *checker, Expr *expr)
{
    return expr->type->kind == TYPE_POINTER ? convert_to_condition(checker, expr) : expr;
}

typedef struct Choice {
    ExprKind kind;
    bool is_call;
    Expr *condition, *if_true, *if_false;
    Span span, error_span;
} Choice;

static const char *choice_spelling(const Choice *choice)
{
    return choice->is_call ? "select" : "?:";
}

/* Only `select` cuts its operands and its condition to fit each other. */
static const Type *shape_under_condition(const Choice *choice, const Type *operands)
{
    const Type *condition = choice->condition->type;
    if (choice->is_call || condition->scalar_count == 1 || operands->scalar_count == 1)
        return common_shape(operands, condition);
    return condition->rows == operands->rows && condition->columns == operands->columns ? operands
                                                                                        : NULL;
}

/* HLSL 202x gives `?:` on two scalars the type that C++ does: narrow integers become `int`, and
 * then the higher rank wins. Two minimum-precision types keep the older rule. */
static bool follows_cpp_rules(const Checker *checker, const Choice *choice)
{
    const uint32_t minimum = 1U << SCALAR_MIN12INT | 1U << SCALAR_MIN16INT |
                             1U << SCALAR_MIN16UINT | 1U << SCALAR_MIN10FLOAT |
                             1U << SCALAR_MIN16FLOAT;
    const Type *a = choice->if_true->type, *b = choice->if_false->type;
    return checker->ctx->options.hlsl_version > 2021 && !choice->is_call && a != b &&
           a->kind == TYPE_SCALAR && b->kind == TYPE_SCALAR &&
           !(minimum >> a->scalar & minimum >> b->scalar & 1);
}

static Scalar cpp_common_scalar(Scalar a, Scalar b)
{
    if (scalar_is_float(a) || scalar_is_float(b))
        return a > b ? a : b;
    static const uint8_t by_rank[] = {SCALAR_UINT64, SCALAR_INT64, SCALAR_UINT};
    for (size_t i = 0; i < COUNT_OF(by_rank); i++) {
        if (a == by_rank[i] || b == by_rank[i])
            return by_rank[i];
    }
    return a >= SCALAR_INT8X4 || b >= SCALAR_INT8X4 ? SCALAR_UINT : SCALAR_INT;
}

static const Type *choice_type_of_numbers(Checker *checker, const Choice *choice)
{
    const Type *condition = choice->condition->type;
    const Type *a = choice->if_true->type;
    const Type *b = choice->if_false->type;
    const Type *shape = common_shape(a, b);
    if (!shape) {
        diag_error(checker->ctx, choice->error_span, DIAG_BAD_OPERANDS,
                   "the operands of '%s' have shapes that do not match: %T and %T",
                   choice_spelling(choice), a, b);
        return type_error();
    }
    const Type *whole = shape_under_condition(choice, shape);
    if (!whole || !can_convert_shape(a, whole) || !can_convert_shape(b, whole)) {
        diag_error(checker->ctx, choice->error_span, DIAG_BAD_OPERANDS,
                   "the condition of '%s' has the shape of %T, which does not match %T",
                   choice_spelling(choice), condition, shape);
        return type_error();
    }
    if (follows_cpp_rules(checker, choice))
        return type_with_scalar(whole, cpp_common_scalar(a->scalar, b->scalar));
    return type_with_scalar(whole, common_components(a, b));
}

static const Type *choice_type(Checker *checker, const Choice *choice)
{
    const Type *condition = choice->condition->type;
    const Type *a = choice->if_true->type;
    const Type *b = choice->if_false->type;
    if (!type_is_arithmetic(condition)) {
        diag_error(checker->ctx, choice->error_span, DIAG_BAD_OPERANDS,
                   "the condition of '%s' must be a scalar, vector or matrix, but has type %T",
                   choice_spelling(choice), condition);
        return type_error();
    }
    bool is_scalar = condition->scalar_count == 1;
    if (type_is_arithmetic(a) && type_is_arithmetic(b) && (a != b || !is_scalar))
        return choice_type_of_numbers(checker, choice);
    const Type *type = a->kind == TYPE_HEAP ? b : a;
    if ((a != b && !(type->kind == TYPE_OBJECT && can_convert(checker, a, type, false) &&
                     can_convert(checker, b, type, false))) ||
        type->kind == TYPE_STRING || (type->kind == TYPE_VOID && choice->kind == EXPR_SELECT)) {
        diag_error(checker->ctx, choice->error_span, DIAG_BAD_OPERANDS,
                   "the operands of '%s' have no common type: %T and %T", choice_spelling(choice),
                   a, b);
        return type_error();
    }
    if (!is_scalar) {
        diag_error(checker->ctx, choice->error_span, DIAG_BAD_OPERANDS,
                   "'%s' on %T needs a scalar condition, but found %T", choice_spelling(choice),
                   type, condition);
        return type_error();
    }
    return type;
}

static Expr *fold_choice(Checker *checker, const Expr *choice)
{
    const Bits *condition = constant_value(choice->left);
    const Bits *if_true = constant_value(choice->right);
    const Bits *if_false = constant_value(choice->extra);
    if (!condition || (choice->kind == EXPR_SELECT && !(if_true && if_false)))
        return NULL;
    if (choice->left->type->scalar_count == 1) {
        const Bits *chosen = *condition ? if_true : if_false;
        return chosen ? expr_shared_constant(checker, choice->type, chosen, choice->span) : NULL;
    }
    Bits *values;
    Expr *constant = expr_new_constant(checker, choice->type, choice->span, &values);
    for (uint32_t i = 0; i < choice->type->scalar_count; i++)
        values[i] = condition[i] ? if_true[i] : if_false[i];
    return constant;
}

static Expr *check_choice(Checker *checker, Choice *choice)
{
    if (expr_is_error(choice->condition) || expr_is_error(choice->if_true) ||
        expr_is_error(choice->if_false))
        return expr_error(checker, choice->span);
    choice->condition = pointer_as_condition(checker, choice->condition);
    const Type *type = choice_type(checker, choice);
    if (type->kind == TYPE_ERROR)
        return expr_error(checker, choice->span);
    const Type *mask = choice->condition->type->scalar_count == 1
                           ? type_scalar(SCALAR_BOOL)
                           : type_with_scalar(type, SCALAR_BOOL);
    Expr *expr = expr_new(checker, choice->kind, type, choice->span);
    expr->op = choice->is_call ? SELECT_IS_CALL : OP_NONE;
    expr->left = convert_implicitly(checker, choice->condition, mask);
    expr->right = convert_implicitly(checker, choice->if_true, type);
    expr->extra = convert_implicitly(checker, choice->if_false, type);
    Expr *constant = fold_choice(checker, expr);
    return constant ? constant : expr;
}

Expr *check_select(Checker *checker, Expr *condition, Expr *if_true, Expr *if_false, Span span)
{
    Choice choice = {EXPR_SELECT, true, condition, if_true, if_false, span, span};
    return check_choice(checker, &choice);
}

static NOINLINE Expr *apply_conditional(Checker *checker, const AstExpr *syntax, Expr *condition,
                                        Expr *if_true, Expr *if_false)
{
    /* As in DXC, HLSL 202x chooses between two scalars by a condition's first component. */
    if (checker->ctx->options.hlsl_version > 2021 && is_vector_or_matrix(condition->type) &&
        if_true->type->kind == TYPE_SCALAR && if_false->type->kind == TYPE_SCALAR)
        condition = convert_implicitly(checker, condition, type_scalar(SCALAR_BOOL));
    Choice choice = {EXPR_SELECT,          false, condition, if_true, if_false, syntax->span,
                     syntax->operator_span};
    bool is_vector = is_vector_or_matrix(condition->type);
    if (!list_operator_use(checker, syntax, is_vector, if_true, if_false) &&
        short_circuits(checker) && is_vector) {
        Diag *diag = diag_error(checker->ctx, syntax->operator_span, DIAG_VECTOR_CONDITION,
                                "the condition of '?:' must be a scalar in HLSL 2021, but has type "
                                "%T; use 'select'",
                                condition->type);
        add_call_rewrite(checker->ctx, diag, syntax, "select(");
    } else if ((short_circuits(checker) && !is_vector) || if_true->type->kind == TYPE_VOID) {
        choice.kind = EXPR_CONDITIONAL;
    }
    return check_choice(checker, &choice);
}

Expr *check_guarded(Checker *checker, const AstExpr *syntax, const Expr *guard, bool needed)
{
    const Bits *value = guard->type->kind == TYPE_SCALAR ? constant_value(guard) : NULL;
    bool was_unreachable = checker->around.is_unreachable;
    checker->around.is_unreachable |= value && (*value != 0) != needed;
    Expr *expr = check_expr(checker, syntax);
    checker->around.is_unreachable = was_unreachable;
    return expr;
}

Expr *check_conditional(Checker *checker, const AstExpr *syntax)
{
    warn_of_precedence(checker->ctx, syntax);
    Expr *condition = check_expr(checker, syntax->left);
    Expr *if_true = check_guarded(checker, syntax->right, condition, true);
    Expr *if_false = check_guarded(checker, syntax->otherwise, condition, false);
    return apply_conditional(checker, syntax, condition, if_true, if_false);
}

/* Converts both operands to bools of one shape, or reports why it cannot. */
static bool convert_to_masks(Checker *checker, const char *spelling, Expr **left, Expr **right,
                             Span span)
{
    *left = pointer_as_condition(checker, *left);
    *right = pointer_as_condition(checker, *right);
    const Type *a = (*left)->type;
    const Type *b = (*right)->type;
    if (a->kind == TYPE_ERROR || b->kind == TYPE_ERROR)
        return false;
    if (!type_is_arithmetic(a) || !type_is_arithmetic(b)) {
        diag_error(checker->ctx, span, DIAG_BAD_OPERANDS,
                   "'%s' needs a scalar, vector or matrix, but found %T", spelling,
                   type_is_arithmetic(a) ? b : a);
        return false;
    }
    const Type *shape = common_shape(a, b);
    if (!shape) {
        diag_error(checker->ctx, span, DIAG_BAD_OPERANDS,
                   "the operands of '%s' have shapes that do not match: %T and %T", spelling, a, b);
        return false;
    }
    *left = convert_implicitly(checker, *left, type_with_scalar(shape, SCALAR_BOOL));
    *right = convert_implicitly(checker, *right, (*left)->type);
    return true;
}

Expr *check_logical(Checker *checker, Operator op, Expr *left, Expr *right, Span span)
{
    if (!convert_to_masks(checker, op == OP_AND ? "and" : "or", &left, &right, span))
        return expr_error(checker, span);
    return expr_binary(checker, op, left, right, span);
}

Expr *check_logical_operator(Checker *checker, const AstExpr *syntax, Expr *left, Expr *right)
{
    Operator op = syntax->op;
    const Type *widest = is_vector_or_matrix(left->type) ? left->type : right->type;
    if (!convert_to_masks(checker, operator_spelling(op), &left, &right, syntax->operator_span))
        return expr_error(checker, syntax->span);
    if (!list_operator_use(checker, syntax, is_vector_or_matrix(widest), right, NULL) &&
        short_circuits(checker) && is_vector_or_matrix(widest)) {
        Diag *diag = diag_error(checker->ctx, syntax->operator_span, DIAG_VECTOR_CONDITION,
                                "the operands of '%s' must be scalars in HLSL 2021, but one has "
                                "type %T; use '%s'",
                                operator_spelling(op), widest, op == OP_AND ? "and" : "or");
        add_call_rewrite(checker->ctx, diag, syntax, op == OP_AND ? "and(" : "or(");
    }
    if (!short_circuits(checker) || is_vector_or_matrix(widest))
        return expr_binary(checker, op, left, right, syntax->span);

    const Bits *first = constant_value(left);
    const Bits *decider = first && *first != (op == OP_OR) ? constant_value(right) : first;
    if (decider)
        return expr_shared_constant(checker, left->type, decider, syntax->span);
    Expr *expr =
        expr_with_operands(checker, EXPR_SHORT_CIRCUIT, left->type, left, right, syntax->span);
    expr->op = (uint8_t)op;
    return expr;
}

/* Literal types. A number without a suffix has 64 bits until its use gives it a type; in an
 * expression such as `c ? 1 : 2` that type is pushed down to the numbers. */
#include "sema/expr/internal.h"
#include "sema/intrinsics/row.h"

/* As in C, the first type that holds the value. Both `l` and `ll` ask for 64 bits. */
static Scalar conforming_integer_scalar(Context *ctx, const AstExpr *syntax)
{
    const Number *number = &syntax->number;
    bool is_unsigned = number->kind == NUMBER_UNSIGNED || number->kind == NUMBER_UNSIGNED_LONG ||
                       number->kind == NUMBER_UNSIGNED_LONG_LONG;
    bool may_be_unsigned = is_unsigned || !number->is_decimal;
    if (number->kind < NUMBER_LONG && number->integer <= (may_be_unsigned ? UINT32_MAX : INT32_MAX))
        return is_unsigned || number->integer > INT32_MAX ? SCALAR_UINT : SCALAR_INT;
    if (!may_be_unsigned && number->integer > INT64_MAX)
        diag_warning(ctx, syntax->span, DIAG_LITERAL_RANGE,
                     "this number is too large for 'int64_t', and becomes a 'uint64_t'");
    return is_unsigned || number->integer > INT64_MAX ? SCALAR_UINT64 : SCALAR_INT64;
}

Bits number_value(Checker *checker, const AstExpr *syntax, Scalar *scalar)
{
    static const uint8_t scalars[] = {
        [NUMBER_INTEGER] = SCALAR_LITERAL_INT,
        [NUMBER_UNSIGNED] = SCALAR_UINT,
        [NUMBER_LONG] = SCALAR_INT,
        [NUMBER_UNSIGNED_LONG] = SCALAR_UINT,
        [NUMBER_LONG_LONG] = SCALAR_INT64,
        [NUMBER_UNSIGNED_LONG_LONG] = SCALAR_UINT64,
        [NUMBER_REAL] = SCALAR_LITERAL_FLOAT,
        [NUMBER_HALF] = SCALAR_HALF,
        [NUMBER_FLOAT] = SCALAR_FLOAT,
        [NUMBER_DOUBLE] = SCALAR_DOUBLE,
    };
    const Number *number = &syntax->number;
    *scalar = scalars[number->kind];
    if (checker->ctx->options.hlsl_version > 2021 && number->kind < NUMBER_REAL)
        *scalar = conforming_integer_scalar(checker->ctx, syntax);
    if (number->kind == NUMBER_INTEGER)
        return number->integer;
    if (number->kind == NUMBER_HALF && checker->ctx->options.enable_16bit_types)
        *scalar = SCALAR_FLOAT16;
    if (number->kind == NUMBER_LONG && !number->is_decimal && *scalar == SCALAR_INT)
        *scalar = SCALAR_UINT;
    if (scalar_is_float(*scalar))
        return fold_from_double(*scalar, number->real);
    if (number->integer > UINT32_MAX && scalar_width(*scalar) == 32)
        diag_warning(checker->ctx, syntax->span, DIAG_LITERAL_RANGE,
                     "this suffix keeps only the low 32 bits of the number; write 'll' or 'ull'");
    return fold_wrap(*scalar, number->integer);
}

/* What an expression of literal type holds, as far as that type reaches. */
typedef struct LiteralFacts {
    bool computes;   /* it does more than choose among numbers */
    bool needs_sign; /* its low bits depend on the high bits of a number */
    bool negates;    /* so that it may be below zero though no number is */
    bool exceeds_int, exceeds_uint;
} LiteralFacts;

static void gather_facts(Checker *checker, const Expr *expr, LiteralFacts *facts)
{
    context_check_stack(checker->ctx, expr->span);
    for (const Scalar scalar = expr->type->scalar;
         type_is_numeric(expr->type) && expr->type->scalar == scalar;) {
        switch (expr->kind) {
        case EXPR_CONSTANT:
            for (uint32_t i = 0; i < expr->type->scalar_count; i++) {
                Bits value = expr->constant[i];
                facts->exceeds_int |= fold_wrap(SCALAR_INT, value) != value;
                facts->exceeds_uint |= fold_wrap(SCALAR_UINT, value) != value;
            }
            return;
        case EXPR_INTRINSIC:
            facts->computes = facts->needs_sign = true;
            for (uint32_t i = 0; i < expr->argument_count; i++) {
                if (type_is_literal(expr->arguments[i]->type))
                    gather_facts(checker, expr->arguments[i], facts);
            }
            return;
        case EXPR_CONDITIONAL:
        case EXPR_SELECT:
            gather_facts(checker, expr->right, facts);
            expr = expr->extra;
            continue;
        case EXPR_COMMA: expr = expr->right; continue;
        case EXPR_BINARY:
            facts->computes = true;
            facts->negates |= expr->op == OP_SUBTRACT;
            facts->needs_sign |=
                expr->op == OP_DIVIDE || expr->op == OP_REMAINDER || expr->op == OP_SHIFT_RIGHT;
            gather_facts(checker, expr->right, facts);
            break;
        case EXPR_UNARY: facts->computes = facts->negates = true; break;
        default: break;
        }
        expr = expr->left;
    }
}

static Scalar natural_scalar(const Expr *expr, LiteralFacts facts)
{
    if (expr->type->scalar == SCALAR_LITERAL_FLOAT)
        return SCALAR_FLOAT;
    if (!facts.exceeds_int)
        return SCALAR_INT;
    return facts.exceeds_uint || facts.negates ? SCALAR_INT64 : SCALAR_UINT;
}

/* The type to compute in, for a result that is wanted as `wanted`. */
static Scalar working_scalar(const Expr *expr, LiteralFacts facts, Scalar wanted)
{
    if (!facts.computes)
        return wanted;
    if (expr->type->scalar == SCALAR_LITERAL_FLOAT)
        return scalar_is_float(wanted) ? wanted : SCALAR_FLOAT;
    if (wanted == SCALAR_INT64 || wanted == SCALAR_UINT64)
        return facts.needs_sign ? SCALAR_INT64 : wanted;
    if ((wanted == SCALAR_INT || wanted == SCALAR_UINT) && !facts.needs_sign)
        return wanted;
    return natural_scalar(expr, facts);
}

static Expr *retype_constant(Checker *checker, const Expr *expr, Scalar scalar)
{
    Bits *values;
    const Type *type = type_with_scalar(expr->type, scalar);
    Expr *result = expr_new_constant(checker, type, expr->span, &values);
    for (uint32_t i = 0; i < type->scalar_count; i++)
        values[i] = fold_convert(expr->type->scalar, scalar, expr->constant[i]);
    return result;
}

static Expr *push_scalar_down(Checker *checker, Expr *expr, Scalar scalar);

/* Changes `call`. An intrinsic that does not take the scalar computes in float or int. */
static Expr *push_into_call(Checker *checker, Expr *call, Scalar scalar)
{
    const Type *wanted = call->type;
    if (!(call->intrinsic->types >> scalar & 1))
        scalar = scalar_is_float(scalar) ? SCALAR_FLOAT : SCALAR_INT;
    Expr **arguments = expr_list_new(checker, call->argument_count);
    for (uint32_t i = 0; i < call->argument_count; i++) {
        Expr *argument = call->arguments[i];
        bool is_literal = type_is_literal(argument->type);
        arguments[i] = is_literal ? push_scalar_down(checker, argument, scalar) : argument;
    }
    call->arguments = arguments;
    call->type = type_with_scalar(wanted, scalar);
    return convert_unchecked(checker, call, wanted);
}

/* Copies the nodes that it changes, because overload resolution may try a tree more than once. */
static Expr *push_scalar_down(Checker *checker, Expr *expr, Scalar scalar)
{
    context_check_stack(checker->ctx, expr->span);
    const Scalar literal = expr->type->scalar;
    Expr *root = expr;
    for (Expr **link = &root;;) {
        expr = *link;
        if (expr->kind == EXPR_CONSTANT || expr->type->scalar != literal) {
            *link = retype_literal(checker, expr, scalar);
            return root;
        }
        *link = expr = expr_copy(checker, expr);
        expr->type = type_with_scalar(expr->type, scalar);
        switch (expr->kind) {
        case EXPR_INTRINSIC: *link = push_into_call(checker, expr, scalar); return root;
        case EXPR_CONDITIONAL:
        case EXPR_SELECT:
            expr->right = push_scalar_down(checker, expr->right, scalar);
            link = &expr->extra;
            break;
        case EXPR_COMMA: link = &expr->right; break;
        case EXPR_BINARY:
            expr->right = push_scalar_down(checker, expr->right, scalar);
            link = &expr->left;
            break;
        default:
            if (!type_is_literal(expr->left->type))
                return root;
            link = &expr->left;
            break;
        }
    }
}

Expr *retype_literal(Checker *checker, Expr *expr, Scalar scalar)
{
    if (expr->kind == EXPR_CONSTANT)
        return retype_constant(checker, expr, scalar);
    LiteralFacts facts = {0};
    gather_facts(checker, expr, &facts);
    expr = push_scalar_down(checker, expr, working_scalar(expr, facts, scalar));
    return convert_unchecked(checker, expr, type_with_scalar(expr->type, scalar));
}

Scalar literal_natural_scalar(Checker *checker, const Expr *expr)
{
    LiteralFacts facts = {0};
    gather_facts(checker, expr, &facts);
    return natural_scalar(expr, facts);
}

Expr *expr_settle(Checker *checker, Expr *expr)
{
    if (expr->type->kind == TYPE_HEAP)
        return EXPR_FAILURE(checker, expr->span, DIAG_BAD_CONVERSION,
                            "a descriptor heap's element has no type of its own; assign it to a "
                            "resource or sampler variable first");
    if (!type_is_literal(expr->type))
        return expr;
    return push_scalar_down(checker, expr, literal_natural_scalar(checker, expr));
}

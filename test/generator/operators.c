/* Makes up uses of operators and intrinsics. */
#include "test/generator/generator.h"

Operator random_arithmetic(Generator *g, Scalar scalar)
{
    if (chance(g, 35))
        return chance(g, 60) ? ADD : SUBTRACT;
    Operator last = scalar == DOUBLE ? DIVIDE : is_float(scalar) ? REMAINDER : SHIFT_RIGHT;
    return (Operator)(ADD + below(g, last - ADD + 1));
}

Expr *random_right_operand(Generator *g, Operator op, const Type *type, int depth)
{
    static const int divisors[] = {1, 2, 2, 4, -2};
    bool divides = op == DIVIDE || op == REMAINDER;
    if (divides && (is_float(type->scalars[0]) || chance(g, 40)))
        return make_number(g, type, ONE_OF(g, divisors));
    const Type *own = chance(g, 25) ? scalar_type(type->scalars[0]) : type;
    Expr *expr = random_expr(g, own, depth - 1);
    return make_cast(g, type, divides ? make_with_number(g, BIT_OR, expr, 1) : expr);
}

static Expr *random_binary(Generator *g, Operator op, const Type *type, int depth)
{
    Expr *left = random_expr(g, type, depth - 1);
    return make_operation(g, op, left, random_right_operand(g, op, type, depth));
}

static Expr *random_logic(Generator *g, const Type *type, int depth)
{
    Operator op = chance(g, 50) ? AND : OR;
    unsigned roll = below(g, 100);
    if (roll < 55) {
        Scalar scalar = random_scalar(g);
        op = (Operator)(EQUAL + below(g, GREATER_EQUAL - EQUAL + 1));
        return random_binary(g, op, with_scalar(type, scalar), depth);
    }
    if (roll < 65)
        return make_operation(g, NOT, random_expr(g, type, depth - 1), NULL);
    if (roll < 72 || type->shape != SCALAR)
        return random_binary(g, op, type, depth);
    Expr *expr;
    if (roll < 80) {
        Expr *operand = random_expr(g, random_numeric_type(g, BOOL), depth - 1);
        expr = named(make(g, REDUCTION, type, operand, NULL), op == AND ? "all" : "any");
    } else {
        Expr *left = random_condition(g, depth - 1);
        expr = make(g, SHORT_CIRCUIT, type, left, random_condition(g, depth - 1));
    }
    expr->op = op;
    return expr;
}

Expr *random_condition(Generator *g, int depth)
{
    if (depth > 0)
        return chance(g, 75) ? random_logic(g, scalar_type(BOOL), depth)
                             : random_expr(g, scalar_type(BOOL), depth);
    Expr *number = random_expr(g, scalar_type(INT), 0);
    return make_cast(g, scalar_type(BOOL), make_with_number(g, BIT_AND, number, 1 + below(g, 2)));
}

/* Sets of scalars. */
enum {
    SHORT_FLOATS = 1 << HALF | 1 << FLOAT,
    FLOATS = SHORT_FLOATS | 1 << DOUBLE,
    SIGNED = FLOATS | 1 << INT16 | 1 << INT | 1 << INT64,
    NUMBERS = SIGNED | 1 << UINT16 | 1 << UINT | 1 << UINT64,
};

static const struct Intrinsic {
    Operator op;
    unsigned operand_count, scalars;
} intrinsics[] = {
    {NEGATE, 1, NUMBERS},       {COMPLEMENT, 1, NUMBERS & ~FLOATS},
    {ABS, 1, SIGNED},           {FLOOR, 1, SHORT_FLOATS},
    {CEIL, 1, SHORT_FLOATS},    {TRUNC, 1, SHORT_FLOATS},
    {FRAC, 1, SHORT_FLOATS},    {SATURATE, 1, FLOATS},
    {COUNT_BITS, 1, 1 << UINT}, {REVERSE_BITS, 1, 1 << UINT},
    {STEP, 2, SHORT_FLOATS},    {MIN, 2, NUMBERS},
    {MAX, 2, NUMBERS},          {MAD, 3, NUMBERS},
    {CLAMP, 3, NUMBERS},        {LERP, 3, SHORT_FLOATS},
};

/* Its bounds cannot cross, so a compiler may saturate instead. */
static Expr *random_unit_clamp(Generator *g, const Type *type, int depth)
{
    Expr *value = random_expr(g, type, depth - 1);
    Expr *low = make_operation(g, SATURATE, random_expr(g, type, depth - 1), NULL);
    Expr *high = make_number(g, type, 1), *expr = make_operation(g, CLAMP, value, low);
    APPEND(expr->operands, high);
    return expr;
}

Expr *random_operation(Generator *g, const Type *type, int depth)
{
    Scalar scalar = type->scalars[0];
    if (scalar == BOOL)
        return random_logic(g, type, depth);
    if (is_float(scalar) && chance(g, 6))
        return random_unit_clamp(g, type, depth);
    if (chance(g, 70)) {
        Expr *binary = random_binary(g, random_arithmetic(g, scalar), type, depth);
        if (binary->kind == OPERATION && chance(g, 40))
            binary->spelling = BY_OPCODE;
        return binary;
    }
    const struct Intrinsic *intrinsic;
    do
        intrinsic = &ONE_OF(g, intrinsics);
    while (!(intrinsic->scalars >> scalar & 1));
    Expr *expr = make_operation(g, intrinsic->op, random_expr(g, type, depth - 1), NULL);
    while (expr->operands.count < intrinsic->operand_count) {
        Expr *operand = random_expr(g, type, depth - 1);
        APPEND(expr->operands, operand);
    }
    return expr;
}

Expr *random_linear_algebra(Generator *g, const Type *type, int depth)
{
    Scalar scalar = type->scalars[0];
    if (type->shape == MATRIX && chance(g, 50)) {
        Expr *operand = random_expr(g, matrix_type(scalar, type->columns, type->rows), depth - 1);
        return named(make(g, TRANSPOSE, type, operand, NULL), "transpose");
    }
    if (scalar == BOOL || type->count > 6 || is_long_vector(type) ||
        (type->shape != SCALAR && type->columns == 1))
        return NULL;
    unsigned inner = chance(g, 70) ? 2 : type->shape == SCALAR && chance(g, 30) ? 5 : 3;
    const Type *left = vector_type(scalar, inner), *right = left;
    if (type->shape == MATRIX || (type->shape == VECTOR && chance(g, 50)))
        right = matrix_type(scalar, inner, type->columns);
    if (type->shape == MATRIX || (type->shape == VECTOR && right == left))
        left = matrix_type(scalar, type->length, inner);
    Expr *first = random_expr(g, left, depth - 1);
    Expr *product = make(g, PRODUCT, type, first, random_expr(g, right, depth - 1));
    return named(product, left == right ? "dot" : "mul");
}

/* Keeps the sign and the top of the fraction, for a float between 2 and 4 in size. */
static Expr *float_bits(Generator *g, const Type *type, Scalar scalar, int64_t mask, int depth)
{
    Expr *bits = random_expr(g, with_scalar(type, scalar), depth - 1);
    bits = make_with_number(g, BIT_AND, bits, mask);
    return make_with_number(g, BIT_OR, bits, scalar == UINT16 ? 0x4000 : 0x40000000);
}

/* Lavapipe takes a choice between the integer 0 and the bits of -1.0 for one between floats, and
 * gives the bits of -0.0. So what was a float gets its lowest bit flipped. */
static Expr *disguise(Generator *g, Expr *cast, Scalar from)
{
    return is_float(from) ? make_with_number(g, BIT_XOR, cast, 1) : cast;
}

static Expr *random_repack(Generator *g, const Type *type, int depth)
{
    Scalar from = random_scalar(g);
    unsigned bits = type->count * width_of(type->scalars[0]), length = bits / width_of(from);
    if (from == BOOL || bits % width_of(from) || length > 8)
        return NULL;
    const Type *source = numbers_type(from, length);
    Expr *expr = make(g, REPACK, type, random_expr(g, source, depth - 1), NULL);
    return disguise(g, named(expr, format("vk::bit_cast<%s>", type->name)), from);
}

Expr *random_bit_cast(Generator *g, const Type *type, int depth)
{
    static const struct {
        const char *name;
        Scalar sources[2];
    } casts[SCALAR_COUNT] = {
        [INT16] = {"asint16", {UINT16, HALF}},    [UINT16] = {"asuint16", {INT16, HALF}},
        [INT] = {"asint", {UINT, FLOAT}},         [UINT] = {"asuint", {INT, FLOAT}},
        [HALF] = {"asfloat16", {UINT16, UINT16}}, [FLOAT] = {"asfloat", {INT, UINT}},
        [DOUBLE] = {"asdouble", {UINT, UINT}},
    };
    Scalar to = type->scalars[0], from = ONE_OF(g, casts[to].sources);
    if (is_integer(to) && type->shape != MATRIX && (!casts[to].name || chance(g, 40)))
        return random_repack(g, type, depth);
    if (!casts[to].name)
        return NULL;
    Expr *low = to == DOUBLE ? make_number(g, with_scalar(type, UINT), 0) : NULL;
    int64_t mask = to == HALF ? 0x8380 : to == FLOAT ? 0x80700000 : 0x800E0000;
    Expr *operand = is_float(to) ? float_bits(g, type, from, mask, depth)
                                 : random_expr(g, with_scalar(type, from), depth - 1);
    return disguise(g, named(make(g, BIT_CAST, type, low, operand), casts[to].name), from);
}

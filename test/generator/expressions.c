/* Makes up expressions of a given type. Most are well defined by construction; the evaluator finds
 * the others. A depth of 0 gives a leaf, and a lower one a leaf without a computed index. */
#include "test/generator/generator.h"

static Expr *named(Expr *expr, const char *intrinsic)
{
    expr->text = intrinsic;
    return expr;
}

static Expr *make_pair(Generator *g, ExprKind kind, const Type *type, const Type *left,
                       const Type *right, int depth)
{
    Expr *first = random_expr(g, left, depth - 1);
    return make(g, kind, type, first, random_expr(g, right, depth - 1));
}

/* Conversions */

static bool can_cast(const Type *from, const Type *to)
{
    if (from->shape == SCALAR)
        return true;
    if (from->shape == MATRIX && to->shape == MATRIX)
        return from->rows >= to->rows && from->columns >= to->columns;
    if (from->shape != to->shape && is_numeric(from) && is_numeric(to) && to->shape != SCALAR)
        return from->count == to->count;
    return from->shape != BUFFER && from->count >= to->count;
}

static Expr *convert(Generator *g, Expr *expr, const Type *type)
{
    while (!can_cast(expr->type, type))
        expr = random_part(g, expr, false, -1);
    Scalar from = expr->type->scalars[0], to = type->scalars[0];
    if (is_numeric(expr->type) && is_integer(from) && is_float(to) && chance(g, 80))
        expr = make_with_number(g, REMAINDER, expr, 8);
    if (is_numeric(expr->type) && is_float(from) && to != BOOL && !scalar_traits[to].is_signed)
        expr = make_operation(g, ABS, expr, NULL);
    return make_cast(g, type, expr);
}

/* Keeps the sign and the top of the fraction, for a float between 2 and 4 in size. */
static Expr *float_bits(Generator *g, const Type *type, Scalar scalar, int64_t mask, int depth)
{
    Expr *bits = random_expr(g, with_scalar(type, scalar), depth - 1);
    bits = make_with_number(g, BIT_AND, bits, mask);
    return make_with_number(g, BIT_OR, bits, scalar == UINT16 ? 0x4000 : 0x40000000);
}

static Expr *random_bit_cast(Generator *g, const Type *type, int depth)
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
    if (!casts[to].name)
        return NULL;
    Expr *low = to == DOUBLE ? make_number(g, with_scalar(type, UINT), 0) : NULL;
    int64_t mask = to == HALF ? 0x8380 : to == FLOAT ? 0x80700000 : 0x800E0000;
    Expr *operand = is_float(to) ? float_bits(g, type, from, mask, depth)
                                 : random_expr(g, with_scalar(type, from), depth - 1);
    return named(make(g, BIT_CAST, type, low, operand), casts[to].name);
}

/* Leaves */

Expr *random_input(Generator *g, const Type *type)
{
    if (type->shape == BUFFER)
        return make_name(g, ONE_OF(g, g->program->buffers));
    bool wants_small = !is_numeric(type) || is_float(type->scalars[0]);
    unsigned length = type->shape == VECTOR ? type->length : 1;
    Expr *expr = make_pick(g, make_name(g, g->program->input),
                           length == 1 ? scalar_type(INT) : vector_type(INT, length), 0, ".");
    for (unsigned i = 0; i < length; i++) {
        expr->picks[i] = (uint8_t)below(g, wants_small ? 2 : 4);
        expr->text = format("%s%c", expr->text, "xyzw"[expr->picks[i]]);
    }
    return make_cast(g, type, expr);
}

static Expr *random_literal(Generator *g, const Type *type)
{
    Scalar scalar = type->scalars[0];
    if (type->shape == SCALAR || !is_numeric(type) || chance(g, 40))
        return make_cast(g, type, make_literal(g, scalar, random_cell(g, scalar)));
    Expr *expr = make(g, CONSTRUCT, type, NULL, NULL);
    for (unsigned i = 0; i < type->count; i++) {
        Expr *part = make_literal(g, scalar, random_cell(g, scalar));
        APPEND(expr->operands, part);
    }
    return expr;
}

static Expr *random_leaf(Generator *g, const Type *type, int depth)
{
    unsigned roll = below(g, 100);
    if (roll < 18 && type->shape != BUFFER)
        return random_literal(g, type);
    Expr *place = roll < 75 ? find_place(g, type, false, depth) : NULL;
    if (place)
        return place;
    if (roll < 28 || type->shape == BUFFER)
        return random_input(g, type);
    return convert(g, random_place(g, false, depth), type);
}

/* Operators */

static Operator random_arithmetic(Generator *g, Scalar scalar)
{
    if (chance(g, 35))
        return chance(g, 60) ? ADD : SUBTRACT;
    Operator last = scalar == DOUBLE ? DIVIDE : is_float(scalar) ? REMAINDER : SHIFT_RIGHT;
    return (Operator)(ADD + below(g, last - ADD + 1));
}

static Expr *random_right_operand(Generator *g, Operator op, const Type *type, int depth)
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
        op = (Operator)(EQUAL + below(g, scalar == BOOL ? 2 : 6));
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

static Expr *random_operation(Generator *g, const Type *type, int depth)
{
    Scalar scalar = type->scalars[0];
    if (scalar == BOOL)
        return random_logic(g, type, depth);
    if (chance(g, 75))
        return random_binary(g, random_arithmetic(g, scalar), type, depth);
    if (chance(g, 40))
        return random_binary(g, chance(g, 50) ? MIN : MAX, type, depth);
    const Operator unary[] = {NEGATE, scalar_traits[scalar].is_signed ? ABS : NEGATE,
                              is_integer(scalar) ? COMPLEMENT
                              : scalar == DOUBLE ? NEGATE
                                                 : FLOOR};
    Operator op = ONE_OF(g, unary);
    return make_operation(g, op, random_expr(g, type, depth - 1), NULL);
}

static Expr *random_choice(Generator *g, const Type *type, int depth)
{
    bool selects = chance(g, 50);
    Expr *condition = selects && is_numeric(type) && chance(g, 70)
                          ? random_expr(g, with_scalar(type, BOOL), depth - 1)
                          : random_condition(g, depth - 1);
    Expr *first = random_expr(g, type, depth - 1), *second = random_expr(g, type, depth - 1);
    Expr *expr = named(make(g, selects ? SELECT : CONDITIONAL, type, condition, first), "select");
    APPEND(expr->operands, second);
    return expr;
}

static Expr *random_linear_algebra(Generator *g, const Type *type, int depth)
{
    Scalar scalar = type->scalars[0];
    if (type->shape == MATRIX && chance(g, 50)) {
        Expr *operand = random_expr(g, matrix_type(scalar, type->columns, type->rows), depth - 1);
        return named(make(g, TRANSPOSE, type, operand, NULL), "transpose");
    }
    if (scalar == BOOL || type->count > 6 || (type->shape != SCALAR && type->columns == 1))
        return NULL;
    unsigned inner = chance(g, 70) ? 2 : 3;
    const Type *left = vector_type(scalar, inner), *right = left;
    if (type->shape == MATRIX || (type->shape == VECTOR && chance(g, 50)))
        right = matrix_type(scalar, inner, type->columns);
    if (type->shape == MATRIX || (type->shape == VECTOR && right == left))
        left = matrix_type(scalar, type->length, inner);
    return named(make_pair(g, PRODUCT, type, left, right, depth), left == right ? "dot" : "mul");
}

static Expr *random_list(Generator *g, ExprKind kind, const Type *type, int depth)
{
    Expr *expr = make(g, kind, type, NULL, NULL);
    for (unsigned used = 0; used < type->count;) {
        Scalar scalar = chance(g, 85) ? type->scalars[used] : random_scalar(g);
        const Type *part =
            kind == CONSTRUCT || chance(g, 70) ? random_numeric_type(g, scalar) : random_type(g);
        if (part->count > type->count - used || part->shape == BUFFER)
            continue;
        Expr *operand = random_expr(g, part, type->count > 4 ? -1 : depth - 1);
        APPEND(expr->operands, operand);
        used += part->count;
    }
    return expr;
}

Expr *random_initializer(Generator *g, const Type *type, int depth)
{
    if (type->shape != SCALAR && type->shape != BUFFER && chance(g, is_numeric(type) ? 20 : 70))
        return random_list(g, INITIALIZER_LIST, type, depth);
    return random_expr(g, type, depth);
}

/* Side effects */

Expr *random_update(Generator *g, int depth)
{
    Expr *target = random_place(g, true, depth);
    const Type *type = target->type;
    if (!is_numeric(type) || type->scalars[0] == BOOL || chance(g, 40))
        return make_update(g, ASSIGN, NO_OPERATOR, target, random_expr(g, type, depth));
    if (chance(g, 25)) {
        ExprKind kind = chance(g, 50) ? PREFIX : POSTFIX;
        return make_update(g, kind, chance(g, 50) ? ADD : SUBTRACT, target, NULL);
    }
    Operator op = random_arithmetic(g, type->scalars[0]);
    return make_update(g, ASSIGN, op, target, random_right_operand(g, op, type, depth + 1));
}

/* Declares a variable if none suits. */
static Expr *output_argument(Generator *g, const Type *type, int depth)
{
    if (is_numeric(type) && chance(g, 15))
        type = with_scalar(type, random_scalar(g));
    Expr *place = find_place(g, type, true, depth - 1);
    return as_target(place ? place
                           : make_name(g, add_variable(g, type, LOCAL, random_input(g, type))));
}

Expr *random_call(Generator *g, Function *function, int depth)
{
    Expr *expr = make(g, CALL, function->result, NULL, NULL);
    expr->function = function;
    g->budget--;
    for (size_t i = 0; i < function->parameters.count; i++) {
        const Variable *parameter = function->parameters.items[i];
        Expr *argument = i == 0 && function->takes_hash ? as_target(make_name(g, g->hash))
                         : parameter->storage == IN     ? random_expr(g, parameter->type, depth - 1)
                                                    : output_argument(g, parameter->type, depth);
        APPEND(expr->operands, argument);
    }
    if (function->owner) {
        Expr *object = output_argument(g, function->owner, depth);
        APPEND(expr->operands, object);
    }
    return expr;
}

static Expr *random_effect(Generator *g, const Type *type, int depth)
{
    if (!g->function)
        return NULL;
    Expr *effect = g->functions.count && g->budget > 0 && chance(g, 55)
                       ? random_call(g, ONE_IN(g, g->functions), depth)
                       : random_update(g, depth - 1);
    if (same_type(effect->type, type))
        return effect;
    if (effect->type->shape == VOID || type->shape == BUFFER || chance(g, 10))
        return make(g, COMMA, type, effect, random_expr(g, type, depth - 1));
    return convert(g, effect, type);
}

/* NULL if the kind drawn does not suit the type. */
static Expr *try_expr(Generator *g, const Type *type, int depth)
{
    unsigned roll = below(g, 100);
    if (roll < 14)
        return random_leaf(g, type, depth);
    if (roll < 26)
        return random_choice(g, type, depth);
    if (roll < 38)
        return random_effect(g, type, depth);
    if (roll < 48 && type->shape != BUFFER)
        return convert(g, random_expr(g, random_type(g), depth - 1), type);
    if (!is_numeric(type))
        return NULL;
    if (roll < 56)
        return type->shape == SCALAR ? NULL : random_list(g, CONSTRUCT, type, depth);
    if (roll < 61)
        return random_bit_cast(g, type, depth);
    if (roll < (type->shape == MATRIX ? 74U : 65U))
        return random_linear_algebra(g, type, depth);
    return random_operation(g, type, depth);
}

Expr *random_expr(Generator *g, const Type *type, int depth)
{
    Expr *expr = depth <= 0 ? random_leaf(g, type, depth) : NULL;
    while (!expr)
        expr = try_expr(g, type, depth);
    return expr;
}

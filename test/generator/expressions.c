/* Makes up expressions of a given type. Most are well defined by construction; the evaluator finds
 * the others. A depth of 0 gives a leaf, and a lower one a leaf without a computed index. */
#include "test/generator/generator.h"

/* Conversions */

static bool can_cast(const Type *from, const Type *to)
{
    if (from->shape == SCALAR || same_type(from, to))
        return true;
    if (from->is_opaque)
        return false;
    if (to->has_bit_fields) /* it takes a scalar for each field, and uses one for each two */
        return false;
    if (from->shape == MATRIX && to->shape == MATRIX)
        return from->rows >= to->rows && from->columns >= to->columns;
    if (from->shape != to->shape && is_numeric(from) && is_numeric(to) && to->shape != SCALAR)
        return from->count == to->count;
    return from->count >= to->count;
}

Expr *random_conversion(Generator *g, Expr *expr, const Type *type)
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

/* Leaves */

Expr *random_input(Generator *g, const Type *type)
{
    if (type->is_opaque)
        return random_opaque(g, type, -1);
    bool wants_small = !is_numeric(type) || is_float(type->scalars[0]);
    unsigned length = type->shape == VECTOR && !is_long_vector(type) ? type->length : 1;
    Expr *expr = make_pick(g, make_name(g, visible_input(g)), numbers_type(INT, length), 0, ".");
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
    Expr *stored = find_stored_record(g, type, depth);
    if (stored)
        return stored;
    unsigned roll = below(g, 100);
    if (roll < 18)
        return type->is_opaque ? random_opaque(g, type, depth) : random_literal(g, type);
    Expr *place = roll < 75 ? find_place(g, type, false, depth) : NULL;
    if (place)
        return place;
    if (type->is_opaque)
        return random_opaque(g, type, depth);
    if (roll < 28)
        return random_input(g, type);
    if (g->program->bytes && sees_globals(g) && chance(g, 25)) {
        place = random_bytes(g, depth);
        return random_conversion(g, make(g, LOAD, place->type, place, NULL), type);
    }
    return random_conversion(g, random_place(g, false, depth), type);
}

/* Compounds */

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

static Expr *random_list(Generator *g, ExprKind kind, const Type *type, int depth)
{
    Expr *expr = make(g, kind, type, NULL, NULL);
    for (unsigned used = 0; used < type->count;) {
        Scalar scalar = chance(g, 85) ? type->scalars[used] : random_scalar(g);
        const Type *part =
            kind == CONSTRUCT || chance(g, 70) ? random_numeric_type(g, scalar) : random_type(g);
        if (part->count > type->count - used || part->is_opaque || part->has_bit_fields)
            continue;
        Expr *operand = random_expr(g, part, type->count > 4 ? -1 : depth - 1);
        APPEND(expr->operands, operand);
        used += part->count;
    }
    return expr;
}

/* Computes more components than it uses. */
static Expr *random_excerpt(Generator *g, const Type *type, int depth)
{
    const Type *wide = random_numeric_type(g, type->scalars[0]);
    if (type->shape == MATRIX || wide->shape == SCALAR || is_long_vector(type) ||
        (is_long_vector(wide) && type->shape != SCALAR))
        return NULL;
    Expr *whole = random_expr(g, wide, depth);
    return same_type(wide->element, type) && (is_long_vector(wide) || chance(g, 50))
               ? random_element(g, whole, depth - 1)
               : random_swizzle(g, whole, type->count, false);
}

/* Arithmetic between its swizzles and constructors keeps them from folding into one another. */
Expr *random_weave(Generator *g, Scalar scalar, unsigned length, int depth)
{
    const Type *type = numbers_type(scalar, length);
    Expr *expr;
    if (depth == 0) {
        expr = random_input(g, type);
    } else if (length == 1 || chance(g, 30)) {
        Expr *whole = random_weave(g, scalar, 2 + below(g, 3), depth - 1);
        expr = random_swizzle(g, whole, length, false);
    } else {
        unsigned first_length = 1 + below(g, length - 1);
        Expr *first = random_weave(g, scalar, first_length, depth - 1);
        Expr *second = random_weave(g, scalar, length - first_length, depth - 1);
        expr = make(g, CONSTRUCT, type, first, second);
    }
    Operator op = chance(g, 50) ? ADD : SUBTRACT;
    return make_operation(g, op, expr, random_input(g, type));
}

/* A list counts each bit-field, where a value has a cell for each two. */
Expr *random_initializer(Generator *g, const Type *type, int depth)
{
    if (type->is_opaque && type->shape == STRUCT && chance(g, 50))
        return random_opaque_list(g, type, depth);
    Expr *copy = find_copy(g, type);
    if (copy)
        return !type->has_bit_fields && chance(g, 25) ? list_members(g, copy) : copy;
    unsigned percent = is_numeric(type) || g->program->family->favours_resources ? 20 : 70;
    if (type->shape != SCALAR && !type->is_opaque && !type->has_bit_fields && chance(g, percent))
        return random_list(g, INITIALIZER_LIST, type, depth);
    return random_expr(g, type, depth);
}

/* NULL if the kind drawn does not suit the type. */
static Expr *try_expr(Generator *g, const Type *type, int depth)
{
    if (chance(g, g->mix.effects))
        return random_effect(g, type, depth);
    unsigned roll = below(g, 100);
    if (roll < 15)
        return random_leaf(g, type, depth);
    if (roll < 28)
        return random_choice(g, type, depth);
    if (roll < 39 && !type->is_opaque)
        return random_conversion(g, random_expr(g, random_type(g), depth - 1), type);
    if (!is_numeric(type))
        return NULL;
    if (roll < 46)
        return random_excerpt(g, type, depth);
    if (roll < 54)
        return type->shape == SCALAR ? NULL : random_list(g, CONSTRUCT, type, depth);
    if (roll < 59)
        return random_bit_cast(g, type, depth);
    if (roll < (type->shape == MATRIX ? 72U : 63U))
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

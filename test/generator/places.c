/* Chooses variables and parts of them. */
#include "test/generator/generator.h"

enum { PLACE_ATTEMPTS = 6 };

/* A target names no component twice. */
static Expr *random_swizzle(Generator *g, Expr *whole, bool is_target)
{
    const Type *from = whole->type;
    unsigned longest = is_target && from->count < 4 ? from->count : 4;
    unsigned length = 1 + below(g, longest), taken = 0;
    const Type *type =
        length == 1 ? scalar_type(from->scalars[0]) : vector_type(from->scalars[0], length);
    const char *letters = chance(g, 80) ? "xyzw" : "rgba";
    unsigned base = below(g, 2);
    Expr *expr = make_pick(g, whole, type, 0, ".");
    for (unsigned i = 0; i < length; i++) {
        unsigned cell = below(g, from->count);
        while (is_target && taken >> cell & 1)
            cell = (cell + 1) % from->count;
        taken |= 1U << cell;
        expr->picks[i] = (uint8_t)cell;
        expr->text = from->shape == MATRIX
                         ? format("%s_%s%u%u", expr->text, base ? "" : "m",
                                  cell / from->columns + base, cell % from->columns + base)
                         : format("%s%c", expr->text, letters[cell]);
    }
    return expr;
}

/* The member or element that holds a cell, whose number it makes relative to that part. */
static Expr *part_holding(Generator *g, Expr *whole, unsigned *cell)
{
    const Type *type = whole->type, *part = type->element;
    if (type->shape == BUFFER) {
        Expr *index = make_number(g, scalar_type(UINT), below(g, type->length));
        *cell = below(g, part->count);
        return make(g, INDEX, part, whole, index);
    }
    for (unsigned index = 0, first = 0;; index++, first += part->count) {
        if (type->shape == STRUCT)
            part = type->members.items[index].type;
        if (*cell < first + part->count) {
            *cell -= first;
            return make_pick(g, whole, part, first,
                             format(type->shape == STRUCT ? ".m%u" : "[%u]", index));
        }
    }
}

Expr *scalar_at(Generator *g, Expr *whole, unsigned cell)
{
    while (whole->type->shape != SCALAR)
        whole = part_holding(g, whole, &cell);
    return whole;
}

Expr *random_part(Generator *g, Expr *whole, bool is_target, int depth)
{
    const Type *type = whole->type;
    if (type->shape == SCALAR || (is_numeric(type) && chance(g, 55)))
        return random_swizzle(g, whole, is_target);
    if (type->shape == STRUCT || depth < 0 || chance(g, 50))
        return part_holding(g, whole, &(unsigned){below(g, type->count)});
    Expr *index = random_expr(g, scalar_type(UINT), depth > 0 ? depth - 1 : -1);
    index = make_with_number(g, REMAINDER, index, type->length);
    if (chance(g, 30))
        index = make_cast(g, scalar_type(INT), index);
    return make(g, INDEX, type->element, whole, index);
}

/* Favours recent variables. */
static Expr *random_root(Generator *g, bool is_target)
{
    if (g->function && g->function->owner && chance(g, 35))
        return make(g, THIS, g->function->owner, NULL, NULL);
    for (;;) {
        unsigned count = (unsigned)g->scope.count;
        unsigned a = below(g, count), b = below(g, count);
        Variable *variable = g->scope.items[a > b ? a : b];
        if (!is_target || !variable->is_read_only)
            return make_name(g, variable);
        if (variable->type->shape == BUFFER)
            return random_part(g, make_name(g, variable), true, 0);
    }
}

static Expr *descend(Generator *g, Expr *expr, const Type *goal, bool is_target, int depth)
{
    static const unsigned percents[] = {
        [SCALAR] = 3, [VECTOR] = 45, [MATRIX] = 65, [ARRAY] = 80, [STRUCT] = 85, [BUFFER] = 75,
    };
    while (!(goal && same_type(expr->type, goal)) && chance(g, percents[expr->type->shape]))
        expr = random_part(g, expr, is_target, depth);
    return expr;
}

Expr *random_place(Generator *g, bool is_target, int depth)
{
    return descend(g, random_root(g, is_target), NULL, is_target, depth);
}

Expr *find_place(Generator *g, const Type *type, bool is_target, int depth)
{
    for (unsigned i = 0; i < PLACE_ATTEMPTS; i++) {
        Expr *expr = descend(g, random_root(g, is_target), type, is_target, depth);
        if (same_type(expr->type, type))
            return expr;
    }
    return NULL;
}

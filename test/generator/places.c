/* Chooses variables and parts of them. */
#include "test/generator/generator.h"

enum { PLACE_ATTEMPTS = 6 };

Variable *visible_input(const Generator *g)
{
    return g->function && g->function->input ? g->function->input : g->program->input;
}

bool sees_globals(const Generator *g)
{
    return visible_input(g) == g->program->input;
}

/* A target names no component twice. */
Expr *random_swizzle(Generator *g, Expr *whole, unsigned length, bool is_target)
{
    const Type *from = whole->type;
    unsigned taken = 0;
    const Type *type = numbers_type(from->scalars[0], length);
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

Expr *pick_member(Generator *g, Expr *whole, unsigned index, unsigned first)
{
    Member member = whole->type->members.items[index];
    bool is_second = member.low_bits && chance(g, 50);
    Expr *expr = make_pick(g, whole, member.type, first, format(".%c%u", "mn"[is_second], index));
    if (member.low_bits)
        expr->field = bit_field_in(whole->type, first, is_second);
    return expr;
}

/* The member or element that holds a cell, whose number it makes relative to that part. */
static Expr *part_holding(Generator *g, Expr *whole, unsigned *cell)
{
    const Type *type = whole->type, *part = type->element;
    if (type->shape == TICKET)
        return redeem_ticket(g, whole);
    if (type->shape == RESOURCE) {
        Expr *index = make_number(g, scalar_type(UINT), below(g, type->length));
        *cell = below(g, part->count);
        return index_resource(g, whole, index);
    }
    if (type->is_divided && type->shape != STRUCT) {
        *cell %= part->count;
        return make(g, INDEX, part, whole, make_thread(g));
    }
    for (unsigned index = 0, first = 0;; index++, first += part->count) {
        if (type->shape == STRUCT)
            part = type->members.items[index].type;
        if (*cell < first + part->count) {
            *cell -= first;
            return type->shape == STRUCT ? pick_member(g, whole, index, first)
                                         : make_pick(g, whole, part, first, format("[%u]", index));
        }
    }
}

Expr *scalar_at(Generator *g, Expr *whole, unsigned cell)
{
    while (whole->type->shape != SCALAR)
        whole = part_holding(g, whole, &cell);
    return whole;
}

Expr *random_element(Generator *g, Expr *whole, int depth)
{
    const Type *type = whole->type;
    if (type->is_descriptor_array)
        return random_descriptor(g, whole, depth);
    if (type->shape == STRUCT || type->shape == TICKET || type->is_divided || depth < 0 ||
        chance(g, 45))
        return part_holding(g, whole, &(unsigned){below(g, type->count)});
    Expr *index = g->counter && chance(g, 50)
                      ? make_name(g, g->counter)
                      : random_expr(g, scalar_type(UINT), depth > 0 ? depth - 1 : -1);
    index = make_with_number(g, REMAINDER, index, type->length);
    Scalar scalar = random_scalar(g);
    if (is_integer(scalar) && chance(g, 50))
        index = make_cast(g, scalar_type(scalar), index);
    return type->shape == RESOURCE ? index_resource(g, whole, index)
                                   : make(g, INDEX, type->element, whole, index);
}

Expr *random_part(Generator *g, Expr *whole, bool is_target, int depth)
{
    const Type *type = whole->type;
    if (type->is_divided || is_long_vector(type) ||
        (type->shape != SCALAR && !(is_numeric(type) && chance(g, 55))))
        return random_element(g, whole, depth);
    unsigned longest = is_target && type->count < 4 ? type->count : 4;
    return random_swizzle(g, whole, 1 + below(g, longest), is_target);
}

/* Favours recent variables, or the earliest, which are the buffers and other globals. */
static Expr *random_root(Generator *g, bool is_target)
{
    if (g->focus && chance(g, 50))
        return g->focus;
    if (g->function && g->function->owner && chance(g, g->program->family->favours_calls ? 50 : 35))
        return make(g, THIS, g->function->owner, NULL, NULL);
    bool looks_early = chance(g, g->program->record ? 45 : g->mix.globals / 2);
    for (;;) {
        unsigned count = (unsigned)g->scope.count;
        unsigned a = below(g, count), b = below(g, count);
        Variable *variable = g->scope.items[(a > b) != looks_early ? a : b];
        if (!is_target || !variable->is_read_only)
            return make_name(g, variable);
        const Type *type = variable->type;
        if (is_writable_resource(type))
            return random_element(g, make_name(g, variable), 0);
        if (type->is_descriptor_array && is_writable_resource(type->element))
            return random_element(g, random_element(g, make_name(g, variable), 0), 0);
    }
}

/* To use the whole of a divided value would be a race. An opaque array is only ever indexed. */
static bool must_take_part(const Type *type)
{
    return type->is_divided || (type->is_opaque && type->shape == ARRAY);
}

static bool has_writable_parts(const Type *type)
{
    return type->shape != TICKET && (type->shape != RESOURCE || is_writable_resource(type));
}

static Expr *descend(Generator *g, Expr *expr, const Type *goal, bool is_target, int depth)
{
    static const unsigned percents[] = {
        [SCALAR] = 3,  [VECTOR] = 45,   [MATRIX] = 65, [ARRAY] = 80,
        [STRUCT] = 85, [RESOURCE] = 75, [TICKET] = 75,
    };
    while (!(goal && same_type(expr->type, goal)) &&
           (!is_target || has_writable_parts(expr->type)) &&
           (must_take_part(expr->type) || chance(g, percents[expr->type->shape])))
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

/* A bit-field has no offset, and a matrix outside its struct no longer has the member's order. */
static bool has_own_offset(const Expr *part)
{
    const Type *type = part->type;
    while (type->shape == ARRAY)
        type = type->element;
    return !part->field.width && type->shape != MATRIX;
}

Expr *random_bytes(Generator *g, int depth)
{
    Expr *place = make_name(g, g->program->bytes);
    while (place->type->is_divided || (place->type->shape != SCALAR && chance(g, 75))) {
        Expr *part = random_element(g, place, depth);
        if (has_own_offset(part))
            place = part;
    }
    return as_target(place);
}

Expr *find_atomic_place(Generator *g)
{
    Expr *place = random_root(g, true);
    const Expr *root = place->kind == INDEX ? place->operands.items[0] : place;
    if (!is_writable_resource(root->type) &&
        !(root->variable && root->variable->storage == GROUPSHARED))
        return NULL;
    while (place->type->shape != SCALAR && place->type->shape != MATRIX)
        place = random_element(g, place, 0);
    Scalar scalar = place->type->scalars[0];
    bool suits =
        place->type->shape == SCALAR && (scalar == INT || scalar == UINT || scalar == FLOAT);
    return suits && !place->field.width ? as_target(place) : NULL;
}

/* Draws numbers, values and types. */
#include "test/generator/generator.h"

enum { MAX_ARRAY_CELLS = 12, LONG_ARRAY = 33 };

/* SplitMix64. */
static uint64_t random_bits(Generator *g)
{
    uint64_t bits = g->random += 0x9E3779B97F4A7C15;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
    return bits ^ bits >> 31;
}

unsigned below(Generator *g, unsigned limit)
{
    return (unsigned)(random_bits(g) % limit);
}

bool chance(Generator *g, unsigned percent)
{
    return below(g, 100) < percent;
}

Mix random_mix(Generator *g)
{
    static const Mix mixes[] = {
        {50, 7, 30, 12, 45, 18, 25, 33, 0, 0},  /* a little of everything */
        {85, 10, 0, 8, 80, 10, 25, 33, 0, 0},   /* nested loops, switches and jumps */
        {12, 3, 40, 3, 3, 3, 95, 10, 70, 50},   /* vectors, of which few components matter */
        {45, 30, 10, 20, 60, 18, 25, 60, 0, 0}, /* calls and side effects */
        {40, 12, 15, 15, 45, 50, 25, 50, 0, 0}, /* arrays */
    };
    const Family *family = g->program->family;
    if (family->favours_calls)
        return (Mix){35, 35, 10, 15, 70, 12, 50, 50, 30, 0};
    if (family->favours_resources)
        return (Mix){50, 12, 15, 10, 75, 8, 50, 33, 30, 0};
    return ONE_OF(g, mixes);
}

Scalar random_scalar(Generator *g)
{
    return ONE_OF(g, g->palette);
}

/* Favours what folding treats specially: 0, 1, -1, powers of two and their neighbours. */
Cell random_cell(Generator *g, Scalar scalar)
{
    if (scalar == BOOL)
        return cell_of(BOOL, below(g, 2));
    if (chance(g, 25))
        return cell_of(scalar, (int)below(g, 3) - 1);
    if (is_float(scalar))
        return (Cell){.real = ((int)below(g, 21) - 8) / 2.0};
    if (chance(g, 50))
        return cell_of(scalar, (int)below(g, 16) - 4);
    if (chance(g, 50))
        return cell_of(scalar, (int64_t)random_bits(g));
    unsigned width = scalar_traits[scalar].bytes * 8;
    uint64_t power = (uint64_t)1 << (chance(g, 40) ? width - 1 : below(g, width));
    return cell_of(scalar, (int64_t)(power - below(g, 2)));
}

Value random_value(Generator *g, const Type *type)
{
    Value value = {0};
    for (unsigned i = 0; i < type->count; i++)
        value.cells[i] = random_cell(g, type->scalars[i]);
    return value;
}

static const Type *random_shape(Generator *g, Scalar scalar, unsigned least_side)
{
    static const unsigned sides[] = {1, 2, 2, 2, 2, 2, 2, 3, 3, 3, 4};
    if (chance(g, g->mix.scalars))
        return scalar_type(scalar);
    if (chance(g, 75))
        return vector_type(scalar, chance(g, 10) ? 5 + below(g, 4) : 2 + below(g, 3));
    unsigned rows = ONE_OF(g, sides), columns = ONE_OF(g, sides);
    return matrix_type(scalar, rows < least_side ? least_side : rows,
                       columns < least_side ? least_side : columns);
}

const Type *random_numeric_type(Generator *g, Scalar scalar)
{
    return random_shape(g, scalar, 1);
}

static const Type *sometimes_array(Generator *g, const Type *type)
{
    if (type->shape == SCALAR && chance(g, g->mix.arrays / 16))
        return array_type(type, LONG_ARRAY);
    while (chance(g, g->mix.arrays)) {
        unsigned length = chance(g, 25) ? 1 + below(g, 6) : 2 + below(g, 2);
        if (type->count * length <= MAX_ARRAY_CELLS)
            type = array_type(type, length);
    }
    return type;
}

const Type *random_scalar_array(Generator *g)
{
    const Type *element = scalar_type(random_scalar(g));
    return array_type(element, chance(g, 50) ? LONG_ARRAY : 2 + below(g, 3));
}

const Type *random_type(Generator *g)
{
    const Family *family = g->program->family;
    if (g->opaque_types.count && chance(g, family->favours_resources ? 50 : 15))
        return ONE_IN(g, g->opaque_types);
    if (g->records.count && chance(g, family->favours_calls || family->favours_resources ? 45 : 25))
        return sometimes_array(g, ONE_IN(g, g->records));
    return sometimes_array(g, random_numeric_type(g, random_scalar(g)));
}

const Type *random_divided_type(Generator *g)
{
    Scalar scalar = random_scalar(g);
    if (chance(g, 30))
        return divided_type(vector_type(scalar, MAX_THREADS));
    const Type *element = g->records.count && chance(g, 40) ? ONE_IN(g, g->records) : NULL;
    if (!element || element->count * MAX_THREADS > MAX_CELLS / 2)
        element = numbers_type(scalar, chance(g, 70) ? 1 : 2);
    return divided_type(array_type(element, MAX_THREADS));
}

Member random_member(Generator *g)
{
    if (g->records.count && chance(g, 30))
        return (Member){.type = sometimes_array(g, ONE_IN(g, g->records))};
    Scalar scalar = random_scalar(g);
    if (is_integer(scalar) && chance(g, 20))
        return (Member){.type = scalar_type(scalar),
                        .low_bits = 1 + below(g, width_of(scalar) - 1)};
    const Type *type = random_shape(g, scalar, 2);
    Order order = type->shape == MATRIX ? (Order)below(g, 3) : DEFAULT_ORDER;
    return (Member){.type = sometimes_array(g, type), .order = order};
}

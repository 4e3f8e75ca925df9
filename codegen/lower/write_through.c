/* A private copy of a parameter, each store to which also goes to the shared argument. It serves
 * where a plain reference would not read back what was stored: a texel, a bit-field, an argument of
 * another type, or an output of a mesh shader. */
#include "codegen/lower/value.h"

typedef struct WriteThrough {
    const Place *copy, *shared;
} WriteThrough;

static const Place *write_through_of(Lowering *l, const Place *copy, const Place *shared);

static bool parts_pair_up(const Type *a, const Type *b)
{
    if (a->kind == TYPE_ARRAY && b->kind == TYPE_ARRAY)
        return a->length == b->length && a->scalar_count == b->scalar_count;
    return a == b || (type_is_numeric(a) && a->kind == b->kind && a->rows == b->rows &&
                      a->columns == b->columns);
}

static const Place *write_through_part(Lowering *l, const Place *whole, Value index)
{
    const WriteThrough *pair = whole->custom.data;
    /* A texel can only be written whole. */
    if (!parts_pair_up(pair->copy->type, pair->shared->type) || pair->shared->kind == PLACE_TEXEL)
        return NULL;
    const Place *copy = place_part(l, pair->copy, index);
    return place_qualified(l, write_through_of(l, copy, place_part(l, pair->shared, index)),
                           whole->qualifiers);
}

static void write_through_store(Lowering *l, const Place *place, Value value)
{
    const WriteThrough *pair = place->custom.data;
    place_store(l, pair->copy, value);
    place_store_as(l, pair->shared, value, place->type);
}

static Value write_through_load(Lowering *l, const Place *place)
{
    return place_load(l, ((const WriteThrough *)place->custom.data)->copy);
}

static const Place *write_through_of(Lowering *l, const Place *copy, const Place *shared)
{
    static const PlaceClass write_through_class = {
        .part = write_through_part, .store = write_through_store, .load = write_through_load};
    WriteThrough *pair = NEW(l->ctx, WriteThrough);
    *pair = (WriteThrough){copy, shared};
    Place *place = place_new(l, PLACE_CUSTOM, copy->type);
    place->custom.place_class = &write_through_class;
    place->custom.data = pair;
    return place;
}

const Place *place_write_through(Lowering *l, const Place *shared, const Type *type, Value value)
{
    const Place *copy = place_variable(l, type, SpvStorageClassFunction, 0);
    place_store(l, copy, value);
    return write_through_of(l, copy, shared);
}

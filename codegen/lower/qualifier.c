/* `precise` and `globallycoherent`, which belong to whatever a qualified declaration is given. */
#include "codegen/lower/choice.h"

static void mark_coherent(Lowering *l, Value value, const Type *type)
{
    if (type_is_handle(type)) {
        handle_mark_coherent(l, value);
        return;
    }
    context_check_stack(l->ctx, l->ctx->progress);
    /* All the elements of an array without a length belong to one descriptor. */
    for (uint32_t i = 0; type->has_object && i < max_u32(part_count(type), 1); i++)
        mark_coherent(l, value_part(l, value, type, i), part_type(type, i));
}

void value_qualify(Lowering *l, Value value, const Type *type, uint32_t qualifiers)
{
    if (qualifiers & QUALIFIER_PRECISE)
        ir_mark_precise(l->ir, value);
    if (qualifiers & QUALIFIER_COHERENT)
        mark_coherent(l, value, type);
}

const Place *place_qualified(Lowering *l, const Place *place, uint32_t qualifiers)
{
    /* Whatever object is there already is now reached through the qualified name. */
    if ((qualifiers & QUALIFIER_COHERENT) && place->type->has_object)
        mark_coherent(l, place_load(l, place), place->type);
    if (!(qualifiers & ~(uint32_t)place->qualifiers))
        return place;
    Place *qualified = NEW(l->ctx, Place);
    *qualified = *place;
    qualified->qualifiers |= (uint8_t)qualifiers;
    return qualified;
}

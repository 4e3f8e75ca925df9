/* Places: making them and finding their parts. */
#include "codegen/lower/flow.h"
#include "codegen/lower/value.h"
#include "codegen/resources/resources.h"

Place *place_new(Lowering *l, PlaceKind kind, const Type *type)
{
    Place *place = NEW(l->ctx, Place);
    place->kind = kind;
    place->type = type;
    return place;
}

Place *place_in_memory(Lowering *l, const Type *type, Value pointer, const Layout *layout)
{
    Place *place = place_new(l, PLACE_MEMORY, type);
    place->memory.pointer = pointer;
    place->memory.layout = layout;
    return place;
}

Place *place_of_value(Lowering *l, const Type *type, Value value)
{
    Place *place = place_new(l, PLACE_VALUE, type);
    place->is_fixed = true;
    place->value = value;
    return place;
}

const Place *place_temporary(Lowering *l, const Type *type, Value value)
{
    Place *place = place_new(l, PLACE_SLOT, type);
    place->slot = slot_new(l, type, value ? value : value_zero(l, type));
    return place;
}

Place *place_variable(Lowering *l, const Type *type, SpvStorageClass storage, Value initializer)
{
    Value variable = ir_variable(l->ir, storage, lower_type(l, type), initializer);
    return place_in_memory(l, type, with_precision_of(l, type, variable), NULL);
}

const Place *place_root(const Place *place)
{
    while (place->parent)
        place = place->parent;
    return place;
}

bool place_is_local(const Lowering *l, const Place *place)
{
    const Place *root = place_root(place);
    if (root->kind == PLACE_MEMORY)
        return ir_storage_of(l->ir, root->memory.pointer) == SpvStorageClassFunction;
    return root->kind <= PLACE_SPLIT;
}

bool place_is_shared(const Lowering *l, const Place *place)
{
    const Place *root = place_root(place);
    if (root->kind == PLACE_MEMORY)
        return !root->is_fixed &&
               !ir_storage_is_private(ir_storage_of(l->ir, root->memory.pointer));
    return !root->is_fixed && root->kind > PLACE_SPLIT;
}

bool place_is_write_only(const Lowering *l, const Place *place)
{
    const Place *root = place_root(place);
    if (root->kind == PLACE_MEMORY)
        return ir_storage_of(l->ir, root->memory.pointer) == SpvStorageClassOutput && l->entry &&
               l->entry->stage == STAGE_MESH;
    return root->kind == PLACE_CUSTOM && root->custom.place_class->is_write_only;
}

static Place *place_within(Lowering *l, PlaceKind kind, const Type *type, const Place *parent)
{
    Place *place = place_new(l, kind, type);
    place->parent = parent;
    place->is_fixed = parent->is_fixed;
    place->qualifiers = parent->qualifiers;
    return place;
}

bool place_is_scattered_row(const Place *place)
{
    return place->kind == PLACE_PART && place->parent->kind == PLACE_MEMORY &&
           place->parent->type->kind == TYPE_MATRIX && place->parent->memory.layout &&
           place->parent->memory.layout->form == LAYOUT_COLUMNS;
}

const Place *place_component(Lowering *l, const Place *whole, uint32_t number)
{
    const Type *type = whole->type;
    if (type->kind == TYPE_MATRIX)
        whole = place_part(l, whole, ir_uint(l->ir, number / type->columns));
    return place_part(l, whole, ir_uint(l->ir, number % type->columns));
}

static const Place *part_of_value(Lowering *l, const Place *whole, const Type *type, Value index)
{
    const Place *deferred = value_deferred_place(l, whole->value);
    if (deferred && !ir_is_constant(l->ir, index))
        return place_part(l, deferred, index);
    /* Further indices then go through the same pointer. */
    if (!ir_is_constant(l->ir, index) && type_is_aggregate(type) && !type->has_object)
        return place_part(l, value_spill(l, whole->value, whole->type), index);
    return place_of_value(l, type, value_at(l, whole->value, whole->type, index));
}

const Place *place_part(Lowering *l, const Place *whole, Value index)
{
    bool is_constant = ir_is_constant(l->ir, index);
    uint32_t number = is_constant ? (uint32_t)ir_bits(l->ir, index, 0) : 0;
    const Type *type = part_type(whole->type, number);
    const Place *part = NULL;
    if (whole->kind == PLACE_VALUE)
        return part_of_value(l, whole, type, index);
    if (whole->kind == PLACE_SWIZZLE && is_constant)
        part = place_component(l, whole->parent, whole->components[number % whole->type->columns]);
    else if (whole->kind == PLACE_SPLIT)
        part = whole->members[number];
    else if (whole->kind == PLACE_CUSTOM)
        part = whole->custom.place_class->part(l, whole, index);
    else if (whole->kind == PLACE_MEMORY)
        part = memory_part(l, whole, index);
    else if (place_is_scattered_row(whole))
        part = memory_matrix_element(l, whole->parent, whole->index, index);
    if (part)
        return place_qualified(l, part, whole->qualifiers & QUALIFIER_PRECISE);
    Place *inner = place_within(l, PLACE_PART, type, whole);
    inner->index = index;
    return inner;
}

const Place *place_field(Lowering *l, const Place *whole, const Field *field)
{
    const Place *member = place_part(l, whole, ir_uint(l->ir, field->member));
    if (field->bit_width) {
        Place *bits = place_within(l, PLACE_BITS, field->type, member);
        bits->field = field;
        return bits;
    }
    return place_qualified(l, member, qualifiers_of(field->modifiers));
}

const Place *place_swizzle(Lowering *l, const Place *whole, const Expr *swizzle)
{
    if (swizzle->type->scalar_count == 1)
        return place_component(l, whole, swizzle->components[0]);
    bool is_nested = whole->kind == PLACE_SWIZZLE;
    Place *place = place_within(l, PLACE_SWIZZLE, swizzle->type, is_nested ? whole->parent : whole);
    for (uint32_t i = 0; i < swizzle->type->scalar_count; i++) {
        uint8_t component = swizzle->components[i];
        place->components[i] = is_nested ? whole->components[component] : component;
    }
    return place;
}

const Place *place_in_resource(Lowering *l, const Type *type, const Type *object, Value handle,
                               Value index, Value extra)
{
    Resource resource;
    bool is_image = type_is_object_of(object, CLASS_IMAGE);
    if (!is_image && handle_resolve(l, handle, &resource))
        return resource_contents(l, &resource, index);
    Place *place = place_new(l, is_image ? PLACE_TEXEL : PLACE_CHOICE, type);
    place->is_fixed = !is_image && !object_info(object->object)->is_writable;
    place->resource.handle = handle;
    place->resource.index = index;
    place->resource.extra = extra;
    place->resource.object = object;
    return place;
}

const Place *place_unresolved_root(Lowering *l, const Place *place)
{
    Resource resource;
    const Place *root = place_root(place);
    bool is_unresolved =
        root->kind == PLACE_CHOICE ||
        (root->kind == PLACE_TEXEL && !handle_resolve(l, root->resource.handle, &resource));
    return is_unresolved ? root : NULL;
}

const Place *place_rebase(Lowering *l, const Place *place, Value handle)
{
    if (!place->parent)
        return place_in_resource(l, place->type, place->resource.object, handle,
                                 place->resource.index, place->resource.extra);
    context_check_stack(l->ctx, l->ctx->progress);
    const Place *parent = place_rebase(l, place->parent, handle);
    if (place->kind == PLACE_PART)
        return place_part(l, parent, place->index);
    Place *copy = NEW(l->ctx, Place);
    *copy = *place;
    copy->parent = parent;
    return copy;
}

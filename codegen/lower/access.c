/* Loading from places and storing to them. */
#include "codegen/lower/choice.h"
#include "codegen/lower/flow.h"
#include "codegen/resources/resources.h"

/* A load, or with a value a store, that waits for its resource to be known. */
typedef struct Access {
    const Place *place;
    Value value;
} Access;

static Value access_in(Lowering *l, Value handle, const void *data)
{
    const Access *access = data;
    const Place *place = place_rebase(l, access->place, handle);
    if (!access->value)
        return place_load(l, place);
    place_store(l, place, access->value);
    return 0;
}

static void lower_late_access(Lowering *l, const void *data, Value *results)
{
    const Access *access = data;
    const Place *root = place_root(access->place);
    Dispatch dispatch = {.use = access_in,
                         .data = access,
                         .object = root->resource.object,
                         .result = access->value ? type_void() : access->place->type,
                         .only_reads = !access->value};
    Value loaded = handle_dispatch(l, root->resource.handle, &dispatch);
    if (loaded)
        *results = loaded;
}

static NOINLINE Value access_late(Lowering *l, const Place *place, Value value)
{
    Access *access = NEW(l->ctx, Access);
    *access = (Access){place, value};
    resource_before_choice(l, place_root(place)->resource.object);
    Value loaded = 0;
    lower_late(l, (LateUse){lower_late_access, access, &place->type, value ? 0 : 1, false},
               &loaded);
    return loaded;
}

typedef struct ArrayCopy {
    const Place *from, *to;
} ArrayCopy;

static void copy_element(Lowering *l, Value index, const void *data)
{
    const ArrayCopy *copy = data;
    Value element = place_load(l, place_part(l, copy->from, index));
    place_store(l, place_part(l, copy->to, index), element);
}

static void copy_by_loop(Lowering *l, const Place *from, const Place *to)
{
    lower_counted_loop(l, lower_array_length(l, to->type), copy_element, &(ArrayCopy){from, to});
}

Value place_load_parts(Lowering *l, const Place *place)
{
    const Type *type = place->type;
    context_check_stack(l->ctx, l->ctx->progress);
    if (type_is_long_array(type)) {
        const Place *copy = place_variable(l, type, SpvStorageClassFunction, 0);
        copy_by_loop(l, place, copy);
        return place_load(l, copy);
    }
    uint32_t count = part_count(type);
    Value *parts = parts_new(l, count);
    for (uint32_t i = 0; i < count; i++)
        parts[i] = place_load(l, place_part(l, place, ir_uint(l->ir, i)));
    return value_compose(l, type, parts);
}

void place_store_parts(Lowering *l, const Place *place, Value value)
{
    const Type *type = place->type;
    context_check_stack(l->ctx, l->ctx->progress);
    if (type_is_long_array(type)) {
        const Place *deferred = value_deferred_place(l, value);
        copy_by_loop(l, deferred ? deferred : value_spill(l, value, type), place);
        return;
    }
    for (uint32_t i = 0; i < part_count(type); i++) {
        Value part = value_part(l, value, type, i);
        place_store(l, place_part(l, place, ir_uint(l->ir, i)), part);
    }
}

static Value load_swizzle(Lowering *l, const Place *place)
{
    const Type *type = place->parent->type;
    uint32_t count = place->type->scalar_count;
    Value whole = place_load(l, place->parent);
    if (!type_has_rows(type))
        return ir_shuffle(l->ir, whole, 0, place->components, count);
    Value components[MAX_SHORT_LENGTH];
    for (uint32_t i = 0; i < count; i++) {
        Value row = ir_extract(l->ir, whole, place->components[i] / type->columns);
        components[i] = ir_extract(l->ir, row, place->components[i] % type->columns);
    }
    return value_compose(l, place->type, components);
}

/* Other invocations may be writing the rest of such a place, so a store leaves that alone. */
static bool may_be_shared(const Place *place)
{
    return place_root(place)->kind == PLACE_MEMORY || place_root(place)->kind == PLACE_CUSTOM;
}

static void store_swizzle(Lowering *l, const Place *place, Value value)
{
    const Place *whole = place->parent;
    uint32_t count = place->type->scalar_count;
    uint32_t lanes = whole->type->scalar_count;
    if (type_has_rows(whole->type) || (may_be_shared(whole) && count < lanes)) {
        for (uint32_t i = 0; i < count; i++) {
            Value component = ir_extract(l->ir, value, i);
            place_store(l, place_component(l, whole, place->components[i]), component);
        }
        return;
    }
    uint8_t components[] = {0, 1, 2, 3};
    for (uint32_t i = 0; i < count; i++)
        components[place->components[i]] = (uint8_t)(lanes + i);
    Value old = count < lanes ? place_load(l, whole) : value_zero(l, whole->type);
    place_store(l, whole, ir_shuffle(l->ir, old, value, components, lanes));
}

static Resource texel_image(Lowering *l, const Place *texel)
{
    Resource image;
    bool is_known = handle_resolve(l, texel->resource.handle, &image);
    assert(is_known);
    (void)is_known;
    return image;
}

static bool parts_lie_apart(const Place *place)
{
    return place->kind == PLACE_CUSTOM || place->kind == PLACE_SPLIT ||
           place_is_scattered_row(place);
}

Value place_load(Lowering *l, const Place *place)
{
    if (place->kind == PLACE_SLOT)
        return slot_get(l, place->slot);
    if (place->kind == PLACE_VALUE)
        return ir_resolve(l->ir, place->value);
    /* A part of a deferred value may be loaded where there is no room for a branch. */
    if (place->is_fixed && type_is_aggregate(place->type) && !place->parent &&
        place->kind != PLACE_CHOICE)
        return value_defer(l, place);
    if (place->kind == PLACE_MEMORY)
        return memory_load(l, place);
    if (place->kind == PLACE_CUSTOM && place->custom.place_class->load)
        return place->custom.place_class->load(l, place);
    if (parts_lie_apart(place))
        return place_load_parts(l, place);

    context_check_stack(l->ctx, l->ctx->progress);
    if (place_unresolved_root(l, place))
        return access_late(l, place, 0);
    switch (place->kind) {
    case PLACE_PART:
        return value_at(l, place_load(l, place->parent), place->parent->type, place->index);
    case PLACE_SWIZZLE: return load_swizzle(l, place);
    case PLACE_BITS: return bit_field_read(l, place_load(l, place->parent), place->field);
    default: {
        Resource image = texel_image(l, place);
        return texel_load(l, &image, place->resource.index, place->resource.extra);
    }
    }
}

static void store_within(Lowering *l, const Place *place, Value value)
{
    const Place *parent = place->parent;
    if (place->kind == PLACE_SWIZZLE) {
        store_swizzle(l, place, value);
    } else if (place->kind == PLACE_BITS) {
        place_store(l, parent, bit_field_write(l, place_load(l, parent), place->field, value));
    } else if (parent->kind == PLACE_SWIZZLE && may_be_shared(parent)) {
        /* The index picks which component of shared memory is written. */
        Value numbers[MAX_SHORT_LENGTH];
        for (uint32_t i = 0; i < parent->type->columns; i++)
            numbers[i] = ir_uint(l->ir, parent->components[i]);
        const Type *type = type_with_scalar(parent->type, SCALAR_UINT);
        Value number = value_at(l, value_compose(l, type, numbers), type, place->index);
        const Place *whole = parent->parent;
        if (whole->type->kind == TYPE_MATRIX) {
            Value columns = ir_uint(l->ir, whole->type->columns);
            whole = place_part(l, whole, ir_binary(l->ir, OP_DIVIDE, number, columns));
            number = ir_binary(l->ir, OP_REMAINDER, number, columns);
        }
        place_store(l, place_part(l, whole, number), value);
    } else {
        Value whole = part_count(parent->type) == 1 && !type_is_long_array(parent->type)
                          ? value_zero(l, parent->type)
                          : place_load(l, parent);
        place_store(l, parent, value_with_part_at(l, whole, parent->type, place->index, value));
    }
}

void place_store(Lowering *l, const Place *place, Value value)
{
    if (place->qualifiers)
        value_qualify(l, value, place->type, place->qualifiers);
    if (place->kind == PLACE_SLOT) {
        slot_set(l, place->slot, value);
        return;
    }
    context_check_stack(l->ctx, l->ctx->progress);
    if (place->is_fixed) {
        diag_error(l->ctx, l->ctx->progress, DIAG_NOT_ASSIGNABLE, "this writes to a read-only %T",
                   place->type);
    } else if (place_unresolved_root(l, place)) {
        access_late(l, place, value);
    } else if (place->kind == PLACE_MEMORY) {
        memory_store(l, place, value);
    } else if (place->kind == PLACE_CUSTOM && place->custom.place_class->store) {
        place->custom.place_class->store(l, place, value);
    } else if (parts_lie_apart(place)) {
        place_store_parts(l, place, value);
    } else if (place->kind == PLACE_TEXEL) {
        Resource image = texel_image(l, place);
        texel_store(l, &image, place->resource.index, place->resource.extra, value);
    } else {
        store_within(l, place, value);
    }
}

void place_store_as(Lowering *l, const Place *place, Value value, const Type *type)
{
    place_store(l, place, value_convert(l, value, type, place->type));
}

Value place_atomic_pointer(Lowering *l, const Place *place)
{
    while (place->kind == PLACE_PART && place->parent->type->scalar_count == 1)
        place = place->parent;
    if (place->kind == PLACE_TEXEL) {
        Resource image = texel_image(l, place);
        return texel_pointer(l, &image, place->resource.index, place->resource.extra);
    }
    if (place->kind != PLACE_MEMORY || place->is_fixed)
        return 0;
    SpvStorageClass storage = ir_storage_of(l->ir, place->memory.pointer);
    return ir_storage_is_private(storage) || storage == SpvStorageClassOutput
               ? 0
               : memory_operand_pointer(l, place);
}

/* Each function that adds to a shape is followed by the one that takes the same back. */
#include "codegen/lower/shape.h"

#include "codegen/ir/uniformity.h"

/* Words that no Value equals. */
#define SHAPE_OPERAND ((uintptr_t)-1)
#define SHAPE_CHAIN ((uintptr_t)-2)
#define SHAPE_DEFERRED ((uintptr_t)-3)
#define SHAPE_PARTS ((uintptr_t)-4)
#define SHAPE_RAY_QUERY ((uintptr_t)-5)

/* NOLINTNEXTLINE(performance-no-int-to-ptr): the word was made from a pointer of this type */
#define TAKE_POINTER(reader, Item) ((const Item *)*(reader)->word++)

void shape_add_word(Lowering *l, Shape *shape, uintptr_t word)
{
    ARRAY_PUSH(l->ctx, &shape->words, word);
}

static bool reader_skips(ShapeReader *reader, uintptr_t word)
{
    bool is_next = *reader->word == word;
    reader->word += is_next;
    return is_next;
}

/* `value` may be 0. With `keeps_global`, one that stands outside functions is part of the shape. */
static void add_operand(Lowering *l, Shape *shape, Value value, bool keeps_global)
{
    value = ir_resolve(l->ir, value);
    const IrNode *node = ir_node(l->ir, value);
    if (!value || (keeps_global && (node->flags & IR_GLOBAL))) {
        shape_add_word(l, shape, value);
        return;
    }
    shape_add_word(l, shape, SHAPE_OPERAND);
    shape_add_word(l, shape, node->type);
    ARRAY_PUSH(l->ctx, &shape->operands, value);
}

static Value take_operand(ShapeReader *reader)
{
    if (!reader_skips(reader, SHAPE_OPERAND))
        return (Value)*reader->word++;
    reader->word++;
    return *reader->parameter++;
}

/* Whether the pointer's next index picks a descriptor. */
static bool points_to_descriptors(const Ir *ir, Value pointer)
{
    SpvStorageClass storage = ir_storage_of(ir, pointer);
    return ir_node(ir, pointer)->op == SpvOpVariable &&
           (storage == SpvStorageClassUniform || storage == SpvStorageClassStorageBuffer);
}

static void add_access_chain(Lowering *l, Shape *shape, Value pointer)
{
    Ir *ir = l->ir;
    const IrNode *node = ir_node(ir, pointer);
    if (node->op != SpvOpAccessChain) {
        assert(ir_storage_of(ir, pointer) != SpvStorageClassFunction);
        add_operand(l, shape, pointer, true);
        return;
    }
    context_check_stack(l->ctx, l->ctx->progress);
    shape_add_word(l, shape, SHAPE_CHAIN);
    shape_add_word(l, shape, node->count - 1U);
    add_access_chain(l, shape, ir_resolve(ir, node->operands[0]));
    Value type = ir_pointee_of(ir, node->operands[0]);
    for (uint32_t i = 1; i < node->count; i++) {
        bool is_member = ir_node(ir, type)->op == SpvOpTypeStruct;
        add_operand(l, shape, node->operands[i],
                    is_member || (i == 1 && points_to_descriptors(ir, node->operands[0])));
        type = ir_part_type(ir, type, is_member ? (uint32_t)ir_bits(ir, node->operands[i], 0) : 0);
    }
}

static Value take_access_chain(Lowering *l, ShapeReader *reader)
{
    if (!reader_skips(reader, SHAPE_CHAIN))
        return take_operand(reader);
    uintptr_t count = *reader->word++;
    Value pointer = take_access_chain(l, reader);
    while (count--) {
        Value index = take_operand(reader);
        if (points_to_descriptors(l->ir, pointer))
            ir_note_chosen_index(l->ir, index);
        pointer = ir_access(l->ir, pointer, index);
    }
    return pointer;
}

static void add_handle(Lowering *l, Shape *shape, Value handle, const Type *object)
{
    Resource query;
    if (!type_is_object_of(object, CLASS_RAY_QUERY)) {
        Value index = ir_extract(l->ir, handle, 1);
        add_operand(l, shape, ir_extract(l->ir, handle, 0), true);
        add_operand(l, shape, index, index == ir_uint(l->ir, 0));
    } else if (handle_resolve(l, handle, &query)) {
        shape_add_word(l, shape, SHAPE_RAY_QUERY);
        add_operand(l, shape, query.source.variable, false);
    } else {
        shape->is_impossible = true;
    }
}

static Value take_handle(Lowering *l, ShapeReader *reader, const Type *object)
{
    if (reader_skips(reader, SHAPE_RAY_QUERY))
        return handle_of_ray_query(l, object, take_operand(reader));
    Value number = take_operand(reader);
    Value index = take_operand(reader);
    ir_note_chosen_index(l->ir, index);
    return ir_construct(l->ir, handle_type(l), IR_LIST(number, index));
}

void shape_add_value(Lowering *l, Shape *shape, Value value, const Type *type)
{
    context_check_stack(l->ctx, l->ctx->progress);
    const Place *deferred = value_deferred_place(l, value);
    if (deferred && place_is_portable(deferred) &&
        (type->has_object || type_is_bulky(l->ctx, type))) {
        shape_add_word(l, shape, SHAPE_DEFERRED);
        shape_add_place(l, shape, deferred);
    } else if (type_is_handle(type)) {
        add_handle(l, shape, value, type);
    } else if (type->has_object) {
        shape_add_word(l, shape, SHAPE_PARTS);
        shape->is_impossible |= type->kind == TYPE_ARRAY && (!type->length || type->length_expr);
        for (uint32_t i = 0; i < part_count(type); i++)
            shape_add_value(l, shape, value_part(l, value, type, i), part_type(type, i));
    } else if (type_is_empty(type)) {
        add_operand(l, shape, value_zero(l, type), true);
    } else {
        add_operand(l, shape, value_materialize(l, value, type), shape->keeps_constants);
    }
}

Value shape_take_value(Lowering *l, ShapeReader *reader, const Type *type)
{
    if (reader_skips(reader, SHAPE_DEFERRED))
        return value_defer(l, shape_take_place(l, reader));
    if (!reader_skips(reader, SHAPE_PARTS))
        return type_is_handle(type) ? take_handle(l, reader, type) : take_operand(reader);
    Value *parts = parts_new(l, part_count(type));
    for (uint32_t i = 0; i < part_count(type); i++)
        parts[i] = shape_take_value(l, reader, part_type(type, i));
    return value_compose(l, type, parts);
}

void shape_add_place(Lowering *l, Shape *shape, const Place *place)
{
    context_check_stack(l->ctx, l->ctx->progress);
    if (!place_is_portable(place)) {
        shape->is_impossible = true;
        return;
    }
    const uintptr_t head[] = {place->kind, (uintptr_t)place->type, place->is_fixed,
                              place->qualifiers};
    for (size_t i = 0; i < COUNT_OF(head); i++)
        shape_add_word(l, shape, head[i]);
    if (place->parent)
        shape_add_place(l, shape, place->parent);
    switch (place->kind) {
    case PLACE_MEMORY:
        shape_add_word(l, shape, (uintptr_t)place->memory.layout);
        shape_add_word(l, shape, place->memory.alignment);
        add_access_chain(l, shape, ir_resolve(l->ir, place->memory.pointer));
        break;
    case PLACE_CUSTOM:
        shape_add_word(l, shape, (uintptr_t)place->custom.place_class);
        shape_add_word(l, shape, place->custom.number);
        add_operand(l, shape, place->custom.index, true);
        break;
    case PLACE_TEXEL:
    case PLACE_CHOICE:
        shape_add_word(l, shape, (uintptr_t)place->resource.object);
        add_handle(l, shape, place->resource.handle, place->resource.object);
        add_operand(l, shape, place->resource.index, false);
        add_operand(l, shape, place->resource.extra, false);
        break;
    case PLACE_PART:
        add_operand(l, shape, place->index, place->parent->type->kind != TYPE_ARRAY);
        break;
    case PLACE_SWIZZLE:
        for (uint32_t i = 0; i < place->type->scalar_count; i++)
            shape_add_word(l, shape, place->components[i]);
        break;
    case PLACE_BITS: shape_add_word(l, shape, (uintptr_t)place->field); break;
    case PLACE_SLOT:
    case PLACE_SPLIT:
    case PLACE_VALUE: assert(!"the caller's own variables go by value"); break;
    }
}

const Place *shape_take_place(Lowering *l, ShapeReader *reader)
{
    PlaceKind kind = (PlaceKind)*reader->word++;
    Place *place = place_new(l, kind, TAKE_POINTER(reader, Type));
    place->is_fixed = *reader->word++;
    place->qualifiers = (uint8_t)*reader->word++;
    if (kind >= PLACE_PART)
        place->parent = shape_take_place(l, reader);
    switch (kind) {
    case PLACE_MEMORY:
        place->memory.layout = TAKE_POINTER(reader, Layout);
        place->memory.alignment = (uint32_t)*reader->word++;
        place->memory.pointer = take_access_chain(l, reader);
        break;
    case PLACE_CUSTOM:
        place->custom.place_class = TAKE_POINTER(reader, PlaceClass);
        place->custom.number = (uint32_t)*reader->word++;
        place->custom.index = take_operand(reader);
        break;
    case PLACE_TEXEL:
    case PLACE_CHOICE:
        place->resource.object = TAKE_POINTER(reader, Type);
        place->resource.handle = take_handle(l, reader, place->resource.object);
        place->resource.index = take_operand(reader);
        place->resource.extra = take_operand(reader);
        break;
    case PLACE_PART: place->index = take_operand(reader); break;
    case PLACE_SWIZZLE:
        for (uint32_t i = 0; i < place->type->scalar_count; i++)
            place->components[i] = (uint8_t)*reader->word++;
        break;
    case PLACE_BITS: place->field = TAKE_POINTER(reader, Field); break;
    case PLACE_SLOT:
    case PLACE_SPLIT:
    case PLACE_VALUE: break;
    }
    return place;
}

/* Values of HLSL types: taking them apart and putting them together. */
#include "codegen/lower/value.h"

#include "codegen/ir/block.h"

static void count_parts(Lowering *l, uint32_t count)
{
    l->parts_handled += count;
    if (UNLIKELY(l->parts_handled > LIMIT_LOWERED_PARTS))
        diag_fatal(l->ctx, l->ctx->progress, DIAG_LIMIT,
                   "copying structs and arrays part by part takes more than %u steps",
                   LIMIT_LOWERED_PARTS);
}

Value *parts_new(Lowering *l, uint32_t count)
{
    count_parts(l, count);
    return NEW_ARRAY(l->ctx, Value, count);
}

Value value_zero(Lowering *l, const Type *type)
{
    if (type->kind == TYPE_VOID)
        return 0;
    Value lowered = lower_type(l, type);
    /* With a pointer in it, a struct's zero is built part by part. */
    if (UNLIKELY(ir_node(l->ir, lowered)->flags & IR_HAS_POINTER))
        count_parts(l, type->scalar_count);
    return ir_zero(l->ir, lowered);
}

/* A deferred value is an OpUndef that names its place, and is never emitted. It stands where the
 * source reads, and the loads of its parts go there too: under the same tests, in no more
 * loops, and once for all the code below. */
Value value_defer(Lowering *l, const Place *place)
{
    assert(place->is_fixed);
    Value type = lower_type(l, place->type);
    Value value = IR_READ(l->ir, SpvOpUndef, type, IR_LITERAL(l->deferred.count));
    ir_node(l->ir, value)->flags |= IR_UNFINISHED;
    ARRAY_PUSH(l->ctx, &l->deferred, place);
    return value;
}

const Place *value_deferred_place(const Lowering *l, Value value)
{
    const IrNode *node = ir_node(l->ir, value);
    return node->op == SpvOpUndef ? l->deferred.items[ir_literal_value(node->operands[0])] : NULL;
}

static Value load_deferred_part(Lowering *l, Value deferred, Value index)
{
    Ir *ir = l->ir;
    bool goes_back = ir_is_constant(ir, index) && ir_is_reachable(ir);
    IrBlock *current =
        goes_back ? ir_block_revisit(ir, ir->blocks.items[ir_node(ir, deferred)->block]) : NULL;
    Value part = place_load(l, place_part(l, value_deferred_place(l, deferred), index));
    if (current)
        ir_block_revisit(ir, current);
    return part;
}

Value value_materialize(Lowering *l, Value value, const Type *type)
{
    if (!(ir_node(l->ir, value)->flags & IR_UNFINISHED))
        return value;
    context_check_stack(l->ctx, l->ctx->progress);
    if (type->kind == TYPE_ARRAY && !type->length)
        diag_fatal(l->ctx, l->ctx->progress, DIAG_NOT_SUPPORTED,
                   "copying an array without a length is not supported");
    const Place *place = value_deferred_place(l, value);
    if (place && place->kind == PLACE_MEMORY && !place->memory.layout)
        return ir_load_fixed(l->ir, place->memory.pointer);
    if (place && type_is_long_array(type))
        return place_load_parts(l, place);
    uint32_t count = part_count(type);
    Value *parts = parts_new(l, count);
    for (uint32_t i = 0; i < count; i++)
        parts[i] = value_materialize(l, value_part(l, value, type, i), part_type(type, i));
    return type->kind == TYPE_ARRAY && type->length_expr ? value_fill_array(l, type, parts[0])
                                                         : value_compose(l, type, parts);
}

Value value_part(Lowering *l, Value value, const Type *type, uint32_t index)
{
    Ir *ir = l->ir;
    if (type->kind == TYPE_MATRIX && type->rows == 1)
        return value;
    count_parts(l, 1);
    if (value_deferred_place(l, value))
        return load_deferred_part(l, value, ir_uint(ir, index));
    if (type_is_chunked(type))
        return ir_extract(ir, ir_extract(ir, value, index / ARRAY_CHUNK), index % ARRAY_CHUNK);
    return ir_extract(ir, value, index);
}

static Value compose_chunks(Lowering *l, const Type *type, const Value *elements)
{
    Ir *ir = l->ir;
    Value lowered = lower_type(l, type);
    uint32_t chunk_count = ir_part_count(ir, lowered);
    Value *chunks = NEW_ARRAY(l->ctx, Value, chunk_count);
    Value *padded = NEW_ARRAY(l->ctx, Value, ARRAY_CHUNK);
    for (uint32_t i = 0; i < chunk_count; i++) {
        for (uint32_t k = 0; k < ARRAY_CHUNK; k++)
            /* NOLINTNEXTLINE(*uninitialized.Assign): the caller gives every element */
            padded[k] = elements[min_u32(i * ARRAY_CHUNK + k, type->length - 1)];
        chunks[i] = ir_construct(ir, ir_part_type(ir, lowered, 0), padded, ARRAY_CHUNK);
    }
    return ir_construct(ir, lowered, chunks, chunk_count);
}

Value value_compose(Lowering *l, const Type *type, const Value *parts)
{
    if (type->kind == TYPE_ARRAY && type->length_expr)
        diag_fatal(l->ctx, l->ctx->progress, DIAG_NOT_SUPPORTED,
                   "listing the elements of an array whose length is a specialization constant is "
                   "not supported");
    if (type_is_chunked(type))
        return compose_chunks(l, type, parts);
    for (uint32_t i = 0; type->kind == TYPE_STRUCT && i < part_count(type); i++) {
        const Member *member = &type->record->members.items[i];
        if (UNLIKELY(qualifiers_of(member->field->modifiers)))
            /* NOLINTNEXTLINE(*CallAndMessage): the caller gives every part */
            value_qualify(l, parts[i], member->type, qualifiers_of(member->field->modifiers));
    }
    return ir_construct(l->ir, lower_type(l, type), parts, part_count(type));
}

typedef struct Fill {
    const Place *array;
    Value element;
} Fill;

static void fill_element(Lowering *l, Value index, const void *data)
{
    const Fill *fill = data;
    place_store(l, place_part(l, fill->array, index), fill->element);
}

Value value_fill_array(Lowering *l, const Type *array, Value element)
{
    Ir *ir = l->ir;
    Value type = lower_type(l, array);
    if (type_is_chunked(array))
        return ir_replicate(ir, type, ir_replicate(ir, ir_part_type(ir, type, 0), element));
    if (!array->length_expr || l->ctx->options.replicated_composites)
        return ir_replicate(ir, type, element);
    if (ir_node(ir, element)->flags & IR_ZERO)
        return ir_zero(ir, type);
    Fill fill = {place_variable(l, array, SpvStorageClassFunction, 0), element};
    lower_counted_loop(l, lower_array_length(l, array), fill_element, &fill);
    return place_load(l, fill.array);
}

Value value_with_part(Lowering *l, Value whole, const Type *type, uint32_t index, Value part)
{
    if (type->kind == TYPE_MATRIX && type->rows == 1)
        return part;
    if (type_is_long_array(type))
        return value_with_part_at(l, whole, type, ir_uint(l->ir, index), part);
    if (!type_is_aggregate(type) && !type_is_spread(l, type))
        return ir_insert(l->ir, whole, index, part);
    /* Rebuilding keeps each part a known value, which a handle's must stay. */
    Value local[SMALL_ARRAY];
    uint32_t count = part_count(type);
    Value *parts = parts_buffer(l, local, count);
    const IrNode *node = ir_node(l->ir, whole); /* as a rule, from the last such step */
    bool lists_parts = node->op == SpvOpCompositeConstruct && !node->lanes;
    count_parts(l, lists_parts ? count - 1 : 0);
    for (uint32_t i = 0; i < count; i++)
        parts[i] = i == index    ? part
                   : lists_parts ? ir_resolve(l->ir, node->operands[i])
                                 : value_part(l, whole, type, i);
    return value_compose(l, type, parts);
}

Value value_field(Lowering *l, Value record, const Type *type, const Field *field)
{
    Value member = value_part(l, record, type, field->member);
    return field->bit_width ? bit_field_read(l, member, field) : member;
}

const Place *value_spill(Lowering *l, Value value, const Type *type)
{
    if (!(ir_node(l->ir, value)->flags & IR_GLOBAL)) {
        const Place *copy = place_variable(l, type, SpvStorageClassFunction, 0);
        place_store(l, copy, value);
        return copy;
    }
    Place *table = map_get(&l->tables, type, value);
    if (!table) {
        Value variable = ir_variable(l->ir, SpvStorageClassPrivate, lower_type(l, type), value);
        table = place_in_memory(l, type, variable, NULL);
        table->is_fixed = true;
        map_put(l->ctx, &l->tables, type, value, table);
    }
    return table;
}

/* Choosing among the parts keeps a handle's source in sight, and is cheap for a few vectors. */
static bool indexes_by_selection(const Type *type)
{
    return !type_is_long_array(type) &&
           (type->has_object ||
            (part_count(type) <= MAX_SHORT_LENGTH && type_is_numeric(part_type(type, 0))));
}

static uint32_t clamped_index(Lowering *l, Value index, const Type *type)
{
    Bits bits = ir_bits(l->ir, index, 0);
    return bits < part_count(type) ? (uint32_t)bits : 0;
}

Value value_at(Lowering *l, Value whole, const Type *type, Value index)
{
    Ir *ir = l->ir;
    if (value_deferred_place(l, whole))
        return load_deferred_part(l, whole, index);
    bool has_fixed_length = type->kind != TYPE_ARRAY || !type->length_expr;
    if (has_fixed_length && (ir_is_constant(ir, index) || part_count(type) == 1))
        return value_part(l, whole, type,
                          part_count(type) == 1 ? 0 : clamped_index(l, index, type));
    const IrNode *node = ir_node(ir, whole);
    if (node->lanes)
        return IR_PURE(ir, SpvOpVectorExtractDynamic, ir_part_type(ir, node->type, 0), whole,
                       index);
    if (!indexes_by_selection(type) || ((node->flags & IR_GLOBAL) && !type->has_object))
        return place_load(l, place_part(l, value_spill(l, whole, type), index));
    Value chosen = value_part(l, whole, type, 0);
    for (uint32_t i = 1; i < part_count(type); i++) {
        Value part = value_part(l, whole, type, i);
        chosen = value_select(l, ir_binary_with(ir, OP_EQUAL, index, i), type_scalar(SCALAR_BOOL),
                              part, chosen, part_type(type, i));
    }
    return chosen;
}

Value value_with_part_at(Lowering *l, Value whole, const Type *type, Value index, Value part)
{
    Ir *ir = l->ir;
    uint32_t count = part_count(type);
    if (!type_is_long_array(type) && (ir_is_constant(ir, index) || count == 1)) {
        if (count > 1 && ir_bits(ir, index, 0) >= count)
            return whole;
        return value_with_part(l, whole, type, count == 1 ? 0 : clamped_index(l, index, type),
                               part);
    }
    if (ir_node(ir, whole)->lanes)
        return IR_PURE(ir, SpvOpVectorInsertDynamic, ir_type_of(ir, whole), whole, part, index);
    if (!indexes_by_selection(type)) {
        const Place *copy = place_variable(l, type, SpvStorageClassFunction, 0);
        place_store(l, copy, whole);
        place_store(l, place_part(l, copy, index), part);
        return place_load(l, copy);
    }
    Value *parts = parts_new(l, count);
    for (uint32_t i = 0; i < count; i++) {
        Value old = value_part(l, whole, type, i);
        parts[i] = value_select(l, ir_binary_with(ir, OP_EQUAL, index, i), type_scalar(SCALAR_BOOL),
                                part, old, part_type(type, i));
    }
    return value_compose(l, type, parts);
}

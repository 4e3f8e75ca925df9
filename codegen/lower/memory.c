/* Places behind pointers. Memory with a layout has types of its own, so aggregates move between it
 * and values part by part. */
#include "codegen/lower/value.h"
#include "codegen/resources/resources.h"

const Place *place_at_address(Lowering *l, const Type *type, Value address, uint32_t alignment)
{
    Value pointer = ir_bitcast(l->ir, buffer_pointer_type(l, type), address);
    const Layout *layout = pointee_layout(l, type);
    Place *place = place_in_memory(l, type, pointer, layout);
    place->memory.alignment = alignment ? alignment : type_natural_alignment(type);
    return place;
}

static bool is_stored_as_array(const Place *place)
{
    return place->type->kind == TYPE_MATRIX && place->memory.layout &&
           place->memory.layout->form != LAYOUT_DIRECT;
}

/* A place `step` bytes, or a multiple of that, into `whole`. */
static Place *memory_within(Lowering *l, const Place *whole, const Type *type, Value pointer,
                            uint32_t step)
{
    Place *part = NEW(l->ctx, Place);
    *part = *whole;
    part->type = type;
    part->memory.pointer = pointer;
    if (step)
        part->memory.alignment = min_u32(whole->memory.alignment, step & (~step + 1));
    return part;
}

static Value access_element(Lowering *l, const Place *array, Value index)
{
    Ir *ir = l->ir;
    Value pointer = array->memory.pointer;
    if (array->memory.layout || !type_is_chunked(array->type))
        return ir_access(ir, pointer, index);
    index = ir_convert(ir, index, SCALAR_UINT);
    pointer = ir_access(ir, pointer, ir_binary(ir, OP_DIVIDE, index, ir_uint(ir, ARRAY_CHUNK)));
    return ir_access(ir, pointer, ir_binary(ir, OP_BIT_AND, index, ir_uint(ir, ARRAY_CHUNK - 1)));
}

static const Place *aggregate_part(Lowering *l, const Place *whole, Value index)
{
    const Type *type = whole->type;
    const Layout *layout = whole->memory.layout;
    Place *part;
    if (type->kind == TYPE_STRUCT) {
        uint32_t number = (uint32_t)ir_bits(l->ir, index, 0);
        const MemberLayout *member = layout ? &layout->members[number] : NULL;
        Value pointer =
            ir_access(l->ir, whole->memory.pointer, member ? ir_uint(l->ir, member->index) : index);
        part =
            memory_within(l, whole, part_type(type, number), pointer, member ? member->offset : 0);
        part->memory.layout = member ? member->layout : NULL;
    } else {
        const Place *chosen = push_constant_element(l, whole, index);
        if (chosen)
            return chosen;
        part = memory_within(l, whole, type->element, access_element(l, whole, index),
                             layout ? layout->stride : 0);
        part->memory.layout = layout ? layout->element : NULL;
    }
    return part;
}

/* Returns NULL where the part has no pointer, or is better read out of the whole. */
const Place *memory_part(Lowering *l, const Place *whole, Value index)
{
    const Type *type = whole->type;
    if (type_is_aggregate(type))
        return aggregate_part(l, whole, index);
    bool is_array = is_stored_as_array(whole);
    if (is_array && whole->memory.layout->form == LAYOUT_COLUMNS)
        return NULL;
    Value pointer = whole->memory.pointer;
    if (is_array || part_count(type) > 1) {
        if (whole->is_fixed && !is_array && !type_has_rows(type) && !type_is_long_vector(type) &&
            ir_is_constant(l->ir, index))
            return NULL;
        /* A constant index past the end would make the module invalid. */
        if (ir_is_constant(l->ir, index) && ir_bits(l->ir, index, 0) >= part_count(type))
            index = ir_uint(l->ir, 0);
        pointer = ir_access(l->ir, pointer, index);
    }
    return memory_within(l, whole, part_type(type, 0), pointer, scalar_width(type->scalar) / 8);
}

const Place *memory_matrix_element(Lowering *l, const Place *matrix, Value row, Value column)
{
    const Type *type = matrix->type;
    Value pointer = ir_access(l->ir, matrix->memory.pointer, column);
    if (type->rows > 1)
        pointer = ir_access(l->ir, pointer, row);
    return memory_within(l, matrix, type_scalar(type->scalar), pointer,
                         scalar_width(type->scalar) / 8);
}

/* Vulkan lets a chain into a RowMajor matrix behind an address serve only loads and stores
 * (VUID-StandaloneSpirv-PhysicalStorageBuffer64-04709). So the matrix is viewed as its scalars. */
Value memory_operand_pointer(Lowering *l, const Place *place)
{
    Ir *ir = l->ir;
    const Layout *matrix = place->memory.layout;
    Value pointer = place->memory.pointer;
    if (!place->memory.alignment || place->type->kind != TYPE_SCALAR ||
        !type_has_rows(matrix->type) || matrix->form != LAYOUT_DIRECT || matrix->is_row_major)
        return pointer;
    Value column, row;
    pointer = ir_access_parent(ir, ir_access_parent(ir, pointer, &column), &row);
    uint32_t size = type_natural_size(place->type), column_step = matrix->stride / size;
    Value scalars = ir_array_type(ir, lower_type(l, place->type),
                                  ir_uint(ir, column_step * matrix->type->columns), size);
    Value view = ir_pointer_type(ir, SpvStorageClassPhysicalStorageBuffer, scalars);
    Value start = ir_binary_with(ir, OP_MULTIPLY, ir_convert(ir, column, SCALAR_UINT), column_step);
    Value index = ir_binary(ir, OP_ADD, start, ir_convert(ir, row, SCALAR_UINT));
    return ir_access(ir, ir_bitcast(ir, view, pointer), index);
}

/* Whether one instruction can move the whole value. */
static bool moves_whole(const Lowering *l, const Place *place)
{
    const Type *type = place->type;
    if (!place->memory.layout)
        return true;
    return !type_is_aggregate(type) && !is_stored_as_array(place) && !type_is_spread(l, type) &&
           !(type_has_rows(type) && !scalar_is_float(type->scalar));
}

static uint32_t access_alignment(const Place *place)
{
    /* Vulkan takes nothing less than the size of a scalar. */
    return max_u32(place->memory.alignment, type_natural_alignment(place->type));
}

Value memory_load(Lowering *l, const Place *place)
{
    Ir *ir = l->ir;
    if (!moves_whole(l, place))
        return place_load_parts(l, place);
    Value pointer = place->memory.pointer;
    Value value;
    if (place->memory.alignment)
        value =
            IR_READ(ir, SpvOpLoad, ir_pointee_of(ir, pointer), pointer,
                    IR_LITERAL(SpvMemoryAccessAlignedMask), IR_LITERAL(access_alignment(place)));
    else
        value = place->is_fixed ? ir_load_fixed(ir, pointer) : ir_load(ir, pointer);
    with_precision_of(l, place->type, value);
    if (UNLIKELY(ir_storage_of(ir, pointer) == SpvStorageClassOutput) && l->entry &&
        l->entry->stage == STAGE_MESH)
        ir_refuse_if_used(ir, value, l->ctx->progress, DIAG_BAD_ENTRY_POINT,
                          "a mesh shader cannot read its indices or other outputs");
    /* A bool or an enum may be stored as another integer. */
    bool is_number = ir_node(ir, value)->lanes && !place->type->has_spirv;
    return is_number ? ir_convert(ir, value, place->type->scalar) : value;
}

static Value encode_matrix(Lowering *l, Value value, const Layout *layout, Value stored)
{
    Ir *ir = l->ir;
    const Type *type = layout->type;
    bool by_columns = layout->form == LAYOUT_COLUMNS;
    Scalar scalar = type->scalar == SCALAR_BOOL ? SCALAR_UINT : type->scalar;
    uint32_t count = by_columns ? type->columns : type->rows;
    Value lines[MAX_SHORT_LENGTH];
    for (uint32_t i = 0; i < count; i++) {
        Value column[MAX_SHORT_LENGTH];
        for (uint32_t row = 0; by_columns && row < type->rows; row++)
            column[row] = ir_extract(ir, value_part(l, value, type, row), i);
        Value line = by_columns ? value_compose(l, type_vector(type->scalar, type->rows), column)
                                : value_part(l, value, type, i);
        lines[i] = ir_convert(ir, line, scalar);
    }
    return ir_construct(ir, stored, lines, count);
}

/* The value as the type `stored` that its layout gives it, or 0 if it is too long for that. */
static Value encode_value(Lowering *l, Value value, const Layout *layout, Value stored)
{
    Ir *ir = l->ir;
    const Type *type = layout->type;
    if (type->kind == TYPE_POINTER || ir_type_of(ir, value) == stored)
        return value;
    if (ir_node(ir, stored)->lanes)
        return ir_convert(ir, value, ir_node(ir, stored)->scalar);
    if (type->kind == TYPE_MATRIX)
        return encode_matrix(l, value, layout, stored);
    uint32_t count = part_count(type);
    if (type_is_long_array(type) || count != ir_part_count(ir, stored))
        return 0;
    context_check_stack(l->ctx, l->ctx->progress);
    Value *parts = parts_new(l, count);
    for (uint32_t i = 0; i < count; i++) {
        const MemberLayout *member = type->kind == TYPE_STRUCT ? &layout->members[i] : NULL;
        uint32_t index = member ? member->index : i;
        Value part = value_part(l, value, type, i);
        /* A vector's components have no layout but the vector's. */
        const Layout *inner = member ? member->layout : layout->element ? layout->element : layout;
        parts[index] = encode_value(l, part, inner, ir_part_type(ir, stored, index));
        if (!parts[index])
            return 0;
    }
    return ir_construct(ir, stored, parts, count);
}

/* The operand of one store for the whole value, or 0 if it must go part by part. */
static Value stored_value(Lowering *l, const Place *place, Value value)
{
    if (type_is_long_array(place->type) && value_deferred_place(l, value))
        return 0;
    Value stored = ir_pointee_of(l->ir, place->memory.pointer);
    return place->memory.layout ? encode_value(l, value, place->memory.layout, stored)
                                : value_materialize(l, value, place->type);
}

void memory_store(Lowering *l, const Place *place, Value value)
{
    Value stored = stored_value(l, place, value);
    if (!stored)
        place_store_parts(l, place, value);
    else if (place->memory.alignment)
        IR_DO(l->ir, SpvOpStore, 0, place->memory.pointer, stored,
              IR_LITERAL(SpvMemoryAccessAlignedMask), IR_LITERAL(access_alignment(place)));
    else
        ir_store(l->ir, place->memory.pointer, stored);
}

/* Works out the places of a resource's scalars. */
#include "test/runner/shape.h"

ScalarType scalar_type_of(Module module, uint32_t type)
{
    Instruction at = find_type(module, type);
    switch (opcode_of(at)) {
    case SpvOpTypeBool: return (ScalarType){UNSIGNED, 4};
    case SpvOpTypeInt: return (ScalarType){at[3] ? SIGNED : UNSIGNED, at[2] / 8};
    case SpvOpTypeFloat: return (ScalarType){FLOATING, at[2] / 8};
    case SpvOpTypePointer: return (ScalarType){UNSIGNED, 8};
    case SpvOpTypeVector:
    case SpvOpTypeMatrix: return scalar_type_of(module, at[2]);
    default: fail("the runner expected %%%u to be a scalar, vector or matrix", type);
    }
}

/* A matrix takes its layout from the struct member that holds it. */
typedef struct Place {
    uint32_t offset, record, member;
} Place;

static void add_vector(Shape *shape, ScalarType type, uint32_t count, uint32_t offset,
                       uint32_t step)
{
    for (uint32_t i = 0; i < count; i++)
        APPEND(shape->slots, (Slot){offset + i * step, type});
}

/* A row in HLSL is a column in SPIR-V. */
static void add_matrix(Shape *shape, Module module, Instruction matrix, Place place)
{
    ScalarType type = scalar_type_of(module, matrix[1]);
    uint32_t stride =
        decoration_value(module, place.record, place.member, SpvDecorationMatrixStride);
    bool interleaved = find_decoration(module, place.record, place.member, SpvDecorationRowMajor);
    for (uint32_t row = 0; row < matrix[3]; row++) {
        add_vector(shape, type, find_type(module, matrix[2])[3],
                   place.offset + row * (interleaved ? type.size : stride),
                   interleaved ? stride : type.size);
    }
}

static Place member_place(Module module, uint32_t record, uint32_t member, uint32_t base)
{
    return (Place){base + decoration_value(module, record, member, SpvDecorationOffset), record,
                   member};
}

static void add_slots(Shape *shape, Module module, uint32_t type, Place place)
{
    Instruction at = find_type(module, type);
    switch (opcode_of(at)) {
    case SpvOpTypeStruct:
        for (uint32_t i = 0; i < length_of(at) - 2; i++)
            add_slots(shape, module, at[2 + i], member_place(module, type, i, place.offset));
        break;
    case SpvOpTypeArray: {
        uint32_t stride = decoration_value(module, type, NO_MEMBER, SpvDecorationArrayStride);
        for (uint32_t left = array_length(module, at); left; left--, place.offset += stride)
            add_slots(shape, module, at[2], place);
        break;
    }
    case SpvOpTypeRuntimeArray:
        shape->element_slot = shape->slots.count;
        shape->stride = decoration_value(module, type, NO_MEMBER, SpvDecorationArrayStride);
        add_slots(shape, module, at[2], place);
        break;
    case SpvOpTypeMatrix: add_matrix(shape, module, at, place); break;
    default: {
        ScalarType scalar = scalar_type_of(module, type);
        add_vector(shape, scalar, opcode_of(at) == SpvOpTypeVector ? at[3] : 1, place.offset,
                   scalar.size);
    }
    }
}

Shape block_shape(Module module, uint32_t type)
{
    Shape shape = {0};
    Instruction block = find_type(module, type);
    for (uint32_t i = 0; i < length_of(block) - 2; i++) {
        APPEND(shape.members, (Member){find_name(module, type, i), shape.slots.count});
        add_slots(&shape, module, block[2 + i], member_place(module, type, i, 0));
    }
    return shape;
}

Shape vector_shape(ScalarType type, uint32_t count, uint32_t stride)
{
    Shape shape = {.stride = stride};
    add_vector(&shape, type, count, 0, type.size);
    return shape;
}

Slot shape_slot(const Shape *shape, size_t index)
{
    if (index < shape->slots.count)
        return shape->slots.items[index];
    size_t per_element = shape->slots.count - shape->element_slot;
    if (!shape->stride || !per_element)
        fail("too many values: the module gives a type to only %zu", shape->slots.count);
    index -= shape->element_slot;
    Slot slot = shape->slots.items[shape->element_slot + index % per_element];
    slot.offset += (uint32_t)(index / per_element) * shape->stride;
    return slot;
}

size_t shape_element_start(const Shape *shape, size_t element)
{
    return shape->element_slot + element * (shape->slots.count - shape->element_slot);
}

size_t shape_slot_from(const Shape *shape, uint32_t offset)
{
    size_t index = 0;
    while (shape_slot(shape, index).offset < offset)
        index++;
    return index;
}

size_t shape_size(const Shape *shape, size_t extent)
{
    for (size_t i = 0; i < shape->slots.count; i++) {
        Slot slot = shape->slots.items[i];
        if (extent < slot.offset + slot.type.size)
            extent = slot.offset + slot.type.size;
    }
    if (!shape->stride)
        return extent;
    return (extent + shape->stride - 1) / shape->stride * shape->stride;
}

/* SPIR-V types. */
#include "codegen/ir/ir.h"

/* The scalar that a device computes with in place of this one. */
static Scalar device_scalar(Scalar scalar)
{
    uint32_t width = scalar_width(scalar);
    if (scalar_is_float(scalar))
        return width == 16 ? SCALAR_FLOAT16 : width == 32 ? SCALAR_FLOAT : SCALAR_DOUBLE;
    return scalar == SCALAR_BOOL ? scalar : integer_of_width(width, scalar_is_signed(scalar));
}

static NOINLINE Value make_numeric_type(Ir *ir, Scalar scalar, uint32_t lanes)
{
    uint32_t width = scalar_width(scalar);
    Value type;
    if (lanes > 1)
        type = IR_TYPE(ir, SpvOpTypeVector, ir_numeric_type(ir, scalar, 1), IR_LITERAL(lanes));
    else if (scalar == SCALAR_BOOL)
        type = ir_global(ir, SpvOpTypeBool, 0, NULL, 0);
    else if (scalar_is_float(scalar))
        type = IR_TYPE(ir, SpvOpTypeFloat, IR_LITERAL(width));
    else
        type = IR_TYPE(ir, SpvOpTypeInt, IR_LITERAL(width), IR_LITERAL(scalar_is_signed(scalar)));
    IrNode *node = ir_node(ir, type);
    if (lanes > MAX_SHORT_LENGTH && !node->lanes)
        ir_require(ir, type, SpvCapabilityLongVectorEXT);
    node->scalar = device_scalar(scalar);
    node->lanes = lanes;
    if (width == 16)
        node->flags |= IR_HAS_16_BITS;
    if (lanes <= MAX_SHORT_LENGTH)
        ir->numeric_types[scalar][lanes - 1] = type;
    return type;
}

Value ir_numeric_type(Ir *ir, Scalar scalar, uint32_t lanes)
{
    assert(lanes <= MAX_SHORT_LENGTH || ir->has_long_vectors);
    Value known = lanes <= MAX_SHORT_LENGTH ? ir->numeric_types[scalar][lanes - 1] : 0;
    return known ? known : make_numeric_type(ir, scalar, lanes);
}

Value ir_void_type(Ir *ir)
{
    return ir_global(ir, SpvOpTypeVoid, 0, NULL, 0);
}

Value ir_pointer_type(Ir *ir, SpvStorageClass storage, Value pointee)
{
    Value type = IR_TYPE(ir, SpvOpTypePointer, IR_LITERAL(storage), pointee);
    if (storage == SpvStorageClassPhysicalStorageBuffer)
        ir_node(ir, type)->flags |= IR_HAS_POINTER;
    return type;
}

/* The stride is a last operand that tells types apart; emission turns it into a decoration. */
Value ir_array_type(Ir *ir, Value element, Value length, uint32_t stride)
{
    return length ? IR_TYPE(ir, SpvOpTypeArray, element, length, ir_literal(ir, stride))
                  : IR_TYPE(ir, SpvOpTypeRuntimeArray, element, ir_literal(ir, stride));
}

Value ir_forward_pointer_type(Ir *ir)
{
    Value type = ir_unique(ir, SpvOpTypePointer, 0,
                           IR_LIST(IR_LITERAL(SpvStorageClassPhysicalStorageBuffer), 0));
    ir_node(ir, type)->flags |= IR_HAS_POINTER;
    return type;
}

void ir_set_pointee(Ir *ir, Value pointer_type, Value pointee)
{
    ir_node(ir, pointer_type)->operands[1] = pointee;
}

uint32_t ir_part_count(const Ir *ir, Value type)
{
    const IrNode *node = ir_node(ir, type);
    switch (node->op) {
    case SpvOpTypeVector:
    case SpvOpTypeMatrix: return ir_literal_value(node->operands[1]);
    case SpvOpTypeArray:
        return ir_is_constant(ir, node->operands[1]) ? (uint32_t)ir_bits(ir, node->operands[1], 0)
                                                     : 0;
    case SpvOpTypeStruct: return node->count;
    default: return node->lanes;
    }
}

Value ir_part_type(Ir *ir, Value type, uint32_t index)
{
    const IrNode *node = ir_node(ir, type);
    return node->lanes == 1 ? type : node->operands[node->op == SpvOpTypeStruct ? index : 0];
}

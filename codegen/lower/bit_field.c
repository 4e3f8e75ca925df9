/* Reading and writing a bit-field within its integer. */
#include "codegen/lower/value.h"

static uint64_t bit_field_mask(const Field *field)
{
    return ~(uint64_t)0 >> (64 - field->bit_width);
}

Value bit_field_read(Lowering *l, Value unit, const Field *field)
{
    Ir *ir = l->ir;
    uint32_t width = scalar_width(ir_node(ir, unit)->scalar);
    bool is_signed = scalar_is_signed(field->type->scalar);
    Value bits = ir_convert(ir, unit, integer_of_width(width, is_signed));
    if (is_signed) {
        bits =
            ir_binary_with(ir, OP_SHIFT_LEFT, bits, width - field->bit_offset - field->bit_width);
        bits = ir_binary_with(ir, OP_SHIFT_RIGHT, bits, width - field->bit_width);
    } else {
        bits = ir_binary_with(ir, OP_SHIFT_RIGHT, bits, field->bit_offset);
        bits = ir_binary_with(ir, OP_BIT_AND, bits, bit_field_mask(field));
    }
    return ir_convert(ir, bits, field->type->scalar);
}

Value bit_field_write(Lowering *l, Value unit, const Field *field, Value value)
{
    Ir *ir = l->ir;
    Value bits = ir_convert(ir, value, ir_node(ir, unit)->scalar);
    bits = ir_binary_with(ir, OP_BIT_AND, bits, bit_field_mask(field));
    bits = ir_binary_with(ir, OP_SHIFT_LEFT, bits, field->bit_offset);
    unit = ir_binary_with(ir, OP_BIT_AND, unit, ~(bit_field_mask(field) << field->bit_offset));
    return ir_binary(ir, OP_BIT_OR, unit, bits);
}

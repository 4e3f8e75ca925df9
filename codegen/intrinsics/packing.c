/* Halves and bytes that are packed in words. */
#include "codegen/intrinsics/handlers.h"

/* Halves */

Value lower_from_half(Lowering *l, RowCall *row)
{
    Ir *ir = l->ir;
    Value pair_type = ir_numeric_type(ir, SCALAR_FLOAT, 2);
    Value local[MAX_SHORT_LENGTH], *parts = IR_LANE_BUFFER(ir, local, row->lanes);
    for (uint32_t i = 0; i < row->lanes; i++) {
        Value word = ir_extract(ir, row->operands[0], i);
        parts[i] = ir_extract(ir, IR_GLSL(ir, GLSLstd450UnpackHalf2x16, pair_type, word), 0);
    }
    return ir_construct(ir, row->type, parts, row->lanes);
}

Value lower_to_half(Lowering *l, RowCall *row)
{
    Ir *ir = l->ir;
    Value pair_type = ir_numeric_type(ir, SCALAR_FLOAT, 2);
    Value word_type = ir_numeric_type(ir, SCALAR_UINT, 1);
    Value zero = ir_constant(ir, SCALAR_FLOAT, 0);
    Value local[MAX_SHORT_LENGTH], *parts = IR_LANE_BUFFER(ir, local, row->lanes);
    for (uint32_t i = 0; i < row->lanes; i++) {
        Value component = ir_extract(ir, row->operands[0], i);
        Value pair = ir_construct(ir, pair_type, IR_LIST(component, zero));
        parts[i] = IR_GLSL(ir, GLSLstd450PackHalf2x16, word_type, pair);
    }
    return ir_construct(ir, row->type, parts, row->lanes);
}

/* Bytes, handled in words so that the device needs no 8-bit types */

Value lower_pack(Lowering *l, RowCall *row)
{
    Ir *ir = l->ir;
    Value words = ir_convert(ir, row->operands[0], SCALAR_UINT);
    Value width = ir_uint(ir, 8);
    Value packed = ir_extract(ir, words, 0);
    for (uint32_t i = 1; i < 4; i++) {
        Value byte = ir_extract(ir, words, i);
        Value offset = ir_uint(ir, 8 * i);
        packed = IR_PURE(ir, SpvOpBitFieldInsert, row->type, packed, byte, offset, width);
    }
    return packed;
}

/* The variant is the largest value of a byte. */
Value lower_pack_clamped(Lowering *l, RowCall *row)
{
    Ir *ir = l->ir;
    Value low = ir_integer(ir, row->operand_type, (int64_t)row->variant - UINT8_MAX);
    Value high = ir_integer(ir, row->operand_type, row->variant);
    row->operands[0] =
        IR_GLSL(ir, GLSLstd450SClamp, row->operand_type, row->operands[0], low, high);
    return lower_pack(l, row);
}

static Value constant_uint4(Ir *ir, uint32_t first, int32_t step)
{
    Value parts[4];
    for (int32_t i = 0; i < 4; i++)
        parts[i] = ir_uint(ir, first + (uint32_t)(i * step));
    return ir_construct(ir, ir_numeric_type(ir, SCALAR_UINT, 4), parts, 4);
}

/* A word's four bytes as SCALAR_INT or SCALAR_UINT. */
static Value unpack_bytes(Ir *ir, Value word, Scalar scalar)
{
    Value words = ir_splat(ir, ir_convert(ir, word, scalar), 4);
    Value shifts = ir_convert(ir, constant_uint4(ir, 24, -8), scalar);
    return ir_binary_with(ir, OP_SHIFT_RIGHT, ir_binary(ir, OP_SHIFT_LEFT, words, shifts), 24);
}

Value lower_unpack(Lowering *l, RowCall *row)
{
    Value bytes = unpack_bytes(l->ir, row->operands[0], (Scalar)row->variant);
    return ir_convert(l->ir, bytes, ir_node(l->ir, row->type)->scalar);
}

Value lower_dot4add(Lowering *l, RowCall *row)
{
    Ir *ir = l->ir;
    Scalar scalar = (Scalar)row->variant;
    Value dot = 0;
    if (l->ctx->options.target >= TARGET_VULKAN_1_3 ||
        ir_allows_extension(ir, "SPV_KHR_integer_dot_product")) {
        dot = IR_PURE(ir, scalar == SCALAR_INT ? SpvOpSDot : SpvOpUDot, row->type, row->operands[0],
                      row->operands[1], IR_LITERAL(SpvPackedVectorFormatPackedVectorFormat4x8Bit));
        ir_require(ir, dot, SpvCapabilityDotProduct);
        ir_require(ir, dot, SpvCapabilityDotProductInput4x8BitPacked);
    } else {
        Value first = unpack_bytes(ir, row->operands[0], scalar);
        dot = build_dot(ir, first, unpack_bytes(ir, row->operands[1], scalar));
    }
    return ir_binary(ir, OP_ADD, dot, row->operands[2]);
}

Value lower_dot2add(Lowering *l, RowCall *row)
{
    Ir *ir = l->ir;
    Value first = ir_convert(ir, row->operands[0], SCALAR_FLOAT);
    Value dot = build_dot(ir, first, ir_convert(ir, row->operands[1], SCALAR_FLOAT));
    return ir_binary(ir, OP_ADD, dot, row->operands[2]);
}

/* Component k adds up how far each reference byte that is not 0 is from the source byte k further
 * on. */
Value lower_msad4(Lowering *l, RowCall *row)
{
    Ir *ir = l->ir;
    Value reference = unpack_bytes(ir, row->operands[0], SCALAR_UINT);
    Value low = unpack_bytes(ir, ir_extract(ir, row->operands[1], 0), SCALAR_UINT);
    Value high = unpack_bytes(ir, ir_extract(ir, row->operands[1], 1), SCALAR_UINT);
    Value sums = row->operands[2];
    for (uint8_t i = 0; i < 4; i++) {
        const uint8_t window[] = {i, (uint8_t)(i + 1), (uint8_t)(i + 2), (uint8_t)(i + 3)};
        Value byte = ir_extract(ir, reference, i);
        Value difference = ir_binary(ir, OP_SUBTRACT, ir_shuffle(ir, low, high, window, 4), byte);
        Value distance = IR_GLSL(ir, GLSLstd450SAbs, row->type, difference);
        Value added = ir_binary(ir, OP_ADD, sums, distance);
        sums = ir_select(ir, ir_convert(ir, byte, SCALAR_BOOL), added, sums);
    }
    return sums;
}

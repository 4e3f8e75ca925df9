/* Bit casts, bit counting and packed numbers. Vulkan has its bit instructions for 32 bits only, so
 * other widths are widened or split. */
#include "codegen/intrinsics/handlers.h"

/* `value op number`, in the value's own type. */
static Value binary_with_number(Ir *ir, Operator op, Value value, int64_t number)
{
    return ir_binary(ir, op, value, ir_integer(ir, ir_type_of(ir, value), number));
}

static Value constant_uint4(Ir *ir, uint32_t first, int32_t step)
{
    Value parts[4];
    for (int32_t i = 0; i < 4; i++)
        parts[i] = ir_uint(ir, first + (uint32_t)(i * step));
    return ir_construct(ir, ir_numeric_type(ir, SCALAR_UINT, 4), parts, 4);
}

/* Bit casts */

Value lower_bit_cast(Lowering *l, RowCall *row)
{
    return ir_bitcast(l->ir, row->type, row->operands[0]);
}

/* Gives the low and the high words of each 64-bit component. */
static void split_words(Ir *ir, Value wide, Value words[2])
{
    uint32_t lanes = ir_node(ir, wide)->lanes;
    Value parts[2][4];
    for (uint32_t i = 0; i < lanes; i++) {
        Value component = ir_extract(ir, wide, i);
        Value pair = ir_bitcast(ir, ir_numeric_type(ir, SCALAR_UINT, 2), component);
        parts[0][i] = ir_extract(ir, pair, 0);
        parts[1][i] = ir_extract(ir, pair, 1);
    }
    for (uint32_t half = 0; half < 2; half++)
        words[half] = ir_construct(ir, ir_numeric_type(ir, SCALAR_UINT, lanes), parts[half], lanes);
}

static Value join_words(Ir *ir, Value type, Value low, Value high)
{
    const IrNode *shape = ir_node(ir, type);
    Value parts[4];
    for (uint8_t i = 0; i < shape->lanes; i++) {
        const uint8_t components[] = {i, (uint8_t)(shape->lanes + i)};
        Value pair = shape->lanes == 1
                         ? ir_construct(ir, ir_numeric_type(ir, SCALAR_UINT, 2), IR_LIST(low, high))
                         : ir_shuffle(ir, low, high, components, 2);
        parts[i] = ir_bitcast(ir, ir_numeric_type(ir, shape->scalar, 1), pair);
    }
    return ir_construct(ir, type, parts, shape->lanes);
}

Value lower_split_double(Lowering *l, RowCall *row)
{
    split_words(l->ir, row->operands[0], &row->operands[1]);
    return 0;
}

Value lower_join_double(Lowering *l, RowCall *row)
{
    return join_words(l->ir, row->type, row->operands[0], row->operands[1]);
}

/* Counting */

static Value zero_extend(Ir *ir, const RowCall *row)
{
    if (scalar_width(row->scalar) == 32)
        return row->operands[0];
    return ir_convert(ir, ir_convert(ir, row->operands[0], SCALAR_UINT16), SCALAR_UINT);
}

Value lower_count_bits(Lowering *l, RowCall *row)
{
    Ir *ir = l->ir;
    if (scalar_width(row->scalar) < 64)
        return IR_PURE(ir, SpvOpBitCount, row->type, zero_extend(ir, row));
    Value words[2];
    split_words(ir, row->operands[0], words);
    Value low = IR_PURE(ir, SpvOpBitCount, row->type, words[0]);
    return ir_binary(ir, OP_ADD, low, IR_PURE(ir, SpvOpBitCount, row->type, words[1]));
}

/* The positions that `op` finds in the two words of `wide`. "None" stays all ones. */
static void find_in_words(Ir *ir, enum GLSLstd450 op, Value type, Value wide, Value positions[2])
{
    split_words(ir, wide, positions);
    for (uint32_t half = 0; half < 2; half++)
        positions[half] = IR_GLSL(ir, op, type, positions[half]);
    positions[1] = binary_with_number(ir, OP_BIT_OR, positions[1], 32);
}

Value lower_first_bit_low(Lowering *l, RowCall *row)
{
    Ir *ir = l->ir;
    if (scalar_width(row->scalar) < 64)
        return IR_GLSL(ir, GLSLstd450FindILsb, row->type, zero_extend(ir, row));
    Value positions[2];
    find_in_words(ir, GLSLstd450FindILsb, row->type, row->operands[0], positions);
    return ir_glsl(ir, GLSLstd450UMin, row->type, positions, 2);
}

/* Of a negative number, the highest bit that is clear. */
Value lower_first_bit_high(Lowering *l, RowCall *row)
{
    Ir *ir = l->ir;
    Value x = row->operands[0];
    bool is_signed = scalar_is_signed(row->scalar);
    if (scalar_width(row->scalar) < 64) {
        x = ir_convert(ir, x, is_signed ? SCALAR_INT : SCALAR_UINT);
        return IR_GLSL(ir, is_signed ? GLSLstd450FindSMsb : GLSLstd450FindUMsb, row->type, x);
    }
    if (is_signed)
        x = ir_binary(ir, OP_BIT_XOR, x, binary_with_number(ir, OP_SHIFT_RIGHT, x, 63));
    Value positions[2];
    find_in_words(ir, GLSLstd450FindUMsb, row->type, x, positions);
    return ir_glsl(ir, GLSLstd450SMax, row->type, positions, 2);
}

Value lower_reverse_bits(Lowering *l, RowCall *row)
{
    Ir *ir = l->ir;
    if (scalar_width(row->scalar) == 32)
        return IR_PURE(ir, SpvOpBitReverse, row->type, row->operands[0]);
    Value word_type = ir_numeric_type(ir, SCALAR_UINT, row->lanes);
    if (scalar_width(row->scalar) == 16) {
        Value word = ir_convert(ir, row->operands[0], SCALAR_UINT);
        word = IR_PURE(ir, SpvOpBitReverse, word_type, word);
        return ir_convert(ir, binary_with_number(ir, OP_SHIFT_RIGHT, word, 16), row->scalar);
    }
    Value words[2];
    split_words(ir, row->operands[0], words);
    Value low = IR_PURE(ir, SpvOpBitReverse, word_type, words[1]);
    return join_words(ir, row->type, low, IR_PURE(ir, SpvOpBitReverse, word_type, words[0]));
}

/* Each pair of components is a 64-bit number, low word first. */
Value lower_add_word_pairs(Lowering *l, RowCall *row)
{
    static const uint8_t carry_to_high[] = {4, 0, 4, 2}, carry_to_high_of_two[] = {2, 0};
    Ir *ir = l->ir;
    if (row->lanes % 2) {
        diag_error(l->ctx, row->call->expr->span, DIAG_BAD_ARGUMENT,
                   "'AddUint64' needs 'uint2' or 'uint4', but found %T", row->call->expr->type);
        return 0;
    }
    Value sum = ir_binary(ir, OP_ADD, row->operands[0], row->operands[1]);
    Value carries = ir_convert(ir, ir_binary(ir, OP_LESS, sum, row->operands[0]), SCALAR_UINT);
    carries = ir_shuffle(ir, carries, ir_zero(ir, row->type),
                         row->lanes == 2 ? carry_to_high_of_two : carry_to_high, row->lanes);
    return ir_binary(ir, OP_ADD, sum, carries);
}

/* Halves */

Value lower_from_half(Lowering *l, RowCall *row)
{
    Ir *ir = l->ir;
    Value pair_type = ir_numeric_type(ir, SCALAR_FLOAT, 2);
    Value parts[4];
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
    Value parts[4];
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

/* A word's four bytes as SCALAR_INT or SCALAR_UINT. */
static Value unpack_bytes(Ir *ir, Value word, Scalar scalar)
{
    Value words = ir_splat(ir, ir_convert(ir, word, scalar), 4);
    Value shifts = ir_convert(ir, constant_uint4(ir, 24, -8), scalar);
    return binary_with_number(ir, OP_SHIFT_RIGHT, ir_binary(ir, OP_SHIFT_LEFT, words, shifts), 24);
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
    if (l->ctx->options.target == TARGET_VULKAN_1_3 ||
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

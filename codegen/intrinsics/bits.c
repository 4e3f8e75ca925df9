/* Bit casts and bit counting. Vulkan has its bit instructions for 32 bits only, so
 * other widths are widened or split. */
#include "codegen/intrinsics/handlers.h"

/* Bit casts */

Value lower_bit_cast(Lowering *l, RowCall *row)
{
    return ir_bitcast(l->ir, row->type, row->operands[0]);
}

/* vk::bit_cast, whose components may change in width. */
Value lower_regrouping_bit_cast(Lowering *l, const Call *call)
{
    Ir *ir = l->ir;
    const Type *from = call->arguments[0].type, *to = call->expr->type;
    Value value = call->arguments[0].value;
    if (!type_is_spread(l, from) && !type_is_spread(l, to))
        return ir_bitcast(ir, lower_type(l, to), value);
    /* A group is one component of the wider type, and those of the narrower that fill it. */
    uint32_t groups = min_u32(from->scalar_count, to->scalar_count);
    uint32_t taken = from->scalar_count / groups, given = to->scalar_count / groups;
    Value *components = parts_new(l, to->scalar_count);
    for (uint32_t group = 0; group < groups; group++) {
        Value parts[MAX_SHORT_LENGTH] = {0};
        for (uint32_t i = 0; i < taken; i++)
            parts[i] = ir_extract(ir, value, group * taken + i);
        Value bits = ir_construct(ir, ir_numeric_type(ir, from->scalar, taken), parts, taken);
        bits = ir_bitcast(ir, ir_numeric_type(ir, to->scalar, given), bits);
        for (uint32_t i = 0; i < given; i++)
            components[group * given + i] = ir_extract(ir, bits, i);
    }
    return value_compose(l, to, components);
}

/* Gives the low and the high words of each 64-bit component. */
static void split_words(Ir *ir, Value wide, Value words[2])
{
    uint32_t lanes = ir_node(ir, wide)->lanes;
    Value *parts[2] = {NEW_ARRAY(ir->ctx, Value, lanes), NEW_ARRAY(ir->ctx, Value, lanes)};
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
    Value *parts = NEW_ARRAY(ir->ctx, Value, shape->lanes);
    for (uint32_t i = 0; i < shape->lanes; i++) {
        Value words[2];
        words[0] = ir_extract(ir, low, i);
        words[1] = ir_extract(ir, high, i);
        Value pair = ir_construct(ir, ir_numeric_type(ir, SCALAR_UINT, 2), words, 2);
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
    positions[1] = ir_binary_with(ir, OP_BIT_OR, positions[1], 32);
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
        x = ir_binary(ir, OP_BIT_XOR, x, ir_binary_with(ir, OP_SHIFT_RIGHT, x, 63));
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
        return ir_convert(ir, ir_binary_with(ir, OP_SHIFT_RIGHT, word, 16), row->scalar);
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

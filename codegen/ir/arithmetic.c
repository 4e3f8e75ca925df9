/* Operators, conversions and selection. No fold here changes a value: x + 0 and x * 0 stay for
 * floats, which have signed zeros, infinities and NaN. */
#include "codegen/ir/ir.h"

enum { FOR_BOOL, FOR_SIGNED, FOR_UNSIGNED, FOR_FLOAT };

/* clang-format off */
static const uint16_t operator_opcodes[][4] = {
    [OP_ADD]           = {0, SpvOpIAdd, SpvOpIAdd, SpvOpFAdd},
    [OP_SUBTRACT]      = {0, SpvOpISub, SpvOpISub, SpvOpFSub},
    [OP_MULTIPLY]      = {0, SpvOpIMul, SpvOpIMul, SpvOpFMul},
    [OP_DIVIDE]        = {0, SpvOpSDiv, SpvOpUDiv, SpvOpFDiv},
    [OP_REMAINDER]     = {0, SpvOpSRem, SpvOpUMod, SpvOpFRem},
    [OP_SHIFT_LEFT]    = {0, SpvOpShiftLeftLogical, SpvOpShiftLeftLogical},
    [OP_SHIFT_RIGHT]   = {0, SpvOpShiftRightArithmetic, SpvOpShiftRightLogical},
    [OP_BIT_AND]       = {SpvOpLogicalAnd, SpvOpBitwiseAnd, SpvOpBitwiseAnd},
    [OP_BIT_OR]        = {SpvOpLogicalOr, SpvOpBitwiseOr, SpvOpBitwiseOr},
    [OP_BIT_XOR]       = {SpvOpLogicalNotEqual, SpvOpBitwiseXor, SpvOpBitwiseXor},
    [OP_LESS]          = {0, SpvOpSLessThan, SpvOpULessThan, SpvOpFOrdLessThan},
    [OP_GREATER]       = {0, SpvOpSGreaterThan, SpvOpUGreaterThan, SpvOpFOrdGreaterThan},
    [OP_LESS_EQUAL]    = {0, SpvOpSLessThanEqual, SpvOpULessThanEqual, SpvOpFOrdLessThanEqual},
    [OP_GREATER_EQUAL] = {0, SpvOpSGreaterThanEqual, SpvOpUGreaterThanEqual, SpvOpFOrdGreaterThanEqual},
    [OP_EQUAL]         = {SpvOpLogicalEqual, SpvOpIEqual, SpvOpIEqual, SpvOpFOrdEqual},
    [OP_NOT_EQUAL]     = {SpvOpLogicalNotEqual, SpvOpINotEqual, SpvOpINotEqual, SpvOpFUnordNotEqual},
    [OP_AND]           = {SpvOpLogicalAnd},
    [OP_OR]            = {SpvOpLogicalOr},
    [OP_NEGATE]        = {0, SpvOpSNegate, SpvOpSNegate, SpvOpFNegate},
    [OP_NOT]           = {SpvOpLogicalNot},
    [OP_COMPLEMENT]    = {0, SpvOpNot, SpvOpNot},
};
/* clang-format on */

static SpvOp operator_opcode(Operator op, Scalar scalar)
{
    return operator_opcodes[op][scalar_is_float(scalar)    ? FOR_FLOAT
                                : scalar_is_signed(scalar) ? FOR_SIGNED
                                : scalar == SCALAR_BOOL    ? FOR_BOOL
                                                           : FOR_UNSIGNED];
}

static Value constant_vector(Ir *ir, Scalar scalar, const Bits *bits, uint32_t lanes)
{
    Value local[MAX_SHORT_LENGTH] = {0}, *parts = IR_LANE_BUFFER(ir, local, lanes);
    for (uint32_t i = 0; i < lanes; i++)
        parts[i] = ir_constant(ir, scalar, bits[i]);
    return ir_construct(ir, ir_numeric_type(ir, scalar, lanes), parts, lanes);
}

/* Whether every component is one constant. */
static bool uniform_bits(const Ir *ir, Value value, Bits *bits)
{
    if (!ir_is_constant(ir, value) || !ir_splatted(ir, value))
        return false;
    *bits = ir_bits(ir, value, 0);
    return true;
}

Value ir_unary(Ir *ir, Operator op, Value operand)
{
    const IrNode *node = ir_node(ir, operand);
    SpvOp opcode = operator_opcode(op, node->scalar);
    if (!opcode) {
        Value promoted = ir_convert(ir, operand, op == OP_NOT ? SCALAR_BOOL : SCALAR_INT);
        return ir_convert(ir, ir_unary(ir, op, promoted), node->scalar);
    }
    if (node->flags & IR_CONSTANT) {
        Bits local[MAX_SHORT_LENGTH], *bits = IR_LANE_BUFFER(ir, local, node->lanes);
        for (uint32_t i = 0; i < node->lanes; i++)
            bits[i] = fold_unary(op, node->scalar, ir_bits(ir, operand, i));
        return constant_vector(ir, node->scalar, bits, node->lanes);
    }
    if (node->op == opcode)
        return ir_resolve(ir, node->operands[0]);
    return IR_PURE(ir, opcode, node->type, operand);
}

static bool operator_commutes(Operator op)
{
    return op == OP_ADD || op == OP_MULTIPLY || (op >= OP_BIT_AND && op <= OP_BIT_XOR) ||
           (op >= OP_EQUAL && op <= OP_OR);
}

static bool flushes_denormals(const Ir *ir, Scalar scalar)
{
    return UNLIKELY(ir->ctx->options.denormals == DENORMALS_FLUSHED) && scalar == SCALAR_FLOAT;
}

/* An operand or result of arithmetic as the device would have it. */
static Bits flush_if_denormal(const Ir *ir, Scalar scalar, Bits bits)
{
    return flushes_denormals(ir, scalar) && !(bits & 0x7F800000) ? bits & 0x80000000 : bits;
}

static Value fold_constants(Ir *ir, Operator op, Value left, Value right)
{
    const IrNode *node = ir_node(ir, left);
    Bits local[MAX_SHORT_LENGTH], *bits = IR_LANE_BUFFER(ir, local, node->lanes);
    for (uint32_t i = 0; i < node->lanes; i++) {
        if (!fold_binary(op, node->scalar,
                         flush_if_denormal(ir, node->scalar, ir_bits(ir, left, i)),
                         flush_if_denormal(ir, node->scalar, ir_bits(ir, right, i)), &bits[i]))
            return 0;
        if (!operator_compares(op))
            bits[i] = flush_if_denormal(ir, node->scalar, bits[i]);
    }
    return constant_vector(ir, operator_compares(op) ? SCALAR_BOOL : node->scalar, bits,
                           node->lanes);
}

/* `left op right` without an instruction, where `right` is all `bits`; or 0. */
static Value fold_identity(Ir *ir, Operator op, Scalar scalar, Value left, Value right, Bits bits)
{
    if (flushes_denormals(ir, scalar))
        return 0;
    if (scalar_is_float(scalar)) {
        bool is_one = bits == fold_from_double(scalar, 1);
        return (op == OP_SUBTRACT && !bits) || ((op == OP_MULTIPLY || op == OP_DIVIDE) && is_one)
                   ? left
                   : 0;
    }
    Bits all_ones = scalar == SCALAR_BOOL ? 1 : fold_wrap(scalar, ~(Bits)0);
    switch (op) {
    case OP_ADD:
    case OP_SUBTRACT:
    case OP_SHIFT_LEFT:
    case OP_SHIFT_RIGHT:
    case OP_BIT_XOR: return bits ? 0 : left;
    case OP_MULTIPLY: return bits == 1 ? left : bits ? 0 : right;
    case OP_DIVIDE: return bits == 1 ? left : 0;
    case OP_AND:
    case OP_BIT_AND: return bits == all_ones ? left : bits ? 0 : right;
    case OP_OR:
    case OP_BIT_OR: return bits == all_ones ? right : bits ? 0 : left;
    case OP_LESS:
        return scalar_is_unsigned(scalar) && !bits
                   ? ir_splat(ir, ir_bool(ir, false), ir_node(ir, left)->lanes)
                   : 0;
    case OP_EQUAL: return scalar == SCALAR_BOOL && bits ? left : 0;
    case OP_NOT_EQUAL: return scalar == SCALAR_BOOL && !bits ? left : 0;
    default: return 0;
    }
}

/* Compares a choice between two constants with a third, as a bool turned number and back is. */
static Value fold_compared_select(Ir *ir, Operator op, Value left, Value right)
{
    const IrNode *select = ir_node(ir, left);
    if (select->op != SpvOpSelect || !ir_is_constant(ir, select->operands[1]) ||
        !ir_is_constant(ir, select->operands[2]))
        return 0;
    Value if_true = fold_constants(ir, op, select->operands[1], right);
    Value if_false = fold_constants(ir, op, select->operands[2], right);
    return ir_select(ir, ir_resolve(ir, select->operands[0]), if_true, if_false);
}

static Value fold_with_constant(Ir *ir, Operator op, Value left, Value right)
{
    if (ir_is_constant(ir, left))
        return fold_constants(ir, op, left, right);
    Bits bits;
    Value folded = 0;
    if (uniform_bits(ir, right, &bits))
        folded = fold_identity(ir, op, ir_node(ir, left)->scalar, left, right, bits);
    return !folded && operator_compares(op) ? fold_compared_select(ir, op, left, right) : folded;
}

/* HLSL takes a shift count modulo the width; SPIR-V leaves larger ones undefined. */
static Value wrap_shift_count(Ir *ir, Value count)
{
    const IrNode *node = ir_node(ir, count);
    uint32_t largest = scalar_width(node->scalar) - 1;
    Bits mask;
    if (node->op == SpvOpBitwiseAnd && uniform_bits(ir, node->operands[1], &mask) &&
        mask <= largest)
        return count;
    return ir_binary_with(ir, OP_BIT_AND, count, largest);
}

static Value multiply_float_vectors(Ir *ir, Value type, Value left, Value right)
{
    if (ir_splatted(ir, right))
        return IR_PURE(ir, SpvOpVectorTimesScalar, type, left, ir_splatted(ir, right));
    if (ir_splatted(ir, left))
        return IR_PURE(ir, SpvOpVectorTimesScalar, type, right, ir_splatted(ir, left));
    return IR_PURE(ir, SpvOpFMul, type, left, right);
}

/* For the operators that SPIR-V has only for bools, or for everything but bools. */
static Value binary_by_conversion(Ir *ir, Operator op, Value left, Value right)
{
    Scalar own = ir_node(ir, left)->scalar;
    Scalar common = op >= OP_AND ? SCALAR_BOOL : SCALAR_INT;
    left = ir_convert(ir, left, common);
    right = ir_convert(ir, right, common);
    Value result = ir_binary(ir, op, left, right);
    return op >= OP_LESS ? result : ir_convert(ir, result, own);
}

Value ir_binary(Ir *ir, Operator op, Value left, Value right)
{
    uint32_t left_lanes = ir_node(ir, left)->lanes;
    uint32_t lanes = max_u32(left_lanes, ir_node(ir, right)->lanes);
    if (left_lanes != lanes)
        left = ir_splat(ir, left, lanes);
    else if (ir_node(ir, right)->lanes != lanes)
        right = ir_splat(ir, right, lanes);

    Scalar scalar = ir_node(ir, left)->scalar;
    Value type = ir_type_of(ir, left);
    SpvOp opcode = operator_opcode(op, scalar);
    if (UNLIKELY(!opcode))
        return binary_by_conversion(ir, op, left, right);
    if (op == OP_SHIFT_LEFT || op == OP_SHIFT_RIGHT)
        right = wrap_shift_count(ir, right);
    if (ir_is_constant(ir, left) && operator_commutes(op)) {
        Value constant = left;
        left = right;
        right = constant;
    }
    if (ir_is_constant(ir, right)) {
        Value folded = fold_with_constant(ir, op, left, right);
        if (folded)
            return folded;
    }

    if (operator_compares(op))
        type = ir_numeric_type(ir, SCALAR_BOOL, lanes);
    if (opcode == SpvOpFMul && lanes > 1)
        return multiply_float_vectors(ir, type, left, right);
    if (opcode == SpvOpSRem) {
        /* Vulkan leaves OpSRem undefined for negative operands. */
        Value quotient = ir_binary(ir, OP_DIVIDE, left, right);
        return ir_binary(ir, OP_SUBTRACT, left, ir_binary(ir, OP_MULTIPLY, quotient, right));
    }
    return IR_PURE(ir, opcode, type, left, right);
}

Value ir_binary_with(Ir *ir, Operator op, Value left, Bits number)
{
    return ir_binary(ir, op, left, ir_integer(ir, ir_type_of(ir, left), (int64_t)number));
}

static Value convert_integer(Ir *ir, Value value, Value type)
{
    const IrNode *from = ir_node(ir, value);
    Scalar to = ir_node(ir, type)->scalar;
    uint32_t width = scalar_width(to);
    if (scalar_width(from->scalar) == width)
        return ir_bitcast(ir, type, value);
    if (scalar_is_unsigned(from->scalar) && scalar_is_unsigned(to))
        return IR_PURE(ir, SpvOpUConvert, type, value);
    if (scalar_is_signed(from->scalar) || width < scalar_width(from->scalar))
        return IR_PURE(ir, SpvOpSConvert, type, value);
    /* OpUConvert gives only unsigned types. */
    return ir_bitcast(ir, type, ir_convert(ir, value, width == 32 ? SCALAR_UINT : SCALAR_UINT64));
}

/* Converts components of a loaded 16-bit vector by converting the vector first, or returns 0.
 * Picking them out of the narrow one would need the device to have 16-bit arithmetic. */
static Value convert_before_picking(Ir *ir, const IrNode *pick, Scalar to)
{
    if (pick->op != SpvOpCompositeExtract && pick->op != SpvOpVectorShuffle)
        return 0;
    Value vector = pick->operands[0];
    if (ir_node(ir, vector)->op != SpvOpLoad || !ir_node(ir, vector)->lanes)
        return 0;
    if (pick->op == SpvOpCompositeExtract)
        return ir_extract(ir, ir_convert(ir, vector, to), ir_literal_value(pick->operands[1]));
    if (pick->operands[1] != vector)
        return 0;
    uint8_t components[MAX_SHORT_LENGTH];
    for (uint32_t i = 0; i < pick->lanes; i++)
        components[i] = (uint8_t)ir_literal_value(pick->operands[2 + i]);
    Value wide = ir_convert(ir, vector, to);
    return ir_shuffle(ir, wide, wide, components, pick->lanes);
}

Value ir_convert(Ir *ir, Value value, Scalar scalar)
{
    const IrNode *node = ir_node(ir, value);
    Value type = node->scalar == scalar ? node->type : ir_numeric_type(ir, scalar, node->lanes);
    if (type == node->type)
        return value;
    Scalar from = node->scalar;
    Scalar to = ir_node(ir, type)->scalar;
    if (node->flags & IR_CONSTANT) {
        Bits local[MAX_SHORT_LENGTH], *bits = IR_LANE_BUFFER(ir, local, node->lanes);
        for (uint32_t i = 0; i < node->lanes; i++)
            bits[i] = fold_convert(from, to, ir_bits(ir, value, i));
        return constant_vector(ir, to, bits, node->lanes);
    }
    if (node->lanes > 1 && ir_splatted(ir, value))
        return ir_splat(ir, ir_convert(ir, ir_splatted(ir, value), to), node->lanes);
    if (scalar_width(from) == 16 && scalar_width(to) > 16) {
        Value picked = convert_before_picking(ir, node, to);
        if (picked)
            return picked;
        /* Without 16-bit arithmetic, a conversion can change nothing but the width. */
        Scalar wide =
            scalar_is_float(from) ? SCALAR_FLOAT : integer_of_width(32, scalar_is_signed(from));
        if (node->op == SpvOpLoad &&
            (scalar_is_float(from) != scalar_is_float(to) || to == SCALAR_BOOL))
            return ir_convert(ir, ir_convert(ir, value, wide), to);
    }
    if (to == SCALAR_BOOL)
        return ir_binary(ir, OP_NOT_EQUAL, value, ir_zero(ir, node->type));
    if (from == SCALAR_BOOL) {
        Value one = ir_integer(ir, type, 1);
        return ir_select(ir, value, one, ir_zero(ir, type));
    }
    if (scalar_is_integer(from) && scalar_is_integer(to))
        return convert_integer(ir, value, type);
    SpvOp op = scalar_is_signed(from)     ? SpvOpConvertSToF
               : scalar_is_unsigned(from) ? SpvOpConvertUToF
               : scalar_is_signed(to)     ? SpvOpConvertFToS
               : scalar_is_unsigned(to)   ? SpvOpConvertFToU
                                          : SpvOpFConvert;
    return IR_PURE(ir, op, type, value);
}

/* Regroups a constant's bits, 16 at a time, with the low ones in the first components. */
static Value fold_bitcast(Ir *ir, Value type, Value constant)
{
    const IrNode *from = ir_node(ir, constant);
    const IrNode *to = ir_node(ir, type);
    uint32_t from_pieces = scalar_width(from->scalar) / 16;
    uint32_t to_pieces = scalar_width(to->scalar) / 16;
    Bits local[MAX_SHORT_LENGTH], *bits = IR_LANE_BUFFER(ir, local, to->lanes);
    memset(bits, 0, to->lanes * sizeof *bits);
    for (uint32_t i = 0; i < from->lanes * from_pieces; i++) {
        Bits piece = ir_bits(ir, constant, i / from_pieces) >> i % from_pieces * 16 & 0xFFFF;
        bits[i / to_pieces] |= piece << i % to_pieces * 16;
    }
    for (uint32_t i = 0; i < to->lanes && scalar_is_integer(to->scalar); i++)
        bits[i] = fold_wrap(to->scalar, bits[i]);
    return constant_vector(ir, to->scalar, bits, to->lanes);
}

Value ir_bitcast(Ir *ir, Value type, Value value)
{
    const IrNode *node = ir_node(ir, value);
    bool to_number = ir_node(ir, type)->lanes;
    if (node->type == type)
        return value;
    if ((node->flags & IR_CONSTANT) && to_number)
        return fold_bitcast(ir, type, value);
    if (node->op == SpvOpBitcast) {
        Value source = ir_resolve(ir, node->operands[0]);
        /* Not every number can be cast straight to or from a pointer. */
        if (ir_type_of(ir, source) == type || (to_number && ir_node(ir, source)->lanes))
            return ir_bitcast(ir, type, source);
    }
    return IR_PURE(ir, SpvOpBitcast, type, value);
}

static Value select_by_constant(Ir *ir, Value condition, Value if_true, Value if_false)
{
    uint32_t lanes = ir_node(ir, condition)->lanes;
    if (ir_splatted(ir, condition))
        return ir_bits(ir, condition, 0) ? if_true : if_false;
    uint8_t components[MAX_SHORT_LENGTH];
    for (uint32_t i = 0; i < lanes; i++)
        components[i] = (uint8_t)(ir_bits(ir, condition, i) ? i : lanes + i);
    return ir_shuffle(ir, if_true, if_false, components, lanes);
}

/* A choice between bools, one of them constant or the condition itself, is logic; otherwise 0. */
static Value select_by_logic(Ir *ir, Value condition, Value if_true, Value if_false)
{
    Bits bits;
    if (if_true == condition || (uniform_bits(ir, if_true, &bits) && bits))
        return ir_binary(ir, OP_OR, condition, if_false);
    if (if_false == condition || (uniform_bits(ir, if_false, &bits) && !bits))
        return ir_binary(ir, OP_AND, condition, if_true);
    if (uniform_bits(ir, if_true, &bits) && uniform_bits(ir, if_false, &bits))
        return ir_binary(ir, OP_AND, ir_unary(ir, OP_NOT, condition), if_false);
    return 0;
}

/* Before SPIR-V 1.4, OpSelect takes no matrix, array or struct. */
static Value select_parts(Ir *ir, Value condition, Value if_true, Value if_false)
{
    Context *ctx = ir->ctx;
    context_check_stack(ctx, ctx->progress);
    Value type = ir_type_of(ir, if_true);
    uint32_t count = ir_part_count(ir, type);
    if (!count && ir_node(ir, type)->op == SpvOpTypeArray)
        diag_error(ctx, ctx->progress, DIAG_NOT_SUPPORTED,
                   "selecting an array whose length is a specialization constant is not supported "
                   "before SPIR-V 1.4");
    Value *parts = NEW_ARRAY(ctx, Value, count);
    for (uint32_t i = 0; i < count; i++) {
        Value true_part = ir_extract(ir, if_true, i);
        parts[i] = ir_select(ir, condition, true_part, ir_extract(ir, if_false, i));
    }
    return ir_construct(ir, type, parts, count);
}

Value ir_select(Ir *ir, Value condition, Value if_true, Value if_false)
{
    if (if_true == if_false)
        return if_true;
    if (ir_is_constant(ir, condition) &&
        (ir_is_short(ir_node(ir, condition)) || ir_splatted(ir, condition)))
        return select_by_constant(ir, condition, if_true, if_false);
    const IrNode *node = ir_node(ir, if_true);
    if (node->lanes && node->scalar == SCALAR_BOOL) {
        Value logic = select_by_logic(ir, condition, if_true, if_false);
        if (logic)
            return logic;
    }
    if (ir_node(ir, condition)->op == SpvOpLogicalNot)
        return ir_select(ir, ir_resolve(ir, ir_node(ir, condition)->operands[0]), if_false,
                         if_true);

    if (ir->ctx->options.spirv_version >= 14) {
        if (ir_splatted(ir, condition))
            condition = ir_splatted(ir, condition);
    } else if (node->lanes) {
        if (ir_node(ir, condition)->lanes != node->lanes)
            condition = ir_splat(ir, condition, node->lanes);
    } else if (ir_node(ir, node->type)->op != SpvOpTypePointer) {
        return select_parts(ir, condition, if_true, if_false);
    }
    return IR_PURE(ir, SpvOpSelect, node->type, condition, if_true, if_false);
}

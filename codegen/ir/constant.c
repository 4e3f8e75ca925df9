/* Constants and specialization constants. */
#include "codegen/ir/inline.h"
#include "codegen/ir/ir.h"

Value ir_constant(Ir *ir, Scalar scalar, Bits bits)
{
    Value value = ir_global(ir, SpvOpConstant, ir_numeric_type(ir, scalar, 1),
                            IR_LIST((uint32_t)bits, (uint32_t)(bits >> 32)));
    ir_node(ir, value)->flags |= bits ? IR_CONSTANT : IR_CONSTANT | IR_ZERO;
    return value;
}

Value ir_uint(Ir *ir, uint32_t number)
{
    if (number >= COUNT_OF(ir->small_uints))
        return ir_constant(ir, SCALAR_UINT, number);
    if (!ir->small_uints[number])
        ir->small_uints[number] = ir_constant(ir, SCALAR_UINT, number);
    return ir->small_uints[number];
}

uint32_t ir_literal(Ir *ir, uint32_t word)
{
    return IR_LITERAL(word < IR_WIDE_LITERAL_BIT ? word : IR_WIDE_LITERAL_BIT | ir_uint(ir, word));
}

Value ir_bool(Ir *ir, bool truth)
{
    return ir_constant(ir, SCALAR_BOOL, truth);
}

static Value constant_of_type(Ir *ir, Value type, Scalar from, Bits bits)
{
    const IrNode *node = ir_node(ir, type);
    Value component = ir_constant(ir, node->scalar, fold_convert(from, node->scalar, bits));
    return ir_splat(ir, component, node->lanes);
}

Value ir_integer(Ir *ir, Value type, int64_t number)
{
    return constant_of_type(ir, type, SCALAR_INT64, (Bits)number);
}

Value ir_real(Ir *ir, Value type, double number)
{
    return constant_of_type(ir, type, SCALAR_DOUBLE, fold_from_double(SCALAR_DOUBLE, number));
}

/* OpConstantNull cannot hold a buffer pointer, or most types of inline SPIR-V. */
static Value zero_by_parts(Ir *ir, Value type)
{
    const IrNode *node = ir_node(ir, type);
    context_check_stack(ir->ctx, ir->ctx->progress);
    if (node->op == SpvOpTypePointer)
        return IR_PURE(ir, SpvOpBitcast, type, ir_zero(ir, ir_numeric_type(ir, SCALAR_UINT, 2)));
    if (node->op != SpvOpTypeStruct)
        return ir_replicate(ir, type, ir_zero(ir, node->operands[0]));
    Value *parts = NEW_ARRAY(ir->ctx, Value, node->count);
    for (uint32_t i = 0; i < node->count; i++)
        parts[i] = ir_zero(ir, node->operands[i]);
    return ir_construct(ir, type, parts, node->count);
}

Value ir_zero(Ir *ir, Value type)
{
    const IrNode *node = ir_node(ir, type);
    if (node->lanes)
        return ir_splat(ir, ir_constant(ir, node->scalar, 0), node->lanes);
    if (UNLIKELY(ir->has_inline_types) && !(node->flags & IR_HAS_POINTER) &&
        !ir_type_has_null(ir, type))
        return node->op == SpvOpTypeStruct
                   ? zero_by_parts(ir, type)
                   : ir_global(ir, IR_OP_INLINE, type, IR_LIST(IR_LITERAL(SpvOpUndef)));
    if (node->flags & IR_HAS_POINTER)
        return zero_by_parts(ir, type);
    Value zero = ir_global(ir, SpvOpConstantNull, type, NULL, 0);
    ir_node(ir, zero)->flags |= IR_CONSTANT | IR_ZERO;
    return zero;
}

Bits ir_bits(const Ir *ir, Value constant, uint32_t lane)
{
    const IrNode *node = ir_node(ir, constant);
    if (node->lanes > 1)
        node = ir_node(ir, node->operands[node->count > 1 ? lane : 0]);
    return (Bits)node->operands[1] << 32 | node->operands[0];
}

Value ir_spec_constant(Ir *ir, Scalar scalar, Bits default_bits, uint32_t id)
{
    Value value = ir_unique(ir, SpvOpSpecConstant, ir_numeric_type(ir, scalar, 1),
                            IR_LIST((uint32_t)default_bits, (uint32_t)(default_bits >> 32)));
    ir_decorate_with(ir, value, IR_WHOLE, SpvDecorationSpecId, id);
    return value;
}

/* The scalar operations that OpSpecConstantOp takes in a shader. */
static bool op_specializes(SpvOp op)
{
    switch (op) {
    case SpvOpSConvert:
    case SpvOpUConvert:
    case SpvOpSNegate:
    case SpvOpIAdd:
    case SpvOpISub:
    case SpvOpIMul:
    case SpvOpUDiv:
    case SpvOpSDiv:
    case SpvOpUMod: return true;
    default:
        return (op >= SpvOpLogicalEqual && op <= SpvOpSLessThanEqual) ||
               (op >= SpvOpShiftRightLogical && op <= SpvOpNot);
    }
}

static Value specialize_composite(Ir *ir, const IrNode *node)
{
    Value *parts = NEW_ARRAY(ir->ctx, Value, max_u32(node->count, node->lanes));
    uint32_t count = 0;
    for (uint32_t i = 0; i < node->count; i++) {
        Value part = ir_specialize(ir, node->operands[i]);
        if (!part)
            return 0;
        /* Unlike an instruction, a constant vector lists only scalars. */
        uint32_t lanes = node->lanes ? ir_node(ir, part)->lanes : 1;
        for (uint32_t lane = 0; lane < lanes; lane++)
            parts[count++] = node->lanes ? ir_extract(ir, part, lane) : part;
    }
    return ir_global(ir,
                     ir_repeats_part(node) ? SpvOpSpecConstantCompositeReplicateEXT
                                           : SpvOpSpecConstantComposite,
                     node->type, parts, count);
}

/* OpSpecConstantOp takes OpUConvert only from SPIR-V 1.4 on. Before, the sign is extended and then
 * masked off. */
static COLD Value specialize_unsigned_conversion(Ir *ir, const IrNode *node, Value operand)
{
    uint32_t width = scalar_width(ir_node(ir, operand)->scalar);
    Value resized =
        ir_global(ir, SpvOpSpecConstantOp, node->type, IR_LIST(IR_LITERAL(SpvOpSConvert), operand));
    if (width >= scalar_width(node->scalar))
        return resized;
    Value mask = ir_constant(ir, node->scalar, ((Bits)1 << width) - 1);
    return ir_global(ir, SpvOpSpecConstantOp, node->type,
                     IR_LIST(IR_LITERAL(SpvOpBitwiseAnd), resized, mask));
}

static Value specialize_scalar(Ir *ir, const IrNode *node)
{
    if (node->lanes != 1 || scalar_is_float(node->scalar))
        return 0;
    uint32_t words[4] = {IR_LITERAL(node->op)};
    uint32_t count = node->count + 1U;
    if (node->op == SpvOpBitcast) {
        /* Adding zero is the only way to change signedness there. */
        const IrNode *from = ir_node(ir, node->operands[0]);
        if (from->lanes != 1 || !scalar_is_integer(from->scalar))
            return 0;
        words[0] = IR_LITERAL(SpvOpIAdd);
        words[count++] = ir_zero(ir, node->type);
    } else if (!op_specializes(node->op)) {
        return 0;
    }
    for (uint32_t i = 0; i < node->count; i++) {
        words[i + 1] = ir_specialize(ir, node->operands[i]);
        if (!words[i + 1])
            return 0;
    }
    if (node->op == SpvOpUConvert && ir->ctx->options.spirv_version < 14)
        return specialize_unsigned_conversion(ir, node, words[1]);
    return ir_global(ir, SpvOpSpecConstantOp, node->type, words, count);
}

Value ir_specialize(Ir *ir, Value value)
{
    value = ir_resolve(ir, value);
    const IrNode *node = ir_node(ir, value);
    if (node->flags & IR_GLOBAL)
        return value;
    Value *known = map_get(&ir->specialized, node, 0);
    if (known)
        return *known;
    context_check_stack(ir->ctx, ir->ctx->progress);
    known = NEW(ir->ctx, Value);
    *known = node->op == SpvOpCompositeConstruct || ir_repeats_part(node)
                 ? specialize_composite(ir, node)
                 : specialize_scalar(ir, node);
    map_put(ir->ctx, &ir->specialized, node, 0, known);
    return *known;
}

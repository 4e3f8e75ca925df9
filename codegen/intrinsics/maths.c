/* Arithmetic that takes more than one instruction, or a choice of them. */
#include "codegen/intrinsics/handlers.h"
#include "sema/intrinsics/elementary.h"

static Value scale_by_real(Ir *ir, Value value, double factor)
{
    Value type = ir_numeric_type(ir, ir_node(ir, value)->scalar, 1);
    return ir_binary(ir, OP_MULTIPLY, value, ir_real(ir, type, factor));
}

/* NClamp, because HLSL says that a NaN saturates to 0. */
Value lower_saturate(Lowering *l, RowCall *row)
{
    Value zero = ir_zero(l->ir, row->type);
    Value one = ir_real(l->ir, row->type, 1);
    enum GLSLstd450 op = l->ctx->options.finite_math_only ? GLSLstd450FClamp : GLSLstd450NClamp;
    return IR_GLSL(l->ir, op, row->type, row->operands[0], zero, one);
}

/* Whether the value is a result of saturate. */
static bool is_saturated(Ir *ir, Value value)
{
    const IrNode *node = ir_node(ir, value);
    return node->op == SpvOpExtInst && node->operands[1] == IR_LITERAL(GLSLstd450NClamp) &&
           node->operands[3] == ir_zero(ir, node->type) &&
           node->operands[4] == ir_real(ir, node->type, 1);
}

/* The clamping instructions are undefined for bounds that cross, where HLSL gives the upper one. */
Value lower_clamp(Lowering *l, RowCall *row)
{
    enum { CLAMP_SIGNED, CLAMP_UNSIGNED, CLAMP_FLOAT, CLAMP_FINITE_FLOAT };
    static const struct {
        enum GLSLstd450 clamp, min, max;
    } ops[] = {
        [CLAMP_SIGNED] = {GLSLstd450SClamp, GLSLstd450SMin, GLSLstd450SMax},
        [CLAMP_UNSIGNED] = {GLSLstd450UClamp, GLSLstd450UMin, GLSLstd450UMax},
        [CLAMP_FLOAT] = {GLSLstd450NClamp, GLSLstd450NMin, GLSLstd450NMax},
        [CLAMP_FINITE_FLOAT] = {GLSLstd450FClamp, GLSLstd450FMin, GLSLstd450FMax},
    };
    Ir *ir = l->ir;
    uint32_t kind = scalar_is_signed(row->scalar) ? CLAMP_SIGNED : CLAMP_UNSIGNED;
    if (scalar_is_float(row->scalar))
        kind = l->ctx->options.finite_math_only ? CLAMP_FINITE_FLOAT : CLAMP_FLOAT;
    Value x = row->operands[0], low = row->operands[1], high = row->operands[2];
    if (ir_is_constant(ir, low) && ir_is_constant(ir, high) &&
        ir_binary(ir, OP_LESS_EQUAL, low, high) == ir_splat(ir, ir_bool(ir, true), row->lanes))
        return IR_GLSL(ir, ops[kind].clamp, row->type, x, low, high);
    Value raised = IR_GLSL(ir, ops[kind].max, row->type, x, low);
    /* A GPU saturates for free, but its driver cannot see through NMax that this is the same. */
    if (is_saturated(ir, low) && high == ir_real(ir, row->type, 1))
        return IR_GLSL(ir, ops[kind].clamp, row->type, raised, ir_zero(ir, row->type), high);
    return IR_GLSL(ir, ops[kind].min, row->type, raised, high);
}

Value lower_abs(Lowering *l, RowCall *row)
{
    if (scalar_is_unsigned(row->scalar))
        return row->operands[0];
    enum GLSLstd450 op = scalar_is_float(row->scalar) ? GLSLstd450FAbs : GLSLstd450SAbs;
    return IR_GLSL(l->ir, op, row->type, row->operands[0]);
}

Value lower_sign(Lowering *l, RowCall *row)
{
    Ir *ir = l->ir;
    if (scalar_is_unsigned(row->scalar))
        return ir_convert(ir, ir_convert(ir, row->operands[0], SCALAR_BOOL), SCALAR_INT);
    enum GLSLstd450 op = scalar_is_float(row->scalar) ? GLSLstd450FSign : GLSLstd450SSign;
    return ir_convert(ir, IR_GLSL(ir, op, row->operand_type, row->operands[0]), SCALAR_INT);
}

/* mad promises the same result wherever it is written, so the driver must leave it as it is. */
Value lower_mad(Lowering *l, RowCall *row)
{
    Ir *ir = l->ir;
    const Value *x = row->operands;
    Value sum = scalar_is_float(row->scalar)
                    ? ir_glsl(ir, GLSLstd450Fma, row->type, x, 3)
                    : ir_binary(ir, OP_ADD, ir_binary(ir, OP_MULTIPLY, x[0], x[1]), x[2]);
    if (scalar_is_float(row->scalar) || ir_node(ir, sum)->op == SpvOpIAdd)
        ir_decorate(ir, sum, IR_WHOLE, SpvDecorationNoContraction);
    return sum;
}

Value lower_rcp(Lowering *l, RowCall *row)
{
    return ir_binary(l->ir, OP_DIVIDE, ir_real(l->ir, row->type, 1), row->operands[0]);
}

/* Pow is undefined for a negative base, but Direct3D squares one, and shaders rely on that. */
Value lower_pow(Lowering *l, RowCall *row)
{
    Value base = row->operands[0];
    if (row->operands[1] == ir_real(l->ir, row->type, 2))
        return ir_binary(l->ir, OP_MULTIPLY, base, base);
    return ir_glsl(l->ir, GLSLstd450Pow, row->type, row->operands, 2);
}

Value lower_log10(Lowering *l, RowCall *row)
{
    Value log2 = IR_GLSL(l->ir, GLSLstd450Log2, row->type, row->operands[0]);
    return scale_by_real(l->ir, log2, ELEMENTARY_LOG10_2);
}

/* The exponent need not be whole, so this is not GLSL's Ldexp. */
Value lower_ldexp(Lowering *l, RowCall *row)
{
    Value power = IR_GLSL(l->ir, GLSLstd450Exp2, row->type, row->operands[1]);
    return ir_binary(l->ir, OP_MULTIPLY, row->operands[0], power);
}

/* Returns the first member of the pair that `op` gives, and leaves the second in the output. */
static Value split_number(Ir *ir, RowCall *row, enum GLSLstd450 op, Value second_type)
{
    Value pair_type = IR_TYPE(ir, SpvOpTypeStruct, row->type, second_type);
    Value pair = IR_GLSL(ir, op, pair_type, row->operands[0]);
    row->operands[1] = ir_extract(ir, pair, 1);
    return ir_extract(ir, pair, 0);
}

Value lower_modf(Lowering *l, RowCall *row)
{
    return split_number(l->ir, row, GLSLstd450ModfStruct, row->type);
}

Value lower_frexp(Lowering *l, RowCall *row)
{
    Value exponent_type = ir_numeric_type(l->ir, SCALAR_INT, row->lanes);
    return split_number(l->ir, row, GLSLstd450FrexpStruct, exponent_type);
}

Value lower_sincos(Lowering *l, RowCall *row)
{
    row->operands[1] = IR_GLSL(l->ir, GLSLstd450Sin, row->operand_type, row->operands[0]);
    row->operands[2] = IR_GLSL(l->ir, GLSLstd450Cos, row->operand_type, row->operands[0]);
    return 0;
}

Value lower_is_finite(Lowering *l, RowCall *row)
{
    Ir *ir = l->ir;
    Value is_nan = IR_PURE(ir, SpvOpIsNan, row->type, row->operands[0]);
    Value is_infinite = IR_PURE(ir, SpvOpIsInf, row->type, row->operands[0]);
    return ir_unary(ir, OP_NOT, ir_binary(ir, OP_OR, is_nan, is_infinite));
}

/* The exponent is neither all zeros nor all ones. */
Value lower_is_normal(Lowering *l, RowCall *row)
{
    Ir *ir = l->ir;
    bool is_narrow = row->scalar == SCALAR_FLOAT16;
    Value type = ir_numeric_type(ir, is_narrow ? SCALAR_UINT16 : SCALAR_UINT, row->lanes);
    Value mask = ir_integer(ir, type, is_narrow ? 0x7C00 : 0x7F800000);
    Value exponent = ir_binary(ir, OP_BIT_AND, ir_bitcast(ir, type, row->operands[0]), mask);
    Value is_not_tiny = ir_convert(ir, exponent, SCALAR_BOOL);
    return ir_binary(ir, OP_AND, is_not_tiny, ir_binary(ir, OP_NOT_EQUAL, exponent, mask));
}

Value lower_dst(Lowering *l, RowCall *row)
{
    Ir *ir = l->ir;
    Value a_y = ir_extract(ir, row->operands[0], 1);
    Value parts[4];
    parts[0] = ir_convert(ir, ir_uint(ir, 1), row->scalar);
    parts[1] = ir_binary(ir, OP_MULTIPLY, a_y, ir_extract(ir, row->operands[1], 1));
    parts[2] = ir_extract(ir, row->operands[0], 2);
    parts[3] = ir_extract(ir, row->operands[1], 3);
    return ir_construct(ir, row->type, parts, 4);
}

Value lower_lit(Lowering *l, RowCall *row)
{
    Ir *ir = l->ir;
    Value type = row->operand_type, n_dot_l = row->operands[0], n_dot_h = row->operands[1];
    Value zero = ir_zero(ir, type);
    Value one = ir_real(ir, type, 1);
    Value diffuse = IR_GLSL(ir, GLSLstd450FMax, type, n_dot_l, zero);
    Value least = IR_GLSL(ir, GLSLstd450FMin, type, n_dot_l, n_dot_h);
    Value highlight = IR_GLSL(ir, GLSLstd450Pow, type, n_dot_h, row->operands[2]);
    Value specular = ir_select(ir, ir_binary(ir, OP_LESS, least, zero), zero, highlight);
    return ir_construct(ir, row->type, IR_LIST(one, diffuse, specular, one));
}

Value lower_color_to_bytes(Lowering *l, RowCall *row)
{
    static const uint8_t blue_first[] = {2, 1, 0, 3};
    Value color = ir_shuffle(l->ir, row->operands[0], 0, blue_first, 4);
    return ir_convert(l->ir, scale_by_real(l->ir, color, 255.001953), SCALAR_INT);
}

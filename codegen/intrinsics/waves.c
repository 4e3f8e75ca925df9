/* What looks at other invocations: derivatives, and wave and quad operations. */
#include "codegen/intrinsics/handlers.h"
#include "codegen/stages/stages.h"
#include "layout/stage_interface.h"

/* Vulkan takes derivatives of 32-bit floats only. */
Value lower_derivative(Lowering *l, RowCall *row)
{
    Ir *ir = l->ir;
    SpvOp op = (SpvOp)row->variant;
    Value operand = ir_convert(ir, row->operands[0], SCALAR_FLOAT);
    Value derivative = IR_READ(ir, op, ir_type_of(ir, operand), operand);
    if (op != SpvOpDPdx && op != SpvOpDPdy && op != SpvOpFwidth)
        ir_require(ir, derivative, SpvCapabilityDerivativeControl);
    stage_require_derivatives(l, "");
    return ir_convert(ir, derivative, row->scalar);
}

/* Waves */

static SpvCapability wave_capability(SpvOp op)
{
    switch (op) {
    case SpvOpGroupNonUniformElect: return SpvCapabilityGroupNonUniform;
    case SpvOpGroupNonUniformAll:
    case SpvOpGroupNonUniformAny:
    case SpvOpGroupNonUniformAllEqual: return SpvCapabilityGroupNonUniformVote;
    case SpvOpGroupNonUniformBallot:
    case SpvOpGroupNonUniformBallotBitCount:
    case SpvOpGroupNonUniformBroadcastFirst: return SpvCapabilityGroupNonUniformBallot;
    case SpvOpGroupNonUniformShuffle: return SpvCapabilityGroupNonUniformShuffle;
    case SpvOpGroupNonUniformQuadBroadcast:
    case SpvOpGroupNonUniformQuadSwap: return SpvCapabilityGroupNonUniformQuad;
    default: return SpvCapabilityGroupNonUniformArithmetic;
    }
}

/* An instruction at subgroup scope, with up to three more operands. */
static Value build_wave_with(Ir *ir, SpvCapability capability, SpvOp op, Value type,
                             const uint32_t *operands, uint32_t count)
{
    uint32_t words[4] = {ir_uint(ir, SpvScopeSubgroup)};
    for (uint32_t i = 0; i < count; i++)
        words[i + 1] = operands[i];
    Value result = ir_effect(ir, op, type, words, count + 1);
    ir_require(ir, result, capability);
    return result;
}

static Value build_wave(Ir *ir, SpvOp op, Value type, const uint32_t *operands, uint32_t count)
{
    return build_wave_with(ir, wave_capability(op), op, type, operands, count);
}

Value lower_wave(Lowering *l, RowCall *row)
{
    return build_wave(l->ir, (SpvOp)row->variant, row->type, row->operands, row->call->count);
}

Value lower_wave_builtin(Lowering *l, const Call *call)
{
    Value type = lower_type(l, call->expr->type);
    Value variable = stage_builtin_variable(l, (SpvBuiltIn)call_variant(call), type);
    ir_require(l->ir, variable, SpvCapabilityGroupNonUniform);
    return ir_load(l->ir, variable);
}

Value lower_wave_all_equal(Lowering *l, RowCall *row)
{
    Ir *ir = l->ir;
    Value bool_type = ir_numeric_type(ir, SCALAR_BOOL, 1);
    Value local[MAX_SHORT_LENGTH], *parts = IR_LANE_BUFFER(ir, local, row->lanes);
    for (uint32_t i = 0; i < row->lanes; i++) {
        Value component = ir_extract(ir, row->operands[0], i);
        parts[i] = build_wave(ir, SpvOpGroupNonUniformAllEqual, bool_type, &component, 1);
    }
    return ir_construct(ir, row->type, parts, row->lanes);
}

Value lower_wave_match(Lowering *l, const Call *call)
{
    Ir *ir = l->ir;
    const Argument *x = &call->arguments[0];
    Value type = lower_type(l, call->expr->type);
    Value lanes = 0;
    for (uint32_t r = 0; r < row_count(l, x); r++) {
        Value row = row_of(l, x, r);
        Value matching = IR_DO(ir, SpvOpGroupNonUniformPartitionNV, type, row);
        ir_require(ir, matching, SpvCapabilityGroupNonUniformPartitionedNV);
        lanes = lanes ? ir_binary(ir, OP_BIT_AND, lanes, matching) : matching;
    }
    return lanes;
}

/* A second argument is the mask of the lane's partition. */
static Value build_wave_arithmetic(Ir *ir, const RowCall *row, SpvGroupOperation operation)
{
#define WAVE_OPS(for_float, for_signed, for_unsigned)                                              \
    {                                                                                              \
        SpvOpGroupNonUniform##for_float, SpvOpGroupNonUniform##for_signed,                         \
            SpvOpGroupNonUniform##for_unsigned                                                     \
    }
    static const uint16_t ops[][3] = {
        [WAVE_SUM] = WAVE_OPS(FAdd, IAdd, IAdd),
        [WAVE_PRODUCT] = WAVE_OPS(FMul, IMul, IMul),
        [WAVE_MIN] = WAVE_OPS(FMin, SMin, UMin),
        [WAVE_MAX] = WAVE_OPS(FMax, SMax, UMax),
        [WAVE_AND] = WAVE_OPS(BitwiseAnd, BitwiseAnd, BitwiseAnd),
        [WAVE_OR] = WAVE_OPS(BitwiseOr, BitwiseOr, BitwiseOr),
        [WAVE_XOR] = WAVE_OPS(BitwiseXor, BitwiseXor, BitwiseXor),
    };
    uint32_t kind = scalar_is_float(row->scalar) ? 0 : scalar_is_signed(row->scalar) ? 1 : 2;
    const uint32_t operands[] = {IR_LITERAL(operation), row->operands[0], row->operands[1]};
    SpvOp op = (SpvOp)ops[row->variant][kind];
    if (row->call->count == 1)
        return build_wave(ir, op, row->type, operands, 2);
    return build_wave_with(ir, SpvCapabilityGroupNonUniformPartitionedNV, op, row->type, operands,
                           3);
}

Value lower_wave_reduction(Lowering *l, RowCall *row)
{
    return build_wave_arithmetic(l->ir, row, SpvGroupOperationReduce);
}

Value lower_wave_scan(Lowering *l, RowCall *row)
{
    return build_wave_arithmetic(l->ir, row,
                                 row->call->count == 1
                                     ? SpvGroupOperationExclusiveScan
                                     : SpvGroupOperationPartitionedExclusiveScanNV);
}

Value lower_wave_count(Lowering *l, RowCall *row)
{
    Ir *ir = l->ir;
    Value ballot_type = ir_numeric_type(ir, SCALAR_UINT, 4);
    Value ballot = build_wave(ir, SpvOpGroupNonUniformBallot, ballot_type, row->operands, 1);
    if (row->call->count > 1)
        ballot = ir_binary(ir, OP_BIT_AND, ballot, row->operands[1]);
    return build_wave(ir, SpvOpGroupNonUniformBallotBitCount, row->type,
                      IR_LIST(IR_LITERAL(row->variant), ballot));
}

/* Quads */

/* In a thread group, quads are the invocations that derivatives would be taken over. */
static Value in_quads(Lowering *l, Value operation)
{
    if (l->entry && stage_has_groups(l->entry->stage))
        stage_require_derivatives(l, "");
    return operation;
}

static Value build_quad(Lowering *l, SpvOp op, Value value, Value selector)
{
    return in_quads(l, build_wave(l->ir, op, ir_type_of(l->ir, value), IR_LIST(value, selector)));
}

Value lower_quad_swap(Lowering *l, RowCall *row)
{
    Value direction = ir_uint(l->ir, row->variant);
    return build_quad(l, SpvOpGroupNonUniformQuadSwap, row->operands[0], direction);
}

/* Before SPIR-V 1.5 the lane must be a constant, so all four are read and one is chosen. */
Value lower_quad_read(Lowering *l, RowCall *row)
{
    Ir *ir = l->ir;
    Value x = row->operands[0], lane = row->operands[1];
    if (ir_is_constant(ir, lane) || l->ctx->options.spirv_version >= 15)
        return build_quad(l, SpvOpGroupNonUniformQuadBroadcast, x, lane);
    Value chosen = 0;
    for (uint32_t i = 0; i < 4; i++) {
        Value each = ir_uint(ir, i);
        Value read = build_quad(l, SpvOpGroupNonUniformQuadBroadcast, x, each);
        chosen = chosen ? ir_select(ir, ir_binary(ir, OP_EQUAL, lane, each), read, chosen) : read;
    }
    return chosen;
}

/* The variant is OP_AND or OP_OR. */
Value lower_quad_vote(Lowering *l, RowCall *row)
{
    Ir *ir = l->ir;
    Value vote = row->operands[0];
    if (ir_allows_extension(ir, "SPV_KHR_quad_control")) {
        SpvOp op = row->variant == OP_AND ? SpvOpGroupNonUniformQuadAllKHR
                                          : SpvOpGroupNonUniformQuadAnyKHR;
        vote = IR_DO(ir, op, row->type, vote);
        ir_require(ir, vote, SpvCapabilityQuadControlKHR);
        return in_quads(l, vote);
    }
    for (uint32_t direction = 0; direction < 3; direction++) {
        Value other =
            build_quad(l, SpvOpGroupNonUniformQuadSwap, row->operands[0], ir_uint(ir, direction));
        vote = ir_binary(ir, (Operator)row->variant, vote, other);
    }
    return vote;
}

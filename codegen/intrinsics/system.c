/* Resource indices, raw addresses, printing and the clock. */
#include "codegen/intrinsics/handlers.h"
#include "codegen/ir/uniformity.h"

/* The copy is a node of its own, so that the mark does not reach the index's other uses. */
Value lower_non_uniform(Lowering *l, RowCall *row)
{
    Value copy = IR_PURE(l->ir, SpvOpCopyObject, row->type, row->operands[0]);
    ir_note_non_uniform(l->ir, copy);
    ir_decorate(l->ir, copy, IR_WHOLE, SpvDecorationNonUniform);
    ir_require(l->ir, copy, SpvCapabilityShaderNonUniform);
    return copy;
}

Value lower_is_resident(Lowering *l, RowCall *row)
{
    Value is_resident = IR_PURE(l->ir, SpvOpImageSparseTexelsResident, row->type, row->operands[0]);
    ir_require(l->ir, is_resident, SpvCapabilitySparseResidency);
    return is_resident;
}

/* What the call's first argument points to, or NULL after a report. */
static const Place *raw_place(Lowering *l, const Call *call, const Type *type,
                              uint32_t alignment_index)
{
    Bits alignment = 4;
    if (alignment_index < call->count &&
        !call_constant(l, call, alignment_index, "alignment", &alignment))
        return NULL;
    if (alignment == 0 || alignment > INT32_MAX || alignment & (alignment - 1)) {
        diag_error(l->ctx, call->expr->arguments[alignment_index]->span, DIAG_BAD_ARGUMENT,
                   "an alignment must be a power of two, but found %u", (unsigned)alignment);
        return NULL;
    }
    return place_at_address(l, type, call->arguments[0].value, (uint32_t)alignment);
}

Value lower_raw_load(Lowering *l, const Call *call)
{
    const Place *place = raw_place(l, call, call->expr->type, 1);
    return place ? place_load(l, place) : 0;
}

Value lower_raw_store(Lowering *l, const Call *call)
{
    const Place *place = raw_place(l, call, call->arguments[1].type, 2);
    if (place)
        place_store(l, place, call->arguments[1].value);
    return 0;
}

Value lower_printf(Lowering *l, const Call *call)
{
    enum { DEBUG_PRINTF = 1 };
    Ir *ir = l->ir;
    uint32_t operands[2 + MAX_INTRINSIC_ARGUMENTS];
    operands[0] = ir_import(ir, "NonSemantic.DebugPrintf");
    operands[1] = IR_LITERAL(DEBUG_PRINTF);
    for (uint32_t i = 0; i < call->count; i++)
        operands[2 + i] = call->arguments[i].value;
    Value print = ir_effect(ir, SpvOpExtInst, ir_void_type(ir), operands, 2 + call->count);
    if (l->ctx->options.spirv_version < 16)
        ir_require_extension(ir, print, "SPV_KHR_non_semantic_info");
    return 0;
}

Value lower_read_clock(Lowering *l, const Call *call)
{
    Bits scope = 0;
    if (!call_constant(l, call, 0, "scope", &scope))
        return 0;
    if (scope != SpvScopeDevice && scope != SpvScopeSubgroup) {
        diag_error(l->ctx, call->expr->arguments[0]->span, DIAG_BAD_ARGUMENT,
                   "'vk::ReadClock' needs vk::DeviceScope or vk::SubgroupScope, but found %u",
                   (unsigned)scope);
        return 0;
    }
    Value type = lower_type(l, call->expr->type);
    Value time = IR_READ(l->ir, SpvOpReadClockKHR, type, call->arguments[0].value);
    ir_require(l->ir, time, SpvCapabilityShaderClockKHR);
    return time;
}

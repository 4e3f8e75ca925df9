/* Resource indices, raw addresses, debugging, the clock, and what Vulkan lacks. */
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

static void add_non_semantic(Lowering *l, const uint32_t *operands, uint32_t count)
{
    Value added = ir_effect(l->ir, SpvOpExtInst, ir_void_type(l->ir), operands, count);
    if (l->ctx->options.spirv_version < 16)
        ir_require_extension(l->ir, added, "SPV_KHR_non_semantic_info");
}

Value lower_debug_break(Lowering *l, const Call *call)
{
    enum { DEBUG_BREAK = 1 };
    (void)call;
    add_non_semantic(l,
                     IR_LIST(ir_import(l->ir, "NonSemantic.DebugBreak"), IR_LITERAL(DEBUG_BREAK)));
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
    add_non_semantic(l, operands, 2 + call->count);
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

Value lower_foreign(Lowering *l, const Call *call)
{
    static const char features[][42] = {
        [FOREIGN_WORK_GRAPHS] = "work graphs",
        [FOREIGN_REORDERING] = "shader execution reordering",
        [FOREIGN_MODEL_6_10] = "Direct3D's shader model 6.10",
        [FOREIGN_FEEDBACK] = "sampler feedback",
        [FOREIGN_CHANNELS] = "comparisons with channels other than red",
        [FOREIGN_RAW_GATHERS] = "raw gathers",
        [FOREIGN_DEBUG_LAYER] = "Direct3D's debug layer",
        [FOREIGN_RASTERIZER] = "Direct3D's rasterizer queries",
        [FOREIGN_FLOAT_COMPARISON] = "atomic comparison of floats",
        [FOREIGN_TESSELLATION] = "Direct3D's tessellation helpers",
        [FOREIGN_DIRECT3D_9] = "Direct3D 9 sampling",
    };
    diag_error(l->ctx, call->expr->span, DIAG_NOT_SUPPORTED,
               "'%s' is not supported: it belongs to %s", call_name(call),
               features[call_variant(call)]);
    return 0;
}

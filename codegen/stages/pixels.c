/* Pixel shaders: discarding, helper invocations, and running once for each sample. */
#include "codegen/intrinsics/handlers.h"
#include "codegen/ir/block.h"
#include "codegen/resources/resources.h"
#include "codegen/stages/state.h"

/* Whether a discarded invocation goes on as a helper, or else ends. */
static bool discard_demotes(const Lowering *l)
{
    const Options *options = &l->ctx->options;
    return options->spirv_version >= 16 ||
           (options->extensions.count &&
            ir_allows_extension(l->ir, "SPV_EXT_demote_to_helper_invocation"));
}

void lower_discard(Lowering *l)
{
    if (l->entry && l->entry->stage != STAGE_PIXEL)
        diag_error(l->ctx, l->ctx->progress, DIAG_WRONG_STAGE, "only a pixel shader can discard");
    if (discard_demotes(l)) {
        ir_require(l->ir, ir_effect(l->ir, SpvOpDemoteToHelperInvocation, 0, NULL, 0),
                   SpvCapabilityDemoteToHelperInvocation);
    } else {
        interlock_before_kill(l);
        ir_terminate(l->ir, SpvOpKill, NULL, 0);
    }
}

Value lower_clip(Lowering *l, const Call *call)
{
    Ir *ir = l->ir;
    const Argument *x = &call->arguments[0];
    Value is_negative = 0;
    for (uint32_t r = 0; r < row_count(l, x); r++) {
        Value row = row_of(l, x, r);
        row = ir_binary(ir, OP_LESS, row, ir_zero(ir, ir_type_of(ir, row)));
        is_negative = is_negative ? ir_binary(ir, OP_OR, is_negative, row) : row;
    }
    Branch *branch =
        branch_begin(l, build_vote(ir, SpvOpAny, is_negative), SpvSelectionControlMaskNone);
    if (branch_then(l, branch))
        lower_discard(l);
    branch_end(l, branch);
    return 0;
}

bool has_helper_builtin(const Lowering *l)
{
    return l->ctx->options.spirv_version >= 16 || !discard_demotes(l);
}

Value load_is_helper(Lowering *l)
{
    Ir *ir = l->ir;
    Value type = ir_numeric_type(ir, SCALAR_BOOL, 1);
    if (has_helper_builtin(l))
        return ir_load(ir, stage_builtin_variable(l, SpvBuiltInHelperInvocation, type));
    Value is_helper = ir_read(ir, SpvOpIsHelperInvocationEXT, type, NULL, 0);
    ir_require(ir, is_helper, SpvCapabilityDemoteToHelperInvocation);
    return is_helper;
}

Value lower_is_helper_lane(Lowering *l, const Call *call)
{
    (void)call;
    return l->entry && l->entry->stage != STAGE_PIXEL ? ir_bool(l->ir, false) : load_is_helper(l);
}

/* In Direct3D, declaring such an input is enough. Vulkan is sure to run the shader for each sample
 * only if its code mentions SampleId. */
void keep_sample_rate(Lowering *l)
{
    const StageVariables *inputs = &l->stage->interface->inputs;
    for (uint32_t i = 0; i < inputs->count; i++) {
        const StageVariable *input = inputs->items[i];
        if (input->system == SYSTEM_SAMPLE || (input->modifiers & MODIFIER(SAMPLE))) {
            Value type = ir_numeric_type(l->ir, SCALAR_UINT, 1);
            IR_DO(l->ir, SpvOpLoad, type, stage_builtin_variable(l, SpvBuiltInSampleId, type));
            return;
        }
    }
}

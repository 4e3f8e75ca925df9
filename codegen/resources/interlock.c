/* The critical section that rasterizer-ordered views need. An invocation must enter and leave it
 * exactly once, so it runs from before the first access to the end of the entry point. */
#include "codegen/ir/block.h"
#include "codegen/resources/descriptors.h"

static bool carries_semantic(const Type *type, Semantic semantic, const char *wanted)
{
    if (semantic.name)
        return text_equal_ignoring_case(semantic.name->text, wanted);
    type = type_without_arrays(type);
    for (uint32_t i = 0; type->kind == TYPE_STRUCT && i < type->record->fields.count; i++) {
        const Field *field = type->record->fields.items[i];
        if (carries_semantic(field->type, field->semantic, wanted))
            return true;
    }
    return false;
}

static bool entry_takes_semantic(const Function *function, const char *wanted)
{
    for (uint32_t i = 0; i < function->parameter_count; i++)
        if (carries_semantic(function->parameters[i]->type, function->parameters[i]->semantic,
                             wanted))
            return true;
    return false;
}

/* Invocations are ordered at the rate at which the shader runs. */
static void declare_interlock_mode(Lowering *l)
{
    SpvExecutionMode mode = SpvExecutionModePixelInterlockOrderedEXT;
    SpvCapability capability = SpvCapabilityFragmentShaderPixelInterlockEXT;
    if (entry_takes_semantic(l->entry->function, "SV_ShadingRate")) {
        mode = SpvExecutionModeShadingRateInterlockOrderedEXT;
        capability = SpvCapabilityFragmentShaderShadingRateInterlockEXT;
    } else if (entry_takes_semantic(l->entry->function, "SV_SampleIndex")) {
        mode = SpvExecutionModeSampleInterlockOrderedEXT;
        capability = SpvCapabilityFragmentShaderSampleInterlockEXT;
    }
    ir_entry_mode(l->ir, l->ir_entry, mode, NULL, 0);
    ir_require(l->ir, 0, capability);
}

void resources_enter(Lowering *l)
{
    ResourceState *state = l->resources;
    state->is_interlocked = false;
    state->entry_function = l->ir->function;
    if (l->entry->stage == STAGE_PIXEL)
        state->early_interlock = ir_read(l->ir, SpvOpBeginInvocationInterlockEXT, 0, NULL, 0);
}

void interlock_before_access(Lowering *l, const Resource *resource)
{
    ResourceState *state = l->resources;
    if (!object_info(resource->source.type->object)->is_ordered)
        return;
    if (!l->entry || l->entry->stage != STAGE_PIXEL) {
        diag_error(l->ctx, l->ctx->progress, DIAG_WRONG_STAGE,
                   "a rasterizer-ordered view can be used only in a pixel shader");
        return;
    }
    if (state->is_interlocked || !ir_is_reachable(l->ir))
        return;
    state->is_interlocked = true;
    declare_interlock_mode(l);
    if (l->ir->function == state->entry_function && !l->ir->construct) {
        ir_effect(l->ir, SpvOpBeginInvocationInterlockEXT, 0, NULL, 0);
    } else {
        ir_node(l->ir, state->early_interlock)->flags |= IR_EFFECT;
        ARRAY_PUSH(l->ctx, &state->entry_function->effects, state->early_interlock);
    }
}

void resources_leave(Lowering *l)
{
    if (l->resources->is_interlocked)
        ir_effect(l->ir, SpvOpEndInvocationInterlockEXT, 0, NULL, 0);
}

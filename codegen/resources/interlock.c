/* The critical section that rasterizer-ordered views need. An invocation must enter and leave it
 * exactly once, so it runs from before the first access to wherever the invocation ends. Whether a
 * shader needs it is known only once all of it is lowered, so an instruction is put at each place
 * that may need one, and those that are not then made effects drop out. */
#include "codegen/ir/block.h"
#include "codegen/resources/descriptors.h"

typedef struct InterlockSite {
    Value instruction;
    IrFunction *function;
} InterlockSite;

/* Where an invocation ends. It has a `begin` only if it comes before the first access. */
typedef struct InterlockExit {
    InterlockSite begin, end;
} InterlockExit;

typedef struct Interlock {
    InterlockSite on_entry, at_first_access;
    ARRAY(InterlockExit) exits;
    bool begins_on_entry; /* as no later place comes before every access on every path */
} Interlock;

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

static InterlockSite add_site(Lowering *l, SpvOp op)
{
    return (InterlockSite){ir_read(l->ir, op, 0, NULL, 0), l->ir->function};
}

static void keep_site(Lowering *l, InterlockSite site)
{
    ir_node(l->ir, site.instruction)->flags |= IR_EFFECT;
    ARRAY_PUSH(l->ctx, &site.function->effects, site.instruction);
}

static bool is_in_called_function(const Lowering *l)
{
    return l->ir->function != l->resources->interlock->on_entry.function;
}

static void add_exit(Lowering *l, bool is_early)
{
    if (!ir_is_reachable(l->ir))
        return;
    InterlockExit added = {0};
    if (is_early)
        added.begin = add_site(l, SpvOpBeginInvocationInterlockEXT);
    added.end = add_site(l, SpvOpEndInvocationInterlockEXT);
    ARRAY_PUSH(l->ctx, &l->resources->interlock->exits, added);
}

void resources_enter(Lowering *l)
{
    if (l->entry->stage != STAGE_PIXEL)
        return;
    l->resources->interlock = NEW(l->ctx, Interlock);
    l->resources->interlock->on_entry = add_site(l, SpvOpBeginInvocationInterlockEXT);
}

void interlock_before_access(Lowering *l, const Resource *resource)
{
    Interlock *interlock = l->resources->interlock;
    if (!object_info(resource->source.type->object)->is_ordered)
        return;
    if (!interlock) {
        diag_error(l->ctx, l->ctx->progress, DIAG_WRONG_STAGE,
                   "a rasterizer-ordered view can be used only in a pixel shader");
        return;
    }
    if (!ir_is_reachable(l->ir))
        return;
    interlock->begins_on_entry |= is_in_called_function(l);
    if (interlock->at_first_access.instruction)
        return;
    interlock->begins_on_entry |= l->ir->construct != NULL;
    interlock->at_first_access = add_site(l, SpvOpBeginInvocationInterlockEXT);
    declare_interlock_mode(l);
}

void interlock_before_kill(Lowering *l)
{
    Interlock *interlock = l->resources->interlock;
    if (!interlock)
        return;
    interlock->begins_on_entry |= is_in_called_function(l);
    add_exit(l, !interlock->at_first_access.instruction);
}

void resources_leave(Lowering *l)
{
    if (l->resources->interlock)
        add_exit(l, false);
}

void interlock_finish(Lowering *l)
{
    const Interlock *interlock = l->resources->interlock;
    l->resources->interlock = NULL;
    if (!interlock || !interlock->at_first_access.instruction)
        return;
    keep_site(l, interlock->begins_on_entry ? interlock->on_entry : interlock->at_first_access);
    for (uint32_t i = 0; i < interlock->exits.count; i++) {
        const InterlockExit *each = &interlock->exits.items[i];
        if (each->begin.instruction && !interlock->begins_on_entry)
            keep_site(l, each->begin);
        keep_site(l, each->end);
    }
}

void resource_before_choice(Lowering *l, const Type *object)
{
    interlock_before_access(l, &(Resource){.source.type = object});
}

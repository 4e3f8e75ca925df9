/* The function that stands around an entry point, and passes its inputs and outputs. */
#include "codegen/inline/inline.h"
#include "codegen/ir/annotation.h"
#include "codegen/resources/resources.h"
#include "codegen/stages/state.h"

static const Place *entry_argument(Lowering *l, const Variable *parameter,
                                   const StageParameter *flat)
{
    const Type *type = parameter->type;
    const StageTree *input = &flat->input;
    l->ctx->progress = parameter->span;
    if (parameter->modifiers & MODIFIER(PAYLOAD))
        return mesh_payload_place(l, parameter);
    if (parameter->modifiers & MODIFIER(INDICES))
        return mesh_indices_place(l, parameter);
    if (parameter->modifiers & (MODIFIER(VERTICES) | MODIFIER(PRIMITIVES)))
        return stage_vertices_place(l, &flat->output, type, false);
    if (input->type && input->type != type)
        return stage_vertices_place(l, input, type, true);
    Value value = input->type ? stage_load(l, input, 0) : 0;
    return parameter->modifiers & MODIFIER(OUT) ? place_temporary(l, type, value)
                                                : place_of_value(l, type, value);
}

/* `vertex` is the control point that a hull shader writes, otherwise 0. */
static void call_stage_function(Lowering *l, const Function *function, const StageFunction *flat,
                                Value vertex)
{
    const Place **arguments = NEW_ARRAY(l->ctx, const Place *, function->parameter_count);
    for (uint32_t i = 0; i < function->parameter_count; i++)
        arguments[i] = flat->parameters
                           ? entry_argument(l, function->parameters[i], &flat->parameters[i])
                           : ray_parameter_place(l, function->parameters[i], i);
    Value result = lower_entry_call(l, function, arguments);
    l->ctx->progress = function->span;
    if (flat->result.type)
        stage_store(l, &flat->result, vertex, result);
    for (uint32_t i = 0; flat->parameters && i < function->parameter_count; i++) {
        const StageTree *output = &flat->parameters[i].output;
        if (output->type == function->parameters[i]->type)
            stage_store(l, output, vertex, place_load(l, arguments[i]));
    }
}

/* Each invocation gives one control point; then the first gives the patch constants. That is a
 * phase of its own in Direct3D, so it does not see what the first phase did to statics. */
static void call_hull_functions(Lowering *l, const StageInterface *stage)
{
    Ir *ir = l->ir;
    Value number = ir_numeric_type(ir, SCALAR_UINT, 1);
    Value point = ir_load_fixed(ir, stage_builtin_variable(l, SpvBuiltInInvocationId, number));
    const Value *statics = statics_save(l);
    call_stage_function(l, l->entry->function, &stage->main, point);

    Value execution = ir_uint(ir, SpvScopeWorkgroup);
    Value memory = ir_uint(ir, SpvScopeInvocation);
    Value zero = ir_uint(ir, 0);
    IR_DO(ir, SpvOpControlBarrier, 0, execution, memory, zero);
    Branch *branch =
        branch_begin(l, ir_binary(ir, OP_EQUAL, point, zero), SpvSelectionControlMaskNone);
    if (branch_then(l, branch)) {
        statics_restore(l, statics);
        call_stage_function(l, l->entry->patch_function, &stage->patch, 0);
    }
    branch_end(l, branch);
}

static void keep_stage_variables(Lowering *l, const StageVariables *list)
{
    for (uint32_t i = 0; i < list->count; i++) {
        if (list->items[i]->ir_variable)
            ir_entry_keep(l->ir, l->ir_entry, list->items[i]->ir_variable);
    }
}

void lower_entry_point(Lowering *l)
{
    const Function *function = l->entry->function;
    l->ctx->progress = function->span;
    StageInterface *stage = interface_add_stage(l->interface, l->entry);
    if (!stage)
        return;
    l->stage = NEW(l->ctx, StageState);
    l->stage->interface = stage;
    declare_entry_point(l);
    declare_stage_variables(l, &stage->inputs);
    declare_stage_variables(l, &stage->outputs);

    l->ir_entry->function = stage->ir_function = lower_entry_begin(l, stage->name);
    lower_group_size(l);
    if (l->entry->stage == STAGE_PIXEL)
        keep_sample_rate(l);
    if (UNLIKELY(l->program->has_inline_attributes))
        keep_inline_builtins(l);
    if (l->entry->stage == STAGE_HULL)
        call_hull_functions(l, stage);
    else
        call_stage_function(l, function, &stage->main, 0);
    if (l->entry->stage == STAGE_AMPLIFICATION)
        dispatch_no_meshes(l);
    lower_entry_end(l);
    interlock_finish(l);
    finish_entry_point(l);

    if (l->ctx->options.preserve_interface || !l->ctx->options.optimize)
        keep_stage_variables(l, &stage->inputs);
    keep_stage_variables(l, &stage->outputs);
    l->stage = NULL;
}

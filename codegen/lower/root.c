/* The functions that are called from outside the module: entry points and exports. */
#include "codegen/lower/call.h"
#include "codegen/lower/choice.h"
#include "codegen/resources/resources.h"

static void begin_root(Lowering *l, Value lowered, const Function *function)
{
    assert(!l->locals.count && !l->flow->slots.count);
    ir_function_begin(l->ir, lowered);
    if (UNLIKELY(l->ir->debug))
        debug_begin_function(l->ir->debug, function);
    if (l->entry)
        resources_enter(l);
    initialize_statics(l, function);
}

static void end_root(Lowering *l)
{
    assert(!l->frame && !l->flow->region && !l->flow->target);
    lower_pending_instances(l);
    finish_choices(l);
    block_leave(l, (BlockMark){0, 0});
}

Value lower_entry_begin(Lowering *l, const char *name)
{
    Value function =
        ir_function_declare(l->ir, ir_void_type(l->ir), NULL, 0, SpvFunctionControlMaskNone, true);
    ir_name(l->ir, function, IR_WHOLE, name);
    begin_root(l, function, l->entry->function);
    return function;
}

Value lower_entry_call(Lowering *l, const Function *function, const Place *const *arguments)
{
    uint32_t count = function->parameter_count;
    const Place **parameters = NEW_ARRAY(l->ctx, const Place *, count);
    for (uint32_t i = 0; i < count; i++) {
        const Variable *parameter = function->parameters[i];
        /* A temporary is only a carrier, so the parameter gets the storage that suits it. */
        Passed passed = {.reference = arguments[i]};
        if (!(parameter->modifiers & MODIFIER(OUT)) || arguments[i]->kind == PLACE_SLOT)
            passed = (Passed){.value = place_load(l, arguments[i])};
        parameters[i] = parameter_place(l, parameter, &passed);
    }
    Value result = lower_body(l, summary_of_function(l->summaries, function), parameters);
    for (uint32_t i = 0; i < count; i++) {
        if ((function->parameters[i]->modifiers & MODIFIER(OUT)) &&
            arguments[i]->kind == PLACE_SLOT)
            place_store(l, arguments[i], place_load(l, parameters[i]));
    }
    return result;
}

void lower_entry_end(Lowering *l)
{
    resources_leave(l);
    ir_return(l->ir, 0);
    end_root(l);
}

/* An export takes every parameter by pointer, as DXC's do, so that their modules link. */
void lower_export(Lowering *l, const Function *function)
{
    Ir *ir = l->ir;
    uint32_t count = function->parameter_count;
    l->ctx->progress = function->span;
    Value result_type = exported_type(l, function->return_type, function->span);
    Value *types = NEW_ARRAY(l->ctx, Value, count);
    for (uint32_t i = 0; i < count; i++) {
        const Variable *parameter = function->parameters[i];
        types[i] = ir_pointer_type(ir, SpvStorageClassFunction,
                                   exported_type(l, parameter->type, parameter->span));
    }
    Value lowered =
        ir_function_declare(ir, result_type, types, count, function_control(function), true);
    ir_name(ir, lowered, IR_WHOLE, function->name->text);
    ir_decorate_string(ir, lowered, IR_WHOLE, SpvDecorationLinkageAttributes, function->name->text);
    begin_root(l, lowered, function);

    const Place **arguments = NEW_ARRAY(l->ctx, const Place *, count);
    for (uint32_t i = 0; i < count; i++) {
        Value pointer = ir->function->parameters.items[i];
        name_parameter(l, pointer, function->parameters[i]);
        ir_allow_aliasing(ir, pointer);
        arguments[i] = exported_place(l, function->parameters[i], pointer);
    }
    Value result = lower_entry_call(l, function, arguments);
    if (result)
        result = exported_value(l, function->return_type, result, function->span);
    store_exported_outputs(l);
    ir_return(ir, result);
    end_root(l);
}

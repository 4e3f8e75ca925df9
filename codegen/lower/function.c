/* SPIR-V functions: entry points, exports, and the functions that are not inlined. The last take
 * their inputs by value and return their result and outputs together. */
#include "codegen/lower/frame.h"
#include "codegen/resources/resources.h"

static bool parameter_is_read(const Variable *parameter)
{
    return parameter->modifiers & MODIFIER(IN);
}

static SpvFunctionControlMask function_control(const Function *function)
{
    return attribute_find(function->attributes, ATTRIBUTE_NO_INLINE)
               ? SpvFunctionControlDontInlineMask
               : SpvFunctionControlMaskNone;
}

static Value declare_ir_function(Lowering *l, const Function *function)
{
    Ir *ir = l->ir;
    Value *inputs = NEW_ARRAY(l->ctx, Value, 2 * (size_t)function->parameter_count + 1);
    Value *outputs = inputs + function->parameter_count;
    uint32_t input_count = 0;
    uint32_t output_count = 0;
    if (function->return_type->kind != TYPE_VOID)
        outputs[output_count++] = lower_type(l, function->return_type);
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        Value type = lower_type(l, function->parameters[i]->type);
        if (parameter_is_read(function->parameters[i]))
            inputs[input_count++] = type;
        if (parameter_is_written(l, function, i))
            outputs[output_count++] = type;
    }
    Value result = output_count > 1    ? ir_unique(ir, SpvOpTypeStruct, 0, outputs, output_count)
                   : output_count == 1 ? outputs[0]
                                       : ir_void_type(ir);
    Value declared =
        ir_function_declare(ir, result, inputs, input_count, function_control(function), false);
    if (!l->ctx->options.optimize)
        ir_name(ir, declared, IR_WHOLE, function->name->text);
    ARRAY_PUSH(l->ctx, &l->pending_functions, function);
    return declared;
}

Value call_function(Lowering *l, const Function *function, const Place *const *parameters)
{
    Ir *ir = l->ir;
    FunctionFacts *facts = l->analysis->functions[function->id];
    if (facts->lowered_for != ir->function->root) {
        facts->lowered = declare_ir_function(l, function);
        facts->lowered_for = ir->function->root;
    }
    Value *operands = NEW_ARRAY(l->ctx, Value, function->parameter_count + 1);
    uint32_t count = 0;
    bool has_result = function->return_type->kind != TYPE_VOID;
    uint32_t output_count = has_result;
    operands[count++] = facts->lowered;
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        if (parameter_is_read(function->parameters[i]))
            operands[count++] =
                value_materialize(l, place_load(l, parameters[i]), parameters[i]->type);
        output_count += parameter_is_written(l, function, i);
    }
    Value type = ir_type_of(ir, facts->lowered);
    Value outputs = facts->traits & FUNCTION_IS_IMPURE
                        ? ir_effect(ir, SpvOpFunctionCall, type, operands, count)
                        : ir_pure(ir, SpvOpFunctionCall, type, operands, count);

    for (uint32_t i = 0, next = has_result; i < function->parameter_count; i++) {
        if (parameter_is_written(l, function, i))
            place_store(l, parameters[i],
                        output_count > 1 ? ir_extract(ir, outputs, next++) : outputs);
    }
    return !has_result ? 0 : output_count > 1 ? ir_extract(ir, outputs, 0) : outputs;
}

static void name_parameter(Lowering *l, Value value, const Variable *parameter)
{
    if (parameter->name && !l->ctx->options.optimize)
        ir_name(l->ir, value, IR_WHOLE, parameter->name->text);
}

static void lower_called_function(Lowering *l, const Function *function)
{
    Ir *ir = l->ir;
    Value lowered = l->analysis->functions[function->id]->lowered;
    ir_function_begin(ir, lowered);
    const Value *input = ir->function->parameters.items;
    const Place **parameters = NEW_ARRAY(l->ctx, const Place *, function->parameter_count);
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const Variable *parameter = function->parameters[i];
        Value value = parameter_is_read(parameter) ? *input++ : 0;
        if (value)
            name_parameter(l, value, parameter);
        parameters[i] = variable_storage(l, parameter, value);
    }

    Value *outputs = NEW_ARRAY(l->ctx, Value, function->parameter_count + 1);
    uint32_t count = 0;
    Value result = lower_body(l, function, parameters);
    if (result)
        outputs[count++] = value_materialize(l, result, function->return_type);
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        if (parameter_is_written(l, function, i))
            outputs[count++] =
                value_materialize(l, place_load(l, parameters[i]), parameters[i]->type);
    }
    ir_return(ir,
              count > 1 ? ir_construct(ir, ir_type_of(ir, lowered), outputs, count) : outputs[0]);
}

static void begin_root(Lowering *l, Value function)
{
    ir_function_begin(l->ir, function);
    l->statics->slot_count = 0;
    if (l->entry)
        resources_enter(l);
    initialize_statics(l);
}

/* Each root has its own copy of the functions that it calls, which may depend on its stage. */
static void end_root(Lowering *l)
{
    l->statics->slot_count = 0;
    for (uint32_t i = 0; i < l->pending_functions.count; i++) {
        BlockMark mark = block_enter(l);
        lower_called_function(l, l->pending_functions.items[i]);
        block_leave(l, mark);
    }
    l->pending_functions.count = 0;
    block_leave(l, (BlockMark){0, 0});
}

Value lower_entry_begin(Lowering *l, const char *name)
{
    Value function =
        ir_function_declare(l->ir, ir_void_type(l->ir), NULL, 0, SpvFunctionControlMaskNone, true);
    ir_name(l->ir, function, IR_WHOLE, name);
    begin_root(l, function);
    return function;
}

Value lower_entry_call(Lowering *l, const Function *function, const Place *const *arguments)
{
    uint32_t count = function->parameter_count;
    const Place **parameters = NEW_ARRAY(l->ctx, const Place *, count);
    for (uint32_t i = 0; i < count; i++) {
        const Variable *parameter = function->parameters[i];
        parameters[i] = arguments[i];
        /* A temporary is only a carrier, so the parameter gets the storage that suits it. */
        if (!(parameter->modifiers & MODIFIER(OUT)) || arguments[i]->kind == PLACE_SLOT)
            parameters[i] = variable_storage(l, parameter, place_load(l, arguments[i]));
    }
    Value result = lower_body(l, function, parameters);
    for (uint32_t i = 0; i < count; i++) {
        if ((function->parameters[i]->modifiers & MODIFIER(OUT)) && parameters[i] != arguments[i])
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

static void refuse_exported_object(Lowering *l, const Type *type, Span span)
{
    if (type->has_object)
        diag_fatal(l->ctx, span, DIAG_NOT_SUPPORTED,
                   "passing %T to or from an exported function is not supported", type);
}

/* An export takes every parameter by pointer, as DXC's do, so that their modules link. */
void lower_export(Lowering *l, const Function *function)
{
    Ir *ir = l->ir;
    uint32_t count = function->parameter_count;
    l->ctx->progress = function->span;
    refuse_exported_object(l, function->return_type, function->span);
    Value *types = NEW_ARRAY(l->ctx, Value, count);
    for (uint32_t i = 0; i < count; i++) {
        const Variable *parameter = function->parameters[i];
        refuse_exported_object(l, parameter->type, parameter->span);
        types[i] = ir_pointer_type(ir, SpvStorageClassFunction, lower_type(l, parameter->type));
    }
    Value lowered = ir_function_declare(ir, lower_type(l, function->return_type), types, count,
                                        function_control(function), true);
    ir_name(ir, lowered, IR_WHOLE, function->name->text);
    ir_decorate_string(ir, lowered, IR_WHOLE, SpvDecorationLinkageAttributes, function->name->text);
    begin_root(l, lowered);

    const Place **arguments = NEW_ARRAY(l->ctx, const Place *, count);
    for (uint32_t i = 0; i < count; i++) {
        Value pointer = ir->function->parameters.items[i];
        name_parameter(l, pointer, function->parameters[i]);
        ir_allow_aliasing(ir, pointer);
        arguments[i] = place_in_memory(l, function->parameters[i]->type, pointer, NULL);
    }
    Value result = lower_entry_call(l, function, arguments);
    ir_return(ir, result ? value_materialize(l, result, function->return_type) : 0);
    end_root(l);
}

/* What a call means: how each argument is passed. This is decided from the source alone, before
 * and apart from whether the body is inlined. */
#include "codegen/lower/call.h"
#include "codegen/inline/inline.h"

static bool returns_only_at_end(const Summary *summary)
{
    const Stmt *last = summary->function->body;
    if (last && last->kind == STMT_BLOCK)
        for (last = last->body; last && last->next;)
            last = last->next;
    return summary->return_count == (last && last->kind == STMT_RETURN);
}

Value lower_body(Lowering *l, const Summary *summary, const Place *const *parameters)
{
    const Function *function = summary->function;
    Frame *caller = l->frame;
    Frame frame = {.summary = summary};
    BlockMark mark = block_enter(l);
    if (UNLIKELY(l->ir->debug))
        debug_begin_body(l->ir->debug, function);
    for (uint32_t i = 0; i < function->parameter_count; i++)
        variable_bind(l, function->parameters[i], parameters[i]);
    if (UNLIKELY(l->program->has_inline_attributes))
        declare_function_needs(l, function);
    if (function->return_type->kind != TYPE_VOID)
        frame.result = place_temporary(l, function->return_type, 0);
    if (!returns_only_at_end(summary))
        frame.return_target = target_open_scope(l, summary->return_count);

    l->frame = &frame;
    lower_stmt(l, function->body);
    l->frame = caller;

    if (frame.return_target)
        target_close(l, frame.return_target);
    Value result = frame.result ? place_load(l, frame.result) : 0;
    if (result)
        value_qualify(l, result, function->return_type, qualifiers_of(function->modifiers));
    block_leave(l, mark);
    if (UNLIKELY(l->ir->debug))
        debug_end_body(l->ir->debug);
    return result;
}

const Place *parameter_place(Lowering *l, const Variable *parameter, const Passed *passed)
{
    if (passed->reference)
        return place_qualified(l, passed->reference, qualifiers_of(parameter->modifiers));
    return variable_storage(l, parameter, passed->value);
}

/* What the parameter starts as. An `out` one too has its argument's value, which it so keeps where
 * the callee leaves it alone. */
static Value parameter_start_value(Lowering *l, const Place *argument, const Type *type)
{
    uint32_t count = argument->type->scalar_count;
    bool converts = argument->type == type || count == 1 || count >= type->scalar_count;
    return converts ? value_convert(l, place_load(l, argument), argument->type, type)
                    : value_zero(l, type);
}

/* Whether reading it back gives just what was stored, as a variable of the parameter's would. */
static bool holds_as_variable(const Place *argument, const Variable *parameter)
{
    return argument->type == parameter->type && !place_is_in_bit_field(argument) &&
           place_root(argument)->kind != PLACE_TEXEL;
}

/* Others can see the argument, so it is written just where the callee writes the parameter. */
static Passed pass_shared(Lowering *l, const Place *argument, const Variable *parameter)
{
    uint32_t usage = variable_usage(l->summaries, parameter);
    bool is_unreadable = !(parameter->modifiers & MODIFIER(IN)) && place_is_write_only(l, argument);
    if ((holds_as_variable(argument, parameter) && !is_unreadable) ||
        ((usage & USE_ATOMIC) && argument->type == parameter->type))
        return (Passed){.reference = argument};
    Value value = is_unreadable ? value_zero(l, parameter->type)
                                : parameter_start_value(l, argument, parameter->type);
    if (!(usage & USE_ASSIGNED))
        return (Passed){.value = value};
    return (Passed){.reference = place_write_through(l, argument, parameter->type, value)};
}

static Passed pass_place(Lowering *l, const Function *function, uint32_t index,
                         const Place *argument)
{
    const Variable *parameter = function->parameters[index];
    bool is_assigned = variable_usage(l->summaries, parameter) & USE_ASSIGNED;
    if (index == 0 && function->has_this) {
        /* A method may change a temporary or a constant, and the change is lost. */
        return argument->is_fixed && is_assigned ? (Passed){.value = place_load(l, argument)}
                                                 : (Passed){.reference = argument};
    }
    if (place_is_shared(l, argument))
        return pass_shared(l, argument, parameter);
    /* A global resource needs nothing back, and an `out` left alone must not be converted. */
    bool is_left_alone =
        !is_assigned && argument->type != parameter->type && !(parameter->modifiers & MODIFIER(IN));
    bool keeps_objects = argument->is_fixed && parameter->type->has_object &&
                         !(variable_usage(l->summaries, parameter) & USE_OBJECT_ASSIGNED);
    return (Passed){.value = parameter_start_value(l, argument, parameter->type),
                    .destination = is_left_alone || keeps_objects ? NULL : argument};
}

static Value variable_under(const Lowering *l, const Place *place)
{
    const Place *root = place_root(place);
    return root->kind == PLACE_MEMORY ? ir_pointer_base(l->ir, root->memory.pointer) : 0;
}

/* Whether the argument is a private struct or array in memory, to which the callee has no second
 * way. Then nothing can tell a reference from the copies, which may be large. */
static bool can_spare_copy(const Lowering *l, const Summary *callee, const Place *const *places,
                           uint32_t index)
{
    const Place *place = places[index];
    const Variable *parameter = callee->function->parameters[index];
    /* Inline SPIR-V needs the argument's own address, and cannot copy some of its types. */
    if (UNLIKELY(place->type->kind == TYPE_SPIRV ||
                 (variable_usage(l->summaries, parameter) & USE_ADDRESSED)) &&
        place->kind == PLACE_MEMORY && !place->is_fixed && place->type == parameter->type)
        return true;
    if (place->kind != PLACE_MEMORY || place->is_fixed ||
        !(type_is_aggregate(place->type) || type_is_long_vector(place->type)) ||
        place->type != parameter->type || place_is_shared(l, place))
        return false;
    Value variable = variable_under(l, place);
    for (uint32_t i = 0; i < callee->function->parameter_count; i++) {
        if (i != index && places[i] &&
            (places[i]->kind == PLACE_SPLIT || variable_under(l, places[i]) == variable))
            return false;
    }
    return ir_storage_of(l->ir, variable) == SpvStorageClassFunction ||
           !(callee->effects & EFFECT_USES_STATICS);
}

/* Runs the arguments from left to right, and only then reads those that are places. */
static Passed *evaluate_arguments(Lowering *l, const Expr *call, const Summary *callee)
{
    const Function *function = call->function;
    Passed *passed = NEW_ARRAY(l->ctx, Passed, call->argument_count);
    const Place **places = NEW_ARRAY(l->ctx, const Place *, call->argument_count);
    for (uint32_t i = 0; i < call->argument_count; i++) {
        if (function->parameters[i]->modifiers & MODIFIER(OUT))
            places[i] = lower_place(l, call->arguments[i]);
        else
            passed[i].value = lower_expr(l, call->arguments[i]);
    }
    l->ctx->progress = call->span;
    for (uint32_t i = 0; i < call->argument_count; i++) {
        if (places[i])
            passed[i] = can_spare_copy(l, callee, places, i)
                            ? (Passed){.reference = places[i]}
                            : pass_place(l, function, i, places[i]);
    }
    return passed;
}

static Value inline_call(Lowering *l, const Summary *callee, Passed *passed)
{
    const Function *function = callee->function;
    const Place **parameters = NEW_ARRAY(l->ctx, const Place *, function->parameter_count);
    for (uint32_t i = 0; i < function->parameter_count; i++)
        parameters[i] = parameter_place(l, function->parameters[i], &passed[i]);
    Value result = lower_body(l, callee, parameters);
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        if (passed[i].destination)
            passed[i].value = place_load(l, parameters[i]);
    }
    return result;
}

/* Whether the call is a constant that a device might not compute as folding does. */
static bool must_fold(const Lowering *l, const Summary *callee, const Passed *passed)
{
    enum { LARGEST_FOLDED_CALL = 32 };
    if ((callee->effects & (EFFECT_PARTIAL | EFFECT_IMPURE)) != EFFECT_PARTIAL ||
        callee->calls.count || callee->size > LARGEST_FOLDED_CALL)
        return false;
    for (uint32_t i = 0; i < callee->function->parameter_count; i++) {
        if (!ir_is_constant(l->ir, passed[i].value))
            return false;
    }
    return true;
}

Value lower_call(Lowering *l, const Expr *call)
{
    const Function *function = call->function;
    if (UNLIKELY(l->program->has_inline_attributes))
        warn_of_ignored_decorations(l->ctx, call->function->attributes, "a call");
    if (function_is_inline_spirv(function))
        return lower_intrinsic_call(l, call);
    const Summary *callee = summary_of_function(l->summaries, function);
    uint32_t slot_count = l->flow->slots.count;
    Passed *passed = evaluate_arguments(l, call, callee);
    Value result = 0;
    if (!l->plan->functions[callee->number].is_called || must_fold(l, callee, passed) ||
        !call_instance(l, callee, passed, &result))
        result = inline_call(l, callee, passed);
    l->ctx->progress = call->span;
    for (uint32_t i = 0; i < call->argument_count; i++) {
        if (passed[i].destination)
            place_store_as(l, passed[i].destination, passed[i].value,
                           function->parameters[i]->type);
    }
    l->flow->slots.count = slot_count;
    return result;
}

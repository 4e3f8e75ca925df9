/* Calls: passing arguments in and out, and inlining bodies. */
#include "codegen/lower/frame.h"

Value lower_body(Lowering *l, const Function *function, const Place *const *parameters)
{
    Frame *caller = l->frame;
    Frame frame = {.facts = l->analysis->functions[function->id],
                   .depth = caller ? caller->depth + 1 : 0};
    BlockMark mark = block_enter(l);
    for (uint32_t i = 0; i < function->parameter_count; i++)
        variable_bind(l, function->parameters[i], parameters[i]);
    if (function->return_type->kind != TYPE_VOID)
        frame.result = place_temporary(l, function->return_type, 0);
    if (frame.facts->returns_early)
        frame.return_target = target_open_switch(l, 0, SpvSelectionControlMaskNone);

    l->frame = &frame;
    lower_stmt(l, function->body, true);
    l->frame = caller;

    if (frame.return_target)
        target_close(l, frame.return_target);
    Value result = frame.result ? place_load(l, frame.result) : 0;
    if (result && (function->modifiers & MODIFIER(PRECISE)))
        ir_mark_precise(l->ir, result);
    block_leave(l, mark);
    return result;
}

bool parameter_is_written(const Lowering *l, const Function *function, uint32_t index)
{
    const Variable *parameter = function->parameters[index];
    if (index == 0 && function->has_this)
        return l->analysis->usage[parameter->id] & USE_ASSIGNED;
    return parameter->modifiers & MODIFIER(OUT);
}

static bool names_groupshared(Lowering *l, FunctionFacts *facts, const Variable *variable)
{
    count_lowering_step(l);
    if (!(facts->traits & FUNCTION_USES_GROUPSHARED) || facts->absent == variable)
        return false;
    context_check_stack(l->ctx, l->ctx->progress);
    for (uint32_t i = 0; i < facts->groupshared.count; i++) {
        count_lowering_step(l);
        if (facts->groupshared.items[i] == variable)
            return true;
    }
    for (uint32_t i = 0; i < facts->calls.count; i++) {
        if (names_groupshared(l, facts->calls.items[i], variable))
            return true;
    }
    facts->absent = variable;
    return false;
}

/* Whether the callee may get to a place in `root` without being passed it. */
static bool callee_may_reach(Lowering *l, const Function *callee, const Variable *root,
                             const Place *place)
{
    FunctionFacts *facts = l->analysis->functions[callee->id];
    if (!root) /* a buffer, which has any number of names */
        return facts->traits & FUNCTION_IS_IMPURE;
    if (root->storage == STORAGE_GROUPSHARED)
        return names_groupshared(l, facts, root);
    if (root->modifiers & MODIFIER(GROUPSHARED))
        return facts->traits & FUNCTION_USES_GROUPSHARED;
    if (root->storage != STORAGE_PARAMETER)
        return variable_is_static(root) && (facts->traits & FUNCTION_USES_STATICS);
    const Function *caller = l->frame->facts->function;
    if (!caller->has_this || root != caller->parameters[0])
        return false;
    switch (ir_storage_of(l->ir, place->memory.pointer)) {
    case SpvStorageClassFunction:
    case SpvStorageClassPrivate: return facts->traits & FUNCTION_USES_STATICS;
    case SpvStorageClassWorkgroup: return facts->traits & FUNCTION_USES_GROUPSHARED;
    default: return facts->traits & FUNCTION_IS_IMPURE;
    }
}

static bool roots_may_overlap(const Variable *a, const Variable *b)
{
    return a == b || (a && b && (a->modifiers & b->modifiers & MODIFIER(GROUPSHARED)) &&
                      (a->storage == STORAGE_PARAMETER || b->storage == STORAGE_PARAMETER));
}

/* Whether the callee may have a second way to an argument's memory, and so could tell a copy. */
static bool may_alias(Lowering *l, const Expr *call, uint32_t index, const Place *place)
{
    const Variable *root = root_variable(call->arguments[index]);
    for (uint32_t i = 0; i < call->argument_count; i++) {
        if (i != index && (call->function->parameters[i]->modifiers & MODIFIER(OUT)) &&
            roots_may_overlap(root, root_variable(call->arguments[i])))
            return true;
    }
    return callee_may_reach(l, call->function, root, place);
}

/* Whether working on the argument itself is as good as copying it in and out, or better. */
static bool passes_in_place(Lowering *l, const Expr *call, uint32_t index, const Place *place)
{
    const Function *function = call->function;
    const Variable *parameter = function->parameters[index];
    if (place->type != parameter->type || place->is_fixed)
        return false;
    if ((index == 0 && function->has_this) || (parameter->modifiers & MODIFIER(GROUPSHARED)) ||
        (l->analysis->usage[parameter->id] & USE_ATOMIC) || place_root(place)->kind == PLACE_CUSTOM)
        return true;
    /* Other invocations write to a shared array too, and copying the whole back would undo that.
     * Elsewhere, only an aggregate in memory gains by it. */
    const Variable *root = root_variable(call->arguments[index]);
    bool gains = !root || (root->modifiers & MODIFIER(GROUPSHARED))
                     ? place->type->kind == TYPE_ARRAY
                     : place->kind == PLACE_MEMORY && type_is_aggregate(place->type);
    return gains && !may_alias(l, call, index, place);
}

/* Storage for a parameter's own copy, which the call may write even if the body does not. */
static const Place *parameter_copy(Lowering *l, const Variable *parameter, Value value,
                                   bool is_inlined)
{
    return is_inlined ? variable_storage(l, parameter, value)
                      : place_temporary(l, parameter->type, value);
}

/* Returns the parameter's place, and sets `destination` if its value must be copied back. */
static const Place *pass_argument(Lowering *l, const Expr *call, uint32_t index, bool is_inlined,
                                  const Place **destination)
{
    const Function *function = call->function;
    const Variable *parameter = function->parameters[index];
    const Expr *argument = call->arguments[index];
    bool is_object = index == 0 && function->has_this;
    if (!is_object && !(parameter->modifiers & MODIFIER(OUT)))
        return parameter_copy(l, parameter, lower_expr(l, argument), is_inlined);

    const Place *place = lower_place(l, argument);
    bool is_written = parameter_is_written(l, function, index);
    if (!is_written || (is_inlined && passes_in_place(l, call, index, place)))
        return place;
    Value value = 0;
    /* A part that an `out` parameter leaves unset keeps its value, if that costs no load. */
    if ((parameter->modifiers & MODIFIER(IN)) ||
        (place->type == parameter->type && place_root(place)->kind == PLACE_SLOT))
        value = value_convert(l, place_load(l, place), place->type, parameter->type);
    /* A temporary object takes no changes back, and a global resource needs none. */
    bool keeps_objects = place->type->kind == TYPE_OBJECT &&
                         (parameter->modifiers & MODIFIER(IN)) &&
                         !(l->analysis->usage[parameter->id] & USE_OBJECT_ASSIGNED);
    if (!place->is_fixed || !(is_object || keeps_objects))
        *destination = place;
    return parameter_copy(l, parameter, value, is_inlined);
}

/* A pure function of constants folds away, which is worth more than sharing its code. */
static bool folds_away(Lowering *l, const Expr *call, const Place *const *parameters)
{
    const FunctionFacts *facts = l->analysis->functions[call->function->id];
    if ((facts->traits & FUNCTION_IS_IMPURE) ||
        (l->frame && l->frame->depth >= LIMIT_INLINE_DEPTH) || l->steps > LIMIT_LOWERING_STEPS / 16)
        return false;
    for (uint32_t i = 0; i < call->argument_count; i++) {
        const Place *place = parameters[i];
        if ((place->kind != PLACE_SLOT && place->kind != PLACE_VALUE) ||
            !ir_is_constant(l->ir, place_load(l, place)))
            return false;
    }
    return l->ctx->options.optimize || !l->frame;
}

Value lower_call(Lowering *l, const Expr *call)
{
    const Function *function = call->function;
    uint32_t count = call->argument_count;
    bool is_inlined = !l->analysis->functions[function->id]->is_called;
    uint32_t slot_count = l->flow->slots.count;
    const Place **parameters = NEW_ARRAY(l->ctx, const Place *, 2 * (size_t)count);
    const Place **destinations = parameters + count;
    for (uint32_t i = 0; i < count; i++)
        parameters[i] = pass_argument(l, call, i, is_inlined, &destinations[i]);

    l->ctx->progress = call->span;
    Value result = is_inlined || folds_away(l, call, parameters)
                       ? lower_body(l, function, parameters)
                       : call_function(l, function, parameters);
    l->ctx->progress = call->span;
    for (uint32_t i = 0; i < count; i++) {
        if (destinations[i])
            place_store_as(l, destinations[i], place_load(l, parameters[i]), parameters[i]->type);
    }
    l->flow->slots.count = slot_count;
    return result;
}

/* Which functions stay functions. Inlining lets constants fold and unused resources drop out, so
 * only pure code that repeats is kept apart, unless inlining would get out of hand. */
#include "codegen/lower/analysis.h"

enum {
    CALL_OVERHEAD = 24,      /* about what a function and its calls cost, in nodes */
    INLINE_BUDGET = 1 << 18, /* nodes for all the copies of one function */
    MAX_COUNTED_COPIES = 1 << 24,
    MAX_PASSED_SCALARS = 32,
};

static bool passes_by_value(const Type *type)
{
    type = type_without_arrays(type);
    /* Mesa's drivers cannot pass a struct without members. */
    if (type->kind == TYPE_STRUCT && !type->scalar_count)
        return false;
    return !type->has_object && type->kind != TYPE_OBJECT && type->kind != TYPE_POINTER &&
           type->kind != TYPE_STRING;
}

static bool must_inline(const Analysis *analysis, const FunctionFacts *facts)
{
    const Function *function = facts->function;
    if (function->parameter_count > IR_MAX_PARAMETERS)
        return true;
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const Variable *parameter = function->parameters[i];
        bool is_shared_array =
            (parameter->modifiers & MODIFIER(OUT)) && parameter->type->kind == TYPE_ARRAY;
        if (!passes_by_value(parameter->type) || is_shared_array ||
            (analysis->usage[parameter->id] & USE_ATOMIC) ||
            (parameter->modifiers & (MODIFIER(NO_INTERPOLATION) | MODIFIER(GROUPSHARED))))
            return true;
    }
    return !passes_by_value(function->return_type) ||
           (facts->traits & FUNCTION_USES_STATIC_OBJECTS);
}

static bool is_worth_calling(const FunctionFacts *facts)
{
    const Function *function = facts->function;
    uint64_t scalars = function->return_type->scalar_count;
    for (uint32_t i = 0; i < function->parameter_count; i++)
        scalars += function->parameters[i]->type->scalar_count;
    uint64_t size = facts->size + (uint64_t)CALL_OVERHEAD * facts->calls.count;
    return !(facts->traits & FUNCTION_IS_IMPURE) && scalars <= MAX_PASSED_SCALARS &&
           size * (facts->copies - 1) > (uint64_t)CALL_OVERHEAD * (facts->copies + 1);
}

static bool is_called(Context *ctx, const Analysis *analysis, const FunctionFacts *facts)
{
    if (must_inline(analysis, facts))
        return false;
    if (facts->depth > LIMIT_INLINE_DEPTH ||
        (facts->copies > 1 && (uint64_t)facts->copies * facts->size > INLINE_BUDGET) ||
        attribute_find(facts->function->attributes, ATTRIBUTE_NO_INLINE))
        return true;
    /* A texture's offsets must be constants, and an input's attributes need the input itself. */
    bool needs_arguments = (facts->traits & FUNCTION_IS_IMPURE) && facts->function->parameter_count;
    return ctx->options.optimize ? is_worth_calling(facts) : !needs_arguments && facts->depth > 1;
}

static void plan_callees(const FunctionFacts *caller)
{
    for (uint32_t i = 0; i < caller->calls.count; i++) {
        FunctionFacts *callee = caller->calls.items[i];
        callee->copies = min_u32(callee->copies + caller->copies, MAX_COUNTED_COPIES);
        callee->depth = max_u32(callee->depth, caller->depth + 1);
        callee->is_in_call |= caller->is_in_call;
    }
}

void plan_inlining(Context *ctx, Analysis *analysis, FunctionFacts *start,
                   FunctionFacts *const *order, uint32_t count)
{
    start->copies = 1;
    plan_callees(start);
    while (count--) {
        FunctionFacts *facts = order[count];
        facts->is_called = is_called(ctx, analysis, facts);
        if (facts->is_called) {
            facts->is_in_call = true;
            facts->copies = facts->depth = 1;
        }
        plan_callees(facts);
        for (uint32_t i = 0; facts->is_in_call && i < facts->statics.count; i++)
            analysis->usage[facts->statics.items[i]->id] |= USE_IN_CALL;
    }
}

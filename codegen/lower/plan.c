/* When optimising, every function is inlined, as tools expect of dxc's modules, but for [noinline]
 * and the limits. Otherwise every function is called that Vulkan allows to be. */
#include "codegen/lower/plan.h"

#include "codegen/lower/value.h"

enum {
    /* In expressions: for all the copies of one function, and of all functions together. */
    FUNCTION_INLINE_BUDGET = 1 << 18,
    MODULE_INLINE_BUDGET = 1 << 20,
    MAX_COUNTED_COPIES = 1 << 24,
};

static bool takes_object(const Function *function)
{
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        if (function->parameters[i]->type->has_object)
            return true;
    }
    return false;
}

/* A callee finds its resources among the globals, where those that an export was given are not. */
static bool exports_take_objects(const Program *program)
{
    for (uint32_t i = 0; i < program->exports.count; i++) {
        if (takes_object(program->exports.items[i]))
            return true;
    }
    return false;
}

/* A function cannot hand a resource or a string to its caller. A type of inline SPIR-V may be a
 * pointer or opaque, and an address must be that of the argument. */
static bool must_inline(const Lowering *l, const Summary *summary)
{
    const Function *function = summary->function;
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const Variable *parameter = function->parameters[i];
        if (parameter->type->kind == TYPE_STRING || parameter->type->has_spirv ||
            ((parameter->modifiers & MODIFIER(OUT)) &&
             (variable_usage(l->summaries, parameter) & USE_ADDRESSED)) ||
            ((parameter->modifiers & MODIFIER(OUT)) &&
             (variable_usage(l->summaries, parameter) & USE_OBJECT_ASSIGNED)))
            return true;
    }
    return function->return_type->has_object || function->return_type->has_spirv ||
           function->return_type->kind == TYPE_STRING ||
           (summary->effects & EFFECT_USES_STATIC_OBJECTS);
}

static bool passes_inline_limits(const Summary *summary, const FunctionPlan *function,
                                 uint64_t module_size)
{
    uint64_t size = (uint64_t)function->copies * summary->size;
    return function->depth > LIMIT_INLINE_DEPTH ||
           (function->copies > 1 &&
            (size > FUNCTION_INLINE_BUDGET || module_size + size > MODULE_INLINE_BUDGET));
}

static bool source_asks_for_call(const Lowering *l, Plan *plan, const Function *function)
{
    if (!l->follows_source)
        return false;
    if (attribute_find(function->attributes, ATTRIBUTE_NO_INLINE))
        return plan->obeys_no_inline = true;
    /* An accessor of a large buffer would copy all of it at each call. */
    return !l->ctx->options.optimize && !type_is_bulky(l->ctx, function->return_type);
}

static void plan_callees(Plan *plan, const Summary *summary)
{
    const FunctionPlan *caller = &plan->functions[summary->number];
    for (uint32_t i = 0; i < summary->calls.count; i++) {
        FunctionPlan *callee = &plan->functions[summary->calls.items[i].callee->number];
        callee->copies = min_u32(callee->copies + caller->copies, MAX_COUNTED_COPIES);
        callee->depth = max_u32(callee->depth, caller->depth + 1);
        callee->has_callers = true;
        callee->is_in_call |= caller->is_in_call;
    }
}

Plan *plan_inlining(const Lowering *l)
{
    const Summaries *summaries = l->summaries;
    Plan *plan = NEW(l->ctx, Plan);
    plan->functions = NEW_ARRAY(l->ctx, FunctionPlan, summaries->ordered.count);
    uint64_t module_size = 0;
    bool inlines_objects = exports_take_objects(l->program);
    for (uint32_t number = summaries->ordered.count; number--;) {
        const Summary *summary = summaries->ordered.items[number];
        FunctionPlan *function = &plan->functions[number];
        function->is_called = function->has_callers && !must_inline(l, summary) &&
                              !(inlines_objects && takes_object(summary->function)) &&
                              (passes_inline_limits(summary, function, module_size) ||
                               source_asks_for_call(l, plan, summary->function));
        function->is_in_call |= function->is_called;
        if (function->is_called || !function->has_callers)
            function->copies = function->depth = 1;
        if (function->copies > 1)
            module_size += (uint64_t)function->copies * summary->size;
        plan_callees(plan, summary);
        for (uint32_t i = 0; function->is_in_call && i < summary->statics.count; i++)
            map_put(l->ctx, &plan->statics_in_calls, summary->statics.items[i], 0, plan);
    }
    return plan;
}

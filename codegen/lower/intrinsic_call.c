/* Evaluates the arguments of an intrinsic, and finds out which resources they name. */
#include "codegen/inline/inline.h"
#include "codegen/intrinsics/intrinsics.h"
#include "codegen/lower/choice.h"
#include "codegen/lower/frame.h"
#include "codegen/resources/resources.h"
#include "codegen/warn/lint.h"

/* A resource that an argument is or lies in, and that is chosen at run time. */
typedef struct Unresolved {
    uint32_t argument; /* the count of arguments if there is none */
    Value handle;
    const Type *object;
} Unresolved;

/* Fills in the resources of the arguments from `first` on, up to the next that is not known. */
static Unresolved resolve_arguments(Lowering *l, Argument *arguments, uint32_t first,
                                    uint32_t count)
{
    for (uint32_t i = first; i < count; i++) {
        Argument *argument = &arguments[i];
        const Place *root = argument->place ? place_unresolved_root(l, argument->place) : NULL;
        if (root)
            return (Unresolved){i, root->resource.handle, root->resource.object};
        if (type_is_handle(argument->type) && !type_is_object_of(argument->type, CLASS_STREAM) &&
            !type_is_foreign_object(argument->type) &&
            !handle_resolve(l, argument->value, &argument->resource))
            return (Unresolved){i, argument->value, argument->type};
    }
    return (Unresolved){.argument = count};
}

/* An EXPR_CALL here is inline SPIR-V, which may do anything. */
static uint32_t call_traits(const Expr *call)
{
    return call->kind == EXPR_CALL ? TRAIT_CHANGES : intrinsic_traits(call->intrinsic);
}

static Value call_resolved(Lowering *l, const Call *call)
{
    /* Integer intrinsics build on the bits that a narrower type would lose. */
    const Type *type = call->expr->type;
    if ((call_traits(call->expr) & TRAIT_PURE) && !call->expr->out_arguments &&
        scalar_is_float(type->scalar))
        precision_begin(l, type);
    Value result = UNLIKELY(call->expr->kind == EXPR_CALL)
                       ? lower_inline_call(l, call)
                       : precision_end(l, lower_intrinsic(l, call));
    return result ? result : value_zero(l, call->expr->type);
}

static Argument *copy_arguments(Lowering *l, const Call *call)
{
    size_t size = call->count * sizeof *call->arguments;
    return memcpy(arena_take(l->ctx, size), call->arguments, size);
}

/* A call whose resources are known up to argument `next`. */
typedef struct PartialCall {
    Call call;
    uint32_t next;
    bool needs_whole_quad;
} PartialCall;

static Value call_with_handle(Lowering *l, Value handle, const void *data);

/* `arguments` are the call's own. */
static Value dispatch_call(Lowering *l, PartialCall partial, Argument *arguments)
{
    const Expr *expr = partial.call.expr;
    Unresolved unresolved = resolve_arguments(l, arguments, partial.next, partial.call.count);
    partial.call.arguments = arguments;
    partial.next = unresolved.argument;
    if (partial.next == partial.call.count)
        return call_resolved(l, &partial.call);
    bool only_reads = !expr->out_arguments && !(call_traits(expr) & TRAIT_CHANGES) &&
                      !object_info(unresolved.object->object)->is_writable;
    return handle_dispatch(l, unresolved.handle,
                           &(Dispatch){call_with_handle, &partial, unresolved.object, expr->type,
                                       partial.needs_whole_quad, only_reads});
}

static Value call_with_handle(Lowering *l, Value handle, const void *data)
{
    const PartialCall *partial = data;
    Argument *arguments = copy_arguments(l, &partial->call);
    Argument *argument = &arguments[partial->next];
    if (argument->type->kind == TYPE_OBJECT)
        argument->value = handle;
    else
        argument->place = place_rebase(l, argument->place, handle);
    return dispatch_call(l, *partial, arguments);
}

static bool choice_diverges(Lowering *l, const Call *call)
{
    for (uint32_t i = 0; i < call->count; i++) {
        const Argument *argument = &call->arguments[i];
        if (type_is_handle(argument->type) &&
            handle_sources(l, argument->value, argument->type)->count > 1 &&
            handle_diverges(l, argument->value))
            return true;
    }
    return false;
}

/* Whether a late call works on a copy of the argument, as it can use no slot from before its gap.
 */
static bool is_copied_for_late_call(const Lowering *l, const Argument *argument)
{
    return argument->place && !argument->place->is_fixed && !place_is_shared(l, argument->place);
}

/* The results are the copied arguments, and then the call's own. */
static void lower_late_call(Lowering *l, const void *data, Value *results)
{
    PartialCall partial = {.call = *(const Call *)data};
    const Argument *given = partial.call.arguments;
    Argument *arguments = copy_arguments(l, &partial.call);
    for (uint32_t i = 0; i < partial.call.count; i++) {
        if (is_copied_for_late_call(l, &given[i]))
            arguments[i].place = place_temporary(l, given[i].type, given[i].value);
    }
    /* A derivative is undefined in a branch that only part of a quad takes. */
    if ((call_traits(partial.call.expr) & TRAIT_DERIVATIVES) && choice_diverges(l, &partial.call))
        partial.needs_whole_quad = !sampling_take_gradients(l, &partial.call);
    Value result = dispatch_call(l, partial, arguments);
    for (uint32_t i = 0; i < partial.call.count; i++) {
        if (is_copied_for_late_call(l, &given[i]))
            *results++ = place_load(l, arguments[i].place);
    }
    if (result)
        *results = result;
}

static NOINLINE Value call_late(Lowering *l, const Expr *expr, Argument *arguments)
{
    Call *call = NEW(l->ctx, Call);
    *call = (Call){.expr = expr, .arguments = arguments, .count = expr->argument_count};
    const Type **types = NEW_ARRAY(l->ctx, const Type *, call->count + 1);
    Value *results = NEW_ARRAY(l->ctx, Value, call->count + 1);
    uint32_t count = 0;
    for (uint32_t i = 0; i < call->count; i++) {
        Argument *argument = &arguments[i];
        const Place *root = argument->place ? place_unresolved_root(l, argument->place) : NULL;
        if (root || type_is_handle(argument->type))
            resource_before_choice(l, root ? root->resource.object : argument->type);
        if (is_copied_for_late_call(l, argument)) {
            argument->value = place_load(l, argument->place);
            types[count++] = argument->type;
        }
    }
    if (expr->type->kind != TYPE_VOID)
        types[count++] = expr->type;
    bool takes_derivatives = call_traits(expr) & TRAIT_DERIVATIVES;
    lower_late(l, (LateUse){lower_late_call, call, types, count, takes_derivatives}, results);
    for (uint32_t i = 0; i < call->count; i++) {
        if (is_copied_for_late_call(l, &arguments[i]))
            place_store(l, arguments[i].place, *results++);
    }
    return *results;
}

Value lower_intrinsic_call(Lowering *l, const Expr *call)
{
    uint32_t count = call->argument_count;
    Argument *arguments = NEW_ARRAY(l->ctx, Argument, count);
    for (uint32_t i = 0; i < count; i++) {
        const Expr *expr = call->arguments[i];
        Argument *argument = &arguments[i];
        argument->type = expr->type;
        if (i < MAX_INTRINSIC_ARGUMENTS && (call->out_arguments >> i & 1))
            argument->place = lower_place(l, expr);
        if (!argument->place)
            argument->value = lower_expr(l, expr);
        else if (expr->type->kind == TYPE_OBJECT)
            argument->value = place_load(l, argument->place);
    }
    l->ctx->progress = call->span;
    if (UNLIKELY(l->lint))
        lint_begin_call(l, call, arguments);
    Value result =
        resolve_arguments(l, arguments, 0, count).argument < count
            ? call_late(l, call, arguments)
            : call_resolved(l, &(Call){.expr = call, .arguments = arguments, .count = count});
    if (UNLIKELY(l->lint))
        lint_end_call(l);
    return result;
}

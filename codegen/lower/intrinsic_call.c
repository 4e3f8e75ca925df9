/* Evaluates the arguments of an intrinsic, and finds out which resources they name. */
#include "codegen/intrinsics/intrinsics.h"
#include "codegen/lower/frame.h"

/* A call whose resources are known up to argument `next`. */
typedef struct CallInProgress {
    const Expr *expr;
    const Argument *arguments;
    uint32_t next;
} CallInProgress;

static Value resolve_and_call(Lowering *l, const Expr *expr, Argument *arguments, uint32_t next);

static Value call_with_handle(Lowering *l, Value handle, const void *data)
{
    const CallInProgress *call = data;
    uint32_t count = call->expr->argument_count;
    Argument *arguments = NEW_ARRAY(l->ctx, Argument, count);
    memcpy(arguments, call->arguments, count * sizeof *arguments);
    Argument *argument = &arguments[call->next];
    if (argument->type->kind == TYPE_OBJECT)
        argument->value = handle;
    else
        argument->place = place_rebase(l, argument->place, handle);
    return resolve_and_call(l, call->expr, arguments, call->next);
}

static Value resolve_and_call(Lowering *l, const Expr *expr, Argument *arguments, uint32_t next)
{
    for (; next < expr->argument_count; next++) {
        Argument *argument = &arguments[next];
        const Type *object = argument->type;
        Value handle = argument->value;
        if (object->kind == TYPE_OBJECT) {
            if (!object->has_object || type_is_object_of(object, CLASS_STREAM) ||
                handle_resolve(l, handle, &argument->resource))
                continue;
        } else {
            const Place *root = argument->place ? place_unresolved_root(l, argument->place) : NULL;
            if (!root)
                continue;
            object = root->resource.object;
            handle = root->resource.handle;
        }
        bool speculate =
            (intrinsic_traits(expr->intrinsic) & TRAIT_DERIVATIVES) && !expr->out_arguments;
        bool only_reads = !expr->out_arguments && !object_info(object->object)->is_writable &&
                          !type_is_object_of(object, CLASS_RAY_QUERY);
        CallInProgress pending = {expr, arguments, next};
        return handle_dispatch(
            l, handle,
            &(Dispatch){call_with_handle, &pending, object, expr->type, speculate, only_reads});
    }
    Value result = lower_intrinsic(l, &(Call){expr, arguments, expr->argument_count});
    return result ? result : value_zero(l, expr->type);
}

Value lower_intrinsic_call(Lowering *l, const Expr *call)
{
    Argument *arguments = NEW_ARRAY(l->ctx, Argument, call->argument_count);
    for (uint32_t i = 0; i < call->argument_count; i++) {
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
    return resolve_and_call(l, call, arguments, 0);
}

/* Handles: making them, and branching on the source of one that is chosen at run time. */
#include "codegen/ir/uniformity.h"
#include "codegen/lower/choice.h"

/* Sources count from 1, so that a handle which was never set names none. */
uint32_t source_add(Lowering *l, const Type *type, void *data)
{
    ARRAY_PUSH(l->ctx, &l->sources, (Source){type, data, 0});
    return l->sources.count;
}

static Value handle_from(Lowering *l, Value number, Value index)
{
    return ir_construct(l->ir, handle_type(l), IR_LIST(number, index));
}

Value handle_make(Lowering *l, uint32_t source, Value index)
{
    return handle_from(l, ir_uint(l->ir, source), index);
}

Value handle_of_ray_query(Lowering *l, const Type *type, Value variable)
{
    uint32_t source = source_add(l, type, NULL);
    ARRAY_LAST(&l->sources).variable = variable;
    return handle_make(l, source, ir_uint(l->ir, 0));
}

bool handle_resolve(Lowering *l, Value handle, Resource *resource)
{
    Value number = ir_extract(l->ir, handle, 0);
    if (!ir_is_constant(l->ir, number) || !ir_bits(l->ir, number, 0))
        return false;
    *resource =
        (Resource){l->sources.items[ir_bits(l->ir, number, 0) - 1], ir_extract(l->ir, handle, 1)};
    return true;
}

/* A binary search, which keeps the nesting shallow. `result` is NULL if the use gives none. */
static void dispatch_among(Lowering *l, Value handle, const Dispatch *dispatch,
                           const Value *sources, uint32_t count, const Place *result)
{
    Ir *ir = l->ir;
    if (count == 1) {
        Value known = handle_from(l, sources[0], ir_extract(ir, handle, 1));
        Value value = dispatch->use(l, known, dispatch->data);
        if (result)
            place_store(l, result, value);
        return;
    }
    uint32_t half = count / 2;
    Value is_low = ir_binary(ir, OP_LESS, ir_extract(ir, handle, 0), sources[half]);
    Branch *branch = branch_begin(l, is_low, SpvSelectionControlMaskNone);
    if (branch_then(l, branch))
        dispatch_among(l, handle, dispatch, sources, half, result);
    if (branch_else(l, branch))
        dispatch_among(l, handle, dispatch, sources + half, count - half, result);
    branch_end(l, branch);
}

/* `value`, a float that is not negative, or where it is 0, the value across the quad. */
static Value fill_from_neighbour(Ir *ir, SpvOp derivative, Value value)
{
    Value type = ir_type_of(ir, value);
    Value difference = IR_READ(ir, derivative, type, value);
    ir_require(ir, difference, SpvCapabilityDerivativeControl);
    Value is_zero = ir_binary(ir, OP_EQUAL, value, ir_zero(ir, type));
    return ir_select(ir, is_zero, IR_GLSL(ir, GLSLstd450FAbs, type, difference), value);
}

/* An invocation that did not choose the source takes part with the index of a neighbour that did,
 * and keeps its result from before. */
static void dispatch_by_quad(Lowering *l, Value handle, const Dispatch *dispatch, Value source,
                             const Place *result)
{
    Ir *ir = l->ir;
    Value is_chosen = ir_binary(ir, OP_EQUAL, ir_extract(ir, handle, 0), source);
    Value ordinal = ir_binary_with(ir, OP_ADD, ir_extract(ir, handle, 1), 1);
    Value own = ir_convert(ir, ir_select(ir, is_chosen, ordinal, ir_uint(ir, 0)), SCALAR_FLOAT);
    Value in_row = fill_from_neighbour(ir, SpvOpDPdxFine, own);
    Value in_quad = ir_convert(ir, fill_from_neighbour(ir, SpvOpDPdyFine, in_row), SCALAR_UINT);
    Branch *branch =
        branch_begin(l, ir_binary_with(ir, OP_NOT_EQUAL, in_quad, 0), SpvSelectionControlMaskNone);
    if (branch_then(l, branch)) {
        Value index = ir_binary_with(ir, OP_SUBTRACT, in_quad, 1);
        ir_note_chosen_index(ir, index);
        Value value = dispatch->use(l, handle_from(l, source, index), dispatch->data);
        place_store(l, result, ir_select(ir, is_chosen, value, place_load(l, result)));
    }
    branch_end(l, branch);
}

static Value use_unassigned(Lowering *l, const Dispatch *dispatch)
{
    Context *ctx = l->ctx;
    const char *message =
        text_printf(ctx, "this %T is used before any resource is assigned to it", dispatch->object);
    Value result = value_zero(l, dispatch->result);
    if (dispatch->only_reads && result) {
        result = IR_READ(l->ir, SpvOpCopyObject, ir_type_of(l->ir, result), result);
        ir_refuse_if_used(l->ir, result, ctx->progress, DIAG_UNBOUND_RESOURCE, message);
    } else {
        diag_error(ctx, ctx->progress, DIAG_UNBOUND_RESOURCE, "%s", message);
    }
    return result;
}

Value handle_dispatch(Lowering *l, Value handle, const Dispatch *dispatch)
{
    const SourceList *sources = handle_sources(l, handle, dispatch->object);
    if (!sources->count)
        return use_unassigned(l, dispatch);
    const Type *type = dispatch->result;
    const Place *result = type->kind == TYPE_VOID ? NULL : place_temporary(l, type, 0);
    if (dispatch->needs_whole_quad && sources->count > 1) {
        for (uint32_t i = 0; i < sources->count; i++)
            dispatch_by_quad(l, handle, dispatch, sources->items[i], result);
    } else {
        dispatch_among(l, handle, dispatch, sources->items, sources->count, result);
    }
    return result ? place_load(l, result) : 0;
}

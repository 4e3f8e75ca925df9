/* Finds out which resource a handle names, at compile time or else by testing at run time. */
#include "codegen/ir/block.h"
#include "codegen/lower/analysis.h"
#include "codegen/lower/value.h"
#include "codegen/resources/resources.h"

/* Sources count from 1, so that a handle which was never set names none. */
uint32_t source_add(Lowering *l, const Type *type, void *data)
{
    ARRAY_PUSH(l->ctx, &l->sources, (Source){type, data, 0});
    return l->sources.count;
}

Value handle_make(Lowering *l, uint32_t source, Value index)
{
    Value number = ir_uint(l->ir, source);
    return ir_construct(l->ir, handle_type(l), IR_LIST(number, index));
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

typedef ARRAY(uint32_t) SourceList;

static void add_candidate(Lowering *l, SourceList *list, uint32_t source)
{
    for (uint32_t i = 0; i < list->count; i++) {
        if (list->items[i] == source)
            return;
    }
    if (source)
        ARRAY_PUSH(l->ctx, list, source);
}

/* Follows selects and phis back to constants. Returns false at anything else. */
static bool trace_candidates(Lowering *l, Value number, SourceList *list)
{
    Map seen = {0};
    ARRAY(Value) pending = {0};
    ARRAY_PUSH(l->ctx, &pending, number);
    while (pending.count) {
        Value value = ir_resolve(l->ir, pending.items[--pending.count]);
        IrNode *node = ir_node(l->ir, value);
        if (map_get(&seen, node, 0))
            continue;
        map_put(l->ctx, &seen, node, 0, node);
        if (node->flags & IR_CONSTANT)
            add_candidate(l, list, (uint32_t)ir_bits(l->ir, value, 0));
        else if (node->op != SpvOpPhi && node->op != SpvOpSelect)
            return false;
        else
            for (uint32_t i = node->op == SpvOpSelect; i < node->count; i++)
                ARRAY_PUSH(l->ctx, &pending, node->operands[i]);
    }
    return true;
}

/* Every source of this type that the program may put in a variable, here or further on. */
static void guess_candidates(Lowering *l, const Type *object, SourceList *list)
{
    const Analysis *analysis = l->analysis;
    for (uint32_t i = 0; i < analysis->escaping.count; i++) {
        const Expr *expr = analysis->escaping.items[i];
        if (expr->kind != EXPR_HEAP)
            resource_variable(l, expr->variable);
        else if (expr->type == object)
            resource_heap_source(l, object);
    }
    for (uint32_t i = 0; i < l->sources.count; i++) {
        const Type *type = l->sources.items[i].type;
        if (type->object == object->object && type->element == object->element)
            add_candidate(l, list, i + 1);
    }
}

static Value dispatch_among(Lowering *l, Value handle, const Dispatch *dispatch,
                            const uint32_t *sources, uint32_t count)
{
    Ir *ir = l->ir;
    context_check_stack(l->ctx, l->ctx->progress);
    Value index = ir_extract(ir, handle, 1);
    if (count == 1)
        return dispatch->use(l, handle_make(l, sources[0], index), dispatch->data);

    Value number = ir_extract(ir, handle, 0);
    Value is_first = ir_binary(ir, OP_EQUAL, number, ir_uint(ir, sources[0]));
    const Type *type = dispatch->result;
    if (dispatch->speculate) {
        /* An index that belongs to another source could be out of range for this one. */
        Value own = handle_make(l, sources[0], ir_select(ir, is_first, index, ir_uint(ir, 0)));
        Value first = dispatch->use(l, own, dispatch->data);
        Value others = ir_construct(
            ir, handle_type(l), IR_LIST(number, ir_select(ir, is_first, ir_uint(ir, 0), index)));
        Value rest = dispatch_among(l, others, dispatch, sources + 1, count - 1);
        return value_select(l, is_first, type_scalar(SCALAR_BOOL), first, rest, type);
    }
    const Place *result = type->kind == TYPE_VOID ? NULL : place_temporary(l, type, 0);
    Branch *branch = branch_begin(l, is_first, SpvSelectionControlMaskNone);
    for (uint32_t arm = 0; arm < 2; arm++) {
        if (!(arm ? branch_else(l, branch) : branch_then(l, branch)))
            continue;
        Value value = dispatch_among(l, handle, dispatch, sources + arm, arm ? count - 1 : 1);
        if (result)
            place_store(l, result, value);
    }
    branch_end(l, branch);
    return result ? place_load(l, result) : 0;
}

Value handle_dispatch(Lowering *l, Value handle, const Dispatch *dispatch)
{
    SourceList sources = {0};
    if (!trace_candidates(l, ir_extract(l->ir, handle, 0), &sources))
        guess_candidates(l, dispatch->object, &sources);
    if (sources.count)
        return dispatch_among(l, handle, dispatch, sources.items, sources.count);
    Context *ctx = l->ctx;
    const char *message =
        text_printf(ctx, "this %T is used before any resource is assigned to it", dispatch->object);
    Value result = value_zero(l, dispatch->result);
    if (dispatch->only_reads && result) {
        result = IR_READ(l->ir, SpvOpCopyObject, ir_type_of(l->ir, result), result);
        ir_refuse_if_used(l->ir, result, ctx->progress, DIAG_UNBOUND_RESOURCE, message);
    } else if (ir_is_reachable(l->ir)) {
        diag_error(ctx, ctx->progress, DIAG_UNBOUND_RESOURCE, "%s", message);
    }
    return result;
}

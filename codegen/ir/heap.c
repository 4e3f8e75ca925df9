/* Turns accesses to the typed views of descriptor heaps into untyped ones. */
#include "codegen/ir/heap.h"

#include "codegen/ir/annotation.h"

typedef struct HeapView {
    Value heap;  /* the untyped variable */
    Value array; /* the type that indexes it, with the size of one descriptor as its stride */
} HeapView;

void ir_view_heap(Ir *ir, Value variable, bool holds_samplers)
{
    ir_decorate_with(ir, variable, IR_WHOLE, SpvDecorationBuiltIn,
                     holds_samplers ? SpvBuiltInSamplerHeapEXT : SpvBuiltInResourceHeapEXT);
}

static Value untyped_pointer_type(Ir *ir, SpvStorageClass storage)
{
    return IR_TYPE(ir, SpvOpTypeUntypedPointerKHR, IR_LITERAL(storage));
}

static Value new_heap_variable(Ir *ir, SpvBuiltIn builtin)
{
    const SpvStorageClass storage = SpvStorageClassUniformConstant;
    Value heap = ir_unique(ir, SpvOpUntypedVariableKHR, untyped_pointer_type(ir, storage),
                           IR_LIST(IR_LITERAL(storage)));
    ir_name(ir, heap, IR_WHOLE,
            builtin == SpvBuiltInSamplerHeapEXT ? "sampler_heap" : "resource_heap");
    ir_decorate_with(ir, heap, IR_WHOLE, SpvDecorationBuiltIn, builtin);
    ir_require(ir, heap, SpvCapabilityDescriptorHeapEXT);
    ir_require_extension(ir, heap, "SPV_KHR_untyped_pointers");
    return heap;
}

static Value strided_array_type(Ir *ir, Value descriptor)
{
    Value size =
        ir_global(ir, SpvOpConstantSizeOfEXT, ir_numeric_type(ir, SCALAR_UINT, 1), &descriptor, 1);
    Value array = ir_unique(ir, SpvOpTypeRuntimeArray, 0, IR_LIST(descriptor, IR_LITERAL(0)));
    ir_decorate_with(ir, array, IR_WHOLE, SpvDecorationArrayStrideIdEXT, size);
    return array;
}

/* Fills `views`, by the node of each live typed variable. */
static void find_views(Ir *ir, Map *views)
{
    Value heaps[2] = {0};
    bool is_coherent = false;
    for (uint32_t i = 0, count = ir->annotations.count; i < count; i++) {
        IrAnnotation note = ir->annotations.items[i];
        const IrNode *variable = ir_node(ir, note.target);
        HeapView *view = map_get(views, variable, 0);
        if (view && note.kind == ANNOTATION_DECORATION && note.what == SpvDecorationCoherent &&
            !is_coherent) {
            ir_decorate(ir, view->heap, IR_WHOLE, SpvDecorationCoherent);
            is_coherent = true;
        }
        bool holds_samplers = note.argument == SpvBuiltInSamplerHeapEXT;
        if (note.kind != ANNOTATION_DECORATION_WITH || note.what != SpvDecorationBuiltIn ||
            (!holds_samplers && note.argument != SpvBuiltInResourceHeapEXT) ||
            !(variable->flags & IR_LIVE))
            continue;
        ir->ctx->progress = note.span;
        if (!heaps[holds_samplers])
            heaps[holds_samplers] = new_heap_variable(ir, (SpvBuiltIn)note.argument);
        view = NEW(ir->ctx, HeapView);
        view->heap = heaps[holds_samplers];
        view->array =
            strided_array_type(ir, ir_node(ir, ir_pointee_of(ir, note.target))->operands[0]);
        map_put(ir->ctx, views, variable, 0, view);
    }
}

/* An untyped instruction names first the type that its pointer no longer tells. */
static IrNode *make_untyped(Ir *ir, Value value, SpvOp op, Value type)
{
    Value pointer_type = untyped_pointer_type(ir, ir_storage_of(ir, value));
    IrNode *node = ir_reserve_operands(ir, value, 1);
    memmove(node->operands + 1, node->operands, node->count++ * sizeof *node->operands);
    node->operands[0] = type;
    node->op = (uint16_t)op;
    node->type = pointer_type;
    return node;
}

void ir_restate_heaps(Ir *ir)
{
    Map views = {0};
    find_views(ir, &views);
    for (Value value = 1, count = ir->nodes.count; views.count && value < count; value++) {
        const IrNode *node = ir_node(ir, value);
        if ((node->flags & (IR_LIVE | IR_REPLACED)) != IR_LIVE ||
            (node->op != SpvOpAccessChain && node->op != SpvOpImageTexelPointer))
            continue;
        const IrNode *base = ir_node(ir, ir_resolve(ir, node->operands[0]));
        const HeapView *view = map_get(&views, base, 0);
        if (view)
            make_untyped(ir, value, SpvOpUntypedAccessChainKHR, view->array)->operands[1] =
                view->heap;
        else if (node->op == SpvOpImageTexelPointer && base->op == SpvOpUntypedAccessChainKHR)
            make_untyped(ir, value, SpvOpUntypedImageTexelPointerEXT,
                         ir_node(ir, base->operands[0])->operands[0]);
    }
}

/* Divergence starts at inputs and at instructions that give each invocation its own result, and
 * follows the dependences from there. NonUniform follows the same edges from where it is stated. */
#include "codegen/ir/uniformity.h"

#include "codegen/ir/annotation.h"

void ir_note_non_uniform(Ir *ir, Value value)
{
    ARRAY_PUSH(ir->ctx, &ir->non_uniform_roots, value);
}

void ir_note_chosen_index(Ir *ir, Value index)
{
    if (!(ir_node(ir, index)->flags & IR_GLOBAL))
        ARRAY_PUSH(ir->ctx, &ir->chosen_indices, index);
}

void ir_note_descriptor_element(Ir *ir, Value element, SpvCapability capability)
{
    if (ir_node(ir, ir_node(ir, element)->operands[1])->flags & IR_GLOBAL)
        return;
    Value array = ir_pointer_base(ir, element);
    IrNode *node = ir_node(ir, array);
    if (!(node->flags & IR_DESCRIPTOR_ARRAY)) {
        IrIndexedArray *indexed = NEW(ir->ctx, IrIndexedArray);
        *indexed = (IrIndexedArray){capability, ir->ctx->progress};
        map_put(ir->ctx, &ir->indexed_arrays, node, 0, indexed);
    }
    node->flags |= IR_DESCRIPTOR_ARRAY;
}

/* Divergence */

bool ir_builtin_is_uniform(uint32_t builtin)
{
    switch (builtin) {
    case SpvBuiltInWorkgroupId:
    case SpvBuiltInNumWorkgroups:
    case SpvBuiltInSubgroupSize:
    case SpvBuiltInNumSubgroups:
    case SpvBuiltInBaseVertex:
    case SpvBuiltInBaseInstance:
    case SpvBuiltInDrawIndex:
    case SpvBuiltInDeviceIndex:
    case SpvBuiltInLaunchSizeKHR: return true;
    default: return false;
    }
}

/* Whether each invocation finds its own contents in such a variable without having stored them. */
static bool storage_diverges(SpvStorageClass storage)
{
    switch (storage) {
    case SpvStorageClassUniformConstant:
    case SpvStorageClassUniform:
    case SpvStorageClassStorageBuffer:
    case SpvStorageClassPushConstant:
    case SpvStorageClassWorkgroup:
    case SpvStorageClassTaskPayloadWorkgroupEXT: return false;
    default: return !ir_storage_is_private(storage);
    }
}

bool ir_op_is_group_arithmetic(SpvOp op)
{
    return op == SpvOpGroupNonUniformBallotBitCount ||
           (op >= SpvOpGroupNonUniformIAdd && op <= SpvOpGroupNonUniformLogicalXor);
}

bool ir_instruction_diverges(const Ir *ir, const IrNode *node)
{
    if (ir_op_is_group_arithmetic(node->op))
        return node->operands[1] != IR_LITERAL(SpvGroupOperationReduce);
    if (node->op == IR_OP_INLINE)
        return !(node->flags & (IR_GLOBAL | IR_REPEATABLE));
    switch (node->op) {
    case SpvOpNop: return !(node->flags & IR_REPLACED); /* a placeholder */
    case SpvOpGroupNonUniformElect:
    case SpvOpIsHelperInvocationEXT:
    case SpvOpReadClockKHR:
    case SpvOpReportIntersectionKHR: return true;
    case SpvOpVariable:
        return ir_node(ir, ir_node(ir, node->type)->operands[1])->op == SpvOpTypeRayQueryKHR ||
               storage_diverges((SpvStorageClass)ir_literal_value(node->operands[0]));
    case SpvOpFunctionParameter: return !ir_function_of(ir, node->owner)->calls.count;
    default: return ir_op_is_atomic(node->op);
    }
}

static void spread_divergence(const Ir *ir, IrDependences *graph)
{
    Map uniform_inputs = {0};
    for (uint32_t i = 0; i < ir->annotations.count; i++) {
        const IrAnnotation *note = &ir->annotations.items[i];
        if (note->kind == ANNOTATION_DECORATION_WITH && note->what == SpvDecorationBuiltIn &&
            ir_builtin_is_uniform(note->argument))
            map_put(ir->ctx, &uniform_inputs, ir_node(ir, note->target), 0, graph);
    }
    for (Value value = 1; value < ir->nodes.count; value++) {
        const IrNode *node = ir_node(ir, value);
        if (ir_instruction_diverges(ir, node) && !map_get(&uniform_inputs, node, 0))
            ir_spread(graph, value, IR_DIVERGES);
    }
    for (uint32_t i = 0; i < ir->non_uniform_roots.count; i++)
        ir_spread(graph, ir->non_uniform_roots.items[i], IR_DIVERGES);
}

IrDependences *ir_find_divergence(const Ir *ir, const IrFunction *root, uint32_t flags)
{
    IrDependences *graph = ir_find_dependences(ir, root, flags);
    spread_divergence(ir, graph);
    return graph;
}

bool ir_diverges_in(const IrDependences *graph, Value value, const IrBlock *block)
{
    return ir_value_has(graph, value, IR_DIVERGES) ||
           ir_loop_exit_has(graph, value, block, IR_DIVERGES);
}

/* NonUniform */

IrDependences *ir_find_non_uniform(const Ir *ir)
{
    IrDependences *graph = ir_find_divergence(ir, NULL, IR_LIVE);
    for (uint32_t i = 0; i < ir->non_uniform_roots.count; i++)
        ir_spread(graph, ir->non_uniform_roots.items[i], IR_IS_NON_UNIFORM);
    for (uint32_t i = 0; i < ir->chosen_indices.count; i++) {
        Value index = ir_resolve(ir, ir->chosen_indices.items[i]);
        if (ir_value_has(graph, index, IR_DIVERGES))
            ir_spread(graph, index, IR_IS_NON_UNIFORM);
    }
    return graph;
}

static bool picks_descriptor(const Ir *ir, const IrNode *node)
{
    return node->op == SpvOpAccessChain &&
           (ir_node(ir, node->operands[0])->flags & IR_DESCRIPTOR_ARRAY);
}

/* A resource may be named inside a loop and used after it, so leaving a loop makes indices too. */
static bool index_is_non_uniform(const Ir *ir, const IrDependences *graph, const IrNode *chain)
{
    Value index = chain->operands[1];
    return ir_value_has(graph, index, IR_IS_NON_UNIFORM) ||
           ir_loop_exit_has(graph, index, ir->blocks.items[chain->block], IR_DIVERGES);
}

bool ir_picks_descriptor_as_uniform(const Ir *ir, const IrDependences *graph, const IrNode *node)
{
    return picks_descriptor(ir, node) && !index_is_non_uniform(ir, graph, node);
}

/* Whether the instruction's result still stands for a descriptor that one of its operands did. */
static bool passes_descriptor_on(const Ir *ir, const IrNode *node)
{
    if (node->op == SpvOpLoad)
        return ir_storage_of(ir, node->operands[0]) == SpvStorageClassUniformConstant;
    if (node->op == IR_OP_INLINE) {
        uint32_t result = ir_node(ir, node->type)->op;
        return !(node->flags & IR_GLOBAL) &&
               (result == SpvOpTypePointer ||
                (result >= SpvOpTypeImage && result <= SpvOpTypeSampledImage));
    }
    return node->op == SpvOpAccessChain || node->op == SpvOpSampledImage ||
           node->op == SpvOpImage || node->op == SpvOpImageTexelPointer;
}

static bool takes_decorated(const IrNode *node, const bool *is_decorated)
{
    for (uint32_t i = 0; i < node->count; i++) {
        if (!ir_is_literal(node->operands[i]) && is_decorated[node->operands[i]])
            return true;
    }
    return false;
}

/* Whether a descriptor is picked outside the block of its index, which is in a loop. */
static bool some_index_may_leave_loop(const Ir *ir)
{
    for (Value value = 1; value < ir->nodes.count; value++) {
        const IrNode *node = ir_node(ir, value);
        if (!(node->flags & IR_LIVE) || !picks_descriptor(ir, node))
            continue;
        uint32_t home = ir_node(ir, ir_resolve(ir, node->operands[1]))->block;
        for (const IrBlock *block = home == node->block ? NULL : ir->blocks.items[home]; block;
             block = block->owner) {
            if (block->continue_target)
                return true;
        }
    }
    return false;
}

void ir_decorate_non_uniform(Ir *ir)
{
    if (!ir->indexed_arrays.count || (!ir->non_uniform_roots.count && !ir->chosen_indices.count &&
                                      !some_index_may_leave_loop(ir)))
        return;
    const IrDependences *graph = ir_find_non_uniform(ir);
    bool *is_decorated = NEW_ARRAY(ir->ctx, bool, ir->nodes.count);
    /* No descriptor goes through a phi, so each step is newer than the one before it. */
    for (Value value = 1; value < ir->nodes.count; value++) {
        const IrNode *node = ir_node(ir, value);
        if (!(node->flags & IR_LIVE) || !passes_descriptor_on(ir, node))
            continue;
        if (picks_descriptor(ir, node) && index_is_non_uniform(ir, graph, node)) {
            const IrIndexedArray *array =
                map_get(&ir->indexed_arrays, ir_node(ir, node->operands[0]), 0);
            ir->ctx->progress = array->span;
            ir_require(ir, value, array->capability);
        } else if (!takes_decorated(node, is_decorated)) {
            continue;
        }
        is_decorated[value] = true;
        ir_decorate(ir, value, IR_WHOLE, SpvDecorationNonUniform);
    }
}

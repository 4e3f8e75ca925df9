/* Checks the live code of each function: how blocks end and join, that every definition dominates
 * its uses, and types. It trusts none of the builder's own records of dominance. */
#include "codegen/ir/sweep.h"

#ifndef NDEBUG

/* A block in the dominator tree. It dominates those whose `first` lies in its own range. */
typedef struct DominatorNode {
    const IrFunction *function; /* NULL for a block that none holds, or that cannot be reached */
    const IrBlock *parent;
    uint32_t order, first, size, next_child;
} DominatorNode;

typedef struct Verifier {
    const Ir *ir;
    const IrFunction *function;
    DominatorNode *tree; /* by block number */
    bool *is_defined;    /* by Value: it stands earlier in this or another block */
} Verifier;

static DominatorNode *tree_node(const Verifier *v, const IrBlock *block)
{
    assert(block);
    return &v->tree[block->number];
}

static const IrBlock *common_ancestor(const Verifier *v, const IrBlock *a, const IrBlock *b)
{
    while (a != b) {
        if (tree_node(v, a)->order > tree_node(v, b)->order)
            a = tree_node(v, a)->parent;
        else
            b = tree_node(v, b)->parent;
    }
    return a;
}

/* Blocks stand after all their predecessors, but for the back edge of a loop. */
static void build_dominator_tree(Verifier *v)
{
    ARRAY(const IrBlock *) blocks = {0};
    for (const IrBlock *block = v->function->first; block; block = block->next) {
        if (!block->is_reachable)
            continue;
        const IrBlock *parent = NULL;
        for (uint32_t i = block->continue_target ? 1 : block->predecessors.count; i--;) {
            const IrBlock *from = block->predecessors.items[i];
            assert(tree_node(v, from)->function == v->function);
            parent = parent ? common_ancestor(v, parent, from) : from;
        }
        assert(!parent == (block == v->function->first));
        *tree_node(v, block) = (DominatorNode){v->function, parent, blocks.count, 0, 1, 1};
        ARRAY_PUSH(v->ir->ctx, &blocks, block);
    }
    for (uint32_t i = blocks.count; i-- > 1;)
        tree_node(v, tree_node(v, blocks.items[i])->parent)->size +=
            tree_node(v, blocks.items[i])->size;
    for (uint32_t i = 1; i < blocks.count; i++) {
        DominatorNode *node = tree_node(v, blocks.items[i]);
        DominatorNode *parent = tree_node(v, node->parent);
        node->first = parent->first + parent->next_child;
        parent->next_child += node->size;
    }
}

static bool block_dominates(const Verifier *v, const IrBlock *a, const IrBlock *b)
{
    const DominatorNode *above = tree_node(v, a);
    return above->function == v->function && tree_node(v, b)->first - above->first < above->size;
}

/* Returns the operand's type. With `is_on_edge` it is used as `block` ends, perhaps a later one. */
static Value verify_use(const Verifier *v, Value value, const IrBlock *block, bool is_on_edge)
{
    value = ir_resolve(v->ir, value);
    const IrNode *node = ir_node(v->ir, value);
    assert(value && node->op != SpvOpNop && !(node->flags & IR_UNFINISHED));
    if ((node->flags & IR_GLOBAL) || node->op == SpvOpFunction)
        return node->type;
    assert(node->flags & IR_LIVE);
    if (node->op == SpvOpFunctionParameter) {
        assert(node->owner == v->function->value);
    } else if (node->op == SpvOpVariable) {
        assert(v->is_defined[value]);
    } else if (block->is_reachable) {
        assert(block_dominates(v, v->ir->blocks.items[node->block], block));
        assert(is_on_edge || v->is_defined[value]);
    }
    return node->type;
}

static Value operand_type(const Verifier *v, const IrNode *node, uint32_t index)
{
    return ir_type_of(v->ir, node->operands[index]);
}

static void verify_call(const Verifier *v, const IrNode *call)
{
    const IrFunction *callee = ir_function_of(v->ir, call->operands[0]);
    assert(callee->first && callee->root == v->function->root);
    assert(call->type == operand_type(v, call, 0) && call->count == callee->parameters.count + 1);
    for (uint32_t i = 1; i < call->count; i++)
        assert(operand_type(v, call, i) == ir_type_of(v->ir, callee->parameters.items[i - 1]));
}

static void verify_construct(const Verifier *v, const IrNode *node)
{
    const IrNode *type = ir_node(v->ir, node->type);
    uint32_t count = 0;
    for (uint32_t i = 0; i < node->count; i++) {
        const IrNode *part = ir_node(v->ir, node->operands[i]);
        assert(type->lanes ? part->scalar == type->scalar
                           : part->type == type->operands[type->op == SpvOpTypeStruct ? i : 0]);
        count += type->lanes ? part->lanes : 1;
    }
    assert(count == ir_part_count(v->ir, node->type));
}

static void verify_types(const Verifier *v, const IrNode *node)
{
    const Ir *ir = v->ir;
    switch (node->op) {
    case SpvOpLoad: assert(node->type == ir_pointee_of(ir, node->operands[0])); break;
    case SpvOpStore:
        assert(operand_type(v, node, 1) == ir_pointee_of(ir, node->operands[0]));
        break;
    case SpvOpFunctionCall: verify_call(v, node); break;
    case SpvOpCompositeConstruct: verify_construct(v, node); break;
    case SpvOpReturnValue:
        assert(operand_type(v, node, 0) == ir_type_of(ir, v->function->value));
        break;
    case SpvOpSelect:
        assert(ir_node(ir, node->operands[0])->scalar == SCALAR_BOOL);
        assert(operand_type(v, node, 1) == node->type && operand_type(v, node, 2) == node->type);
        break;
    default:
        if (node->op >= SpvOpIAdd && node->op <= SpvOpFMod)
            assert(operand_type(v, node, 0) == node->type &&
                   operand_type(v, node, 1) == node->type);
    }
}

static void verify_instruction(Verifier *v, const IrBlock *block, Value value)
{
    const IrNode *node = ir_node(v->ir, value);
    if (!(node->flags & IR_LIVE))
        return;
    assert(node->block == block->number);
    assert(node->op != SpvOpPhi || node->count == block->predecessors.count);
    for (uint32_t i = 0; i < node->count; i++) {
        if (node->op == SpvOpPhi)
            assert(verify_use(v, node->operands[i], block->predecessors.items[i], true) ==
                   node->type);
        else if (!ir_is_literal(node->operands[i]))
            verify_use(v, node->operands[i], block, false);
    }
    verify_types(v, node);
    v->is_defined[value] = true;
}

static bool block_jumps_to(const IrBlock *from, const IrBlock *to)
{
    bool has_targets = from->exit != SpvOpNop && from->exit != SpvOpUnreachable;
    return (has_targets && from->targets[0] == to) ||
           (from->exit == SpvOpBranchConditional && from->targets[1] == to) ||
           (from->exit == SpvOpSwitch && from->cases.count);
}

static void verify_block_end(Verifier *v, const IrBlock *block)
{
    assert(block->has_ended && block->exit != SpvOpUnreachable);
    for (uint32_t i = 0; i < block->predecessors.count; i++)
        assert(block_jumps_to(block->predecessors.items[i], block));
    if (block->exit == SpvOpNop) {
        verify_instruction(v, block, block->operand);
        return;
    }
    assert(tree_node(v, block->targets[0])->function == v->function);
    if (block->exit == SpvOpBranchConditional)
        assert(tree_node(v, block->targets[1])->function == v->function);
    if (block->merge && block->merge->is_reachable)
        assert(block_dominates(v, block, block->merge));
    /* A dead construct is dropped before emission, with its condition. */
    if (block->exit != SpvOpBranch && (block->merge ? block : block->owner)->is_live)
        verify_use(v, block->operand, block, false);
}

static void set_variables_defined(Verifier *v, bool is_defined)
{
    for (uint32_t i = 0; i < v->function->variables.count; i++)
        v->is_defined[v->function->variables.items[i]] = is_defined;
}

void ir_verify(const Ir *ir)
{
    Verifier verifier = {ir, NULL, NEW_ARRAY(ir->ctx, DominatorNode, ir->blocks.count),
                         NEW_ARRAY(ir->ctx, bool, ir->nodes.count)};
    Verifier *v = &verifier;
    for (uint32_t i = 0; i < ir->functions.count; i++) {
        v->function = ir->functions.items[i];
        if (!(ir_node(ir, v->function->value)->flags & IR_LIVE))
            continue;
        build_dominator_tree(v);
        set_variables_defined(v, true);
        for (const IrBlock *block = v->function->first; block; block = block->next) {
            if (!block->is_reachable)
                continue;
            for (Value phi = block->phis; phi; phi = ir_node(ir, phi)->next)
                verify_instruction(v, block, phi);
            for (Value value = block->first; value; value = ir_node(ir, value)->next)
                verify_instruction(v, block, value);
            verify_block_end(v, block);
        }
        set_variables_defined(v, false);
    }
}

#else

void ir_verify(const Ir *ir)
{
    (void)ir;
}

#endif

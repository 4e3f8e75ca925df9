#include "codegen/ir/sweep.h"

typedef struct Sweep {
    Ir *ir;
    IrFlag mark;
    ARRAY(Value) values; /* marked, with operands still to mark */
    ARRAY(IrBlock *) headers;
} Sweep;

static void mark_value(Sweep *sweep, Value value)
{
    Ir *ir = sweep->ir;
    IrNode *node = ir_node(ir, value = ir_resolve(ir, value));
    while (node->op == SpvOpPhi && !(node->flags & IR_LIVE) && ir_phi_simplify(ir, value))
        node = ir_node(ir, value = ir_resolve(ir, value));
    /* Types and constants lead to no instruction; emission finds them. */
    if (!value || (node->flags & sweep->mark) ||
        ((node->flags & IR_GLOBAL) && node->op != SpvOpVariable))
        return;
    node->flags |= (uint16_t)sweep->mark;
    ARRAY_PUSH(ir->ctx, &sweep->values, value);
}

static void mark_construct(Sweep *sweep, IrBlock *header)
{
    for (; header && !header->is_live; header = header->outer) {
        header->is_live = true;
        ARRAY_PUSH(sweep->ir->ctx, &sweep->headers, header);
    }
}

/* A live construct needs every jump to its ends, and so the constructs that those stand in. */
static void mark_jumps_to(Sweep *sweep, const IrBlock *target)
{
    for (uint32_t i = 0; target && i < target->predecessors.count; i++) {
        const IrBlock *from = target->predecessors.items[i];
        mark_construct(sweep, from->owner);
        mark_value(sweep, from->operand);
    }
}

static void mark_operands(Sweep *sweep, const IrNode *node)
{
    Ir *ir = sweep->ir;
    if (node->op == SpvOpFunction) {
        const IrFunction *function = ir->functions.items[node->block];
        for (uint32_t i = 0; i < function->effects.count; i++)
            mark_value(sweep, function->effects.items[i]);
    } else if (node->op == SpvOpVariable) {
        for (Value store = node->link; store; store = ir_node(ir, store)->link)
            mark_value(sweep, store);
    } else {
        for (uint32_t i = 0; i < node->count; i++) {
            if (!ir_is_literal(node->operands[i]))
                mark_value(sweep, node->operands[i]);
        }
    }
}

void ir_mark_live(Ir *ir)
{
    Sweep sweep = {.ir = ir, .mark = IR_LIVE};
    ARRAY_RESERVE(ir->ctx, &sweep.values, 32);
    for (uint32_t i = 0; i < ir->functions.count; i++) {
        const IrFunction *function = ir->functions.items[i];
        if (function->root == function)
            mark_value(&sweep, function->value);
    }
    while (sweep.values.count || sweep.headers.count) {
        if (!sweep.values.count) {
            const IrBlock *header = sweep.headers.items[--sweep.headers.count];
            mark_value(&sweep, header->operand);
            mark_jumps_to(&sweep, header->merge);
            mark_jumps_to(&sweep, header->continue_target);
            continue;
        }
        const IrNode *node = ir_node(ir, sweep.values.items[--sweep.values.count]);
        mark_operands(&sweep, node);
        if (node->op != SpvOpFunction) {
            const IrBlock *block = ir->blocks.items[node->block];
            mark_construct(&sweep, node->op == SpvOpPhi && block->merge_of ? block->merge_of
                                                                           : block->owner);
        }
    }
}

void ir_spread_precise(Ir *ir)
{
    Sweep sweep = {.ir = ir, .mark = IR_PRECISE};
    for (uint32_t i = 0; i < ir->precise_roots.count; i++)
        mark_value(&sweep, ir->precise_roots.items[i]);
    while (sweep.values.count)
        mark_operands(&sweep, ir_node(ir, sweep.values.items[--sweep.values.count]));
}

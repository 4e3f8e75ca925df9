/* Marks backwards from effects what is live, and from `precise` values what must be exact. */
#include "codegen/ir/sweep.h"

#include "codegen/ir/dependence.h"

typedef struct Sweep {
    Ir *ir;
    IrFlag mark;
    uint8_t *needed_lanes; /* by Value; a bit for each component of a short vector that is used */
    ARRAY(Value) values;   /* marked, with operands still to mark */
    ARRAY(Value) gathers;  /* marked, and perhaps with an operand that is not needed */
    ARRAY(IrBlock *) headers;
} Sweep;

/* Anything but a short vector is needed whole, or not at all. */
enum { ALL_LANES = (1 << MAX_SHORT_LENGTH) - 1 };

/* Among the at most eight components of a shuffle's operands. */
static uint32_t lane_number(uint32_t literal)
{
    return literal & 7;
}

static void mark_lanes(Sweep *sweep, Value value, uint32_t lanes)
{
    Ir *ir = sweep->ir;
    IrNode *node = ir_node(ir, value = ir_resolve(ir, value));
    while (node->op == SpvOpPhi && !(node->flags & IR_LIVE) && ir_phi_simplify(ir, value))
        node = ir_node(ir, value = ir_resolve(ir, value));
    /* Types and constants lead to no instruction; emission finds them. */
    if (!value || !(lanes & ~(uint32_t)sweep->needed_lanes[value]) ||
        ((node->flags & IR_GLOBAL) && node->op != SpvOpVariable))
        return;
    node->flags |= (uint16_t)sweep->mark;
    sweep->needed_lanes[value] |= (uint8_t)(node->lanes > 1 ? lanes : ALL_LANES);
    ARRAY_PUSH(ir->ctx, &sweep->values, value);
}

static void mark_value(Sweep *sweep, Value value)
{
    mark_lanes(sweep, value, ALL_LANES);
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

/* Whether each component comes from the same component of the vector operands, and the others may
 * hold anything. An integer division may not be by zero. */
static bool works_by_lanes(const IrNode *node)
{
    switch (node->op) {
    case SpvOpPhi:
    case SpvOpSelect:
    case SpvOpFNegate:
    case SpvOpFDiv:
    case SpvOpVectorTimesScalar: return true;
    case SpvOpExtInst: {
        uint32_t op = ir_literal_value(node->operands[1]);
        return op == GLSLstd450FMix || op == GLSLstd450NMin || op == GLSLstd450NMax ||
               op == GLSLstd450NClamp;
    }
    default: return node->op >= SpvOpIAdd && node->op <= SpvOpFMul;
    }
}

/* Marks the components that a shuffle, constructor or insertion takes for those needed. */
static void mark_gathered(Sweep *sweep, Value value, uint32_t needed)
{
    const Ir *ir = sweep->ir;
    const IrNode *node = ir_node(ir, value);
    const uint32_t *operands = node->operands;
    if (needed != ALL_LANES || node->op == SpvOpVectorShuffle)
        ARRAY_PUSH(ir->ctx, &sweep->gathers, value);
    if (node->op == SpvOpCompositeInsert) {
        uint32_t inserted = 1U << lane_number(operands[2]);
        mark_lanes(sweep, operands[0], needed & inserted);
        mark_lanes(sweep, operands[1], needed & ~inserted);
        return;
    }
    uint32_t taken = needed;
    if (node->op == SpvOpVectorShuffle) {
        taken = 0;
        for (uint32_t i = 0; i < node->lanes; i++)
            taken |= (needed >> i & 1) << lane_number(operands[2 + i]);
    }
    for (uint32_t i = 0; i < node->count && !ir_is_literal(operands[i]); i++) {
        uint32_t lanes = ir_node(ir, operands[i])->lanes;
        mark_lanes(sweep, operands[i], taken & ((1U << lanes) - 1));
        taken >>= lanes;
    }
}

/* Zeros stand in for the operands that no needed component comes from. */
static void drop_unneeded_operands(const Sweep *sweep)
{
    Ir *ir = sweep->ir;
    for (uint32_t i = 0; i < sweep->gathers.count; i++) {
        IrNode *node = ir_node(ir, sweep->gathers.items[i]);
        for (uint32_t k = 0; k < node->count && !ir_is_literal(node->operands[k]); k++) {
            const IrNode *operand = ir_node(ir, ir_resolve(ir, node->operands[k]));
            if (!(operand->flags & (IR_LIVE | IR_GLOBAL)))
                node->operands[k] = ir_zero(ir, operand->type);
        }
    }
}

static void mark_operands(Sweep *sweep, Value value)
{
    Ir *ir = sweep->ir;
    const IrNode *node = ir_node(ir, value);
    uint32_t needed = sweep->needed_lanes[value];
    if (node->op == SpvOpCompositeExtract && ir_is_short(ir_node(ir, node->operands[0]))) {
        mark_lanes(sweep, node->operands[0], 1U << lane_number(node->operands[1]));
    } else if ((node->op == SpvOpVectorShuffle || node->op == SpvOpCompositeConstruct ||
                node->op == SpvOpCompositeInsert) &&
               ir_is_short(node)) {
        mark_gathered(sweep, value, needed);
    } else if (node->op == SpvOpFunction) {
        const IrFunction *function = ir_function_of(ir, value);
        for (uint32_t i = 0; i < function->effects.count; i++)
            mark_value(sweep, function->effects.items[i]);
    } else if (node->op == SpvOpVariable) {
        for (Value store = node->next_store; store; store = ir_node(ir, store)->next_store)
            mark_value(sweep, store);
    } else {
        if (needed != ALL_LANES && !works_by_lanes(node))
            needed = ALL_LANES;
        for (uint32_t i = 0; i < node->count; i++) {
            if (!ir_is_literal(node->operands[i]))
                mark_lanes(sweep, node->operands[i], needed);
        }
    }
}

static void mark_pending(Sweep *sweep)
{
    const Ir *ir = sweep->ir;
    while (sweep->values.count || sweep->headers.count) {
        if (!sweep->values.count) {
            const IrBlock *header = sweep->headers.items[--sweep->headers.count];
            mark_value(sweep, header->operand);
            mark_jumps_to(sweep, header->merge);
            mark_jumps_to(sweep, header->continue_target);
            continue;
        }
        Value value = sweep->values.items[--sweep->values.count];
        const IrNode *node = ir_node(ir, value);
        mark_operands(sweep, value);
        if (node->op != SpvOpFunction) {
            const IrBlock *block = ir->blocks.items[node->block];
            mark_construct(sweep, node->op == SpvOpPhi && block->merge_of ? block->merge_of
                                                                          : block->owner);
        }
    }
}

/* Whether the instruction may give another result later although this invocation did nothing. */
static bool reads_changing_memory(const Ir *ir, const IrNode *node)
{
    if (node->op == SpvOpLoad)
        return !(node->flags & IR_REPEATABLE) &&
               !ir_storage_is_private(ir_storage_of(ir, node->operands[0]));
    return node->op == SpvOpImageRead || node->op == SpvOpImageSparseRead ||
           node->op == SpvOpReadClockKHR;
}

/* Gives IR_IS_VOLATILE to such reads in a loop, up to its end, and returns the block there. The
 * graph is made when it is first needed. */
static IrBlock *spread_volatile_reads(const Ir *ir, const IrBlock *loop, IrDependences **graph)
{
    for (const IrBlock *block = loop; block != loop->merge; block = block->next) {
        for (Value value = block->first; value; value = ir_node(ir, value)->next) {
            if (!reads_changing_memory(ir, ir_node(ir, value)))
                continue;
            if (!*graph)
                *graph = ir_find_dependences(ir, NULL, 0);
            ir_spread(*graph, value, IR_IS_VOLATILE);
        }
    }
    return loop->merge;
}

/* A loop whose end depends on what other invocations write waits for them, which is an effect. */
static void mark_waiting_loops(Sweep *sweep)
{
    const Ir *ir = sweep->ir;
    IrDependences *graph = NULL;
    for (uint32_t i = 0; i < ir->functions.count; i++) {
        const IrFunction *function = ir->functions.items[i];
        if (!(ir_node(ir, function->value)->flags & IR_LIVE))
            continue;
        const IrBlock *end_of_dead_loop = NULL;
        for (IrBlock *block = function->first; block; block = block->next) {
            if (block == end_of_dead_loop)
                end_of_dead_loop = NULL;
            if (!block->continue_target || block->is_live)
                continue;
            if (!end_of_dead_loop)
                end_of_dead_loop = spread_volatile_reads(ir, block, &graph);
            if (graph && ir_construct_has(graph, block, IR_IS_VOLATILE))
                mark_construct(sweep, block);
        }
    }
}

void ir_mark_live(Ir *ir)
{
    Sweep sweep = {
        .ir = ir, .mark = IR_LIVE, .needed_lanes = NEW_ARRAY(ir->ctx, uint8_t, ir->nodes.count)};
    ARRAY_RESERVE(ir->ctx, &sweep.values, 32);
    for (uint32_t i = 0; i < ir->functions.count; i++) {
        const IrFunction *function = ir->functions.items[i];
        if (function->root == function)
            mark_value(&sweep, function->value);
    }
    mark_pending(&sweep);
    mark_waiting_loops(&sweep);
    mark_pending(&sweep);
    drop_unneeded_operands(&sweep);
    ir->needed_lanes = sweep.needed_lanes;
}

void ir_spread_precise(Ir *ir)
{
    if (!ir->precise_roots.count)
        return;
    Sweep sweep = {
        .ir = ir, .mark = IR_PRECISE, .needed_lanes = NEW_ARRAY(ir->ctx, uint8_t, ir->nodes.count)};
    for (uint32_t i = 0; i < ir->precise_roots.count; i++)
        mark_value(&sweep, ir->precise_roots.items[i]);
    while (sweep.values.count) {
        Value value = sweep.values.items[--sweep.values.count];
        const IrNode *node = ir_node(ir, value);
        if (node->op == SpvOpFunctionCall) {
            mark_value(&sweep, ir_function_of(ir, node->operands[0])->result);
        } else if (node->op == SpvOpFunctionParameter) {
            for (uint32_t i = 0; i < ir_call_count_of(ir, value); i++)
                mark_value(&sweep, ir_argument_for(ir, value, i));
        } else {
            mark_operands(&sweep, value);
            /* A condition is as exact where it branches as where it became an OpSelect. */
            const IrBlock *header = ir->blocks.items[node->block]->merge_of;
            if (node->op == SpvOpPhi && header)
                mark_value(&sweep, header->operand);
        }
    }
}

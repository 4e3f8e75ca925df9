/* Builds functions and their blocks, and keeps track of which blocks dominate the current one. */
#include "codegen/ir/block.h"

#include "codegen/debug/debug.h"

Value ir_function_declare(Ir *ir, Value result, const Value *parameter_types, uint32_t count,
                          SpvFunctionControlMask control, bool is_root)
{
    Context *ctx = ir->ctx;
    IrFunction *function = NEW(ctx, IrFunction);
    function->root = is_root ? function : ir->function->root;
    Value *signature = NEW_ARRAY(ctx, Value, count + 1);
    signature[0] = result;
    for (uint32_t i = 0; i < count; i++)
        signature[i + 1] = parameter_types[i];
    Value type = ir_global(ir, SpvOpTypeFunction, 0, signature, count + 1);
    function->value = ir_add_node(ir, SpvOpFunction, result, IR_LIST(IR_LITERAL(control), type));
    ir_node(ir, function->value)->function = ir->functions.count;
    ARRAY_PUSH(ctx, &ir->functions, function);
    for (uint32_t i = 0; i < count; i++) {
        Value parameter = ir_add_node(ir, SpvOpFunctionParameter, parameter_types[i], NULL, 0);
        ir_node(ir, parameter)->owner = function->value;
        if (ir_holds_buffer_pointers(ir, parameter_types[i]))
            ir_decorate(ir, parameter, IR_WHOLE, SpvDecorationAliased);
        ARRAY_PUSH(ctx, &function->parameters, parameter);
    }
    return function->value;
}

Value ir_call(Ir *ir, const Value *operands, uint32_t count, bool is_pure)
{
    Value type = ir_type_of(ir, operands[0]);
    Value call = is_pure ? ir_pure(ir, SpvOpFunctionCall, type, operands, count)
                         : ir_effect(ir, SpvOpFunctionCall, type, operands, count);
    IrFunction *callee = ir_function_of(ir, operands[0]);
    ARRAY_PUSH(ir->ctx, &callee->calls, call);
    return call;
}

Value ir_argument_for(const Ir *ir, Value parameter, uint32_t call)
{
    const IrFunction *function = ir_function_of(ir, ir_node(ir, parameter)->owner);
    /* The parameters are made one after another. */
    uint32_t index = parameter - function->parameters.items[0];
    return ir_node(ir, function->calls.items[call])->operands[1 + index];
}

void ir_keep_in_function(Ir *ir, Value value)
{
    if (ir_is_reachable(ir))
        ARRAY_PUSH(ir->ctx, &ir->function->effects, value);
}

IrBlock *ir_block_new(Ir *ir)
{
    IrBlock *block = NEW(ir->ctx, IrBlock);
    block->number = ir->blocks.count;
    block->exit = SpvOpUnreachable;
    ARRAY_PUSH(ir->ctx, &ir->blocks, block);
    return block;
}

/* Makes ir->dominators the path from the first block to `block`, or empty for NULL. */
static void set_dominators(Ir *ir, IrBlock *block)
{
    IrBlock *shared = block;
    while (shared && !shared->dominates_current)
        shared = shared->dominator;
    uint32_t kept = shared ? shared->depth + 1 : 0;
    while (ir->dominators.count > kept)
        ir->dominators.items[--ir->dominators.count]->dominates_current = false;
    if (!block)
        return;
    ARRAY_RESERVE(ir->ctx, &ir->dominators, block->depth + 1 - kept);
    ir->dominators.count = block->depth + 1;
    for (; block != shared; block = block->dominator) {
        block->dominates_current = true;
        ir->dominators.items[block->depth] = block;
    }
}

void ir_block_resume(Ir *ir, IrBlock *block)
{
    if (ir->block == block)
        return;
    ir->block = block->is_reachable ? block : ir->blocks.items[0];
    if (block->is_reachable)
        set_dominators(ir, block);
}

IrGap ir_gap_leave(Ir *ir)
{
    assert(ir_is_reachable(ir));
    IrGap gap = {ir->function, ir->block, ir_block_new(ir), NULL};
    ir_branch(ir, gap.after);
    ir_block_start(ir, gap.after);
    return gap;
}

void ir_gap_open(Ir *ir, IrGap *gap)
{
    assert(gap->before->next == gap->after && gap->after->predecessors.count == 1);
    ir->function = gap->function;
    ir->construct = gap->before->owner;
    gap->last = ir->function->last;
    ir->function->last = gap->before;
    gap->before->next = NULL;
    gap->before->has_ended = false;
    gap->after->predecessors.count = 0;
    ir_block_resume(ir, gap->before);
}

void ir_gap_close(Ir *ir, const IrGap *gap)
{
    assert(ir_is_reachable(ir) && ir->construct == gap->before->owner);
    ir_branch(ir, gap->after);
    ir->function->last->next = gap->after;
    ir->function->last = gap->last;
}

void ir_function_begin(Ir *ir, Value function)
{
    IrBlock *block = ir_block_new(ir);
    block->is_reachable = true;
    ir->function = ir_function_of(ir, function);
    ir->function->first = ir->function->last = block;
    ir->construct = NULL;
    ir_block_resume(ir, block);
}

static IrBlock *common_dominator(IrBlock *a, IrBlock *b)
{
    while (a != b) {
        if (a->depth > b->depth)
            a = a->dominator;
        else
            b = b->dominator;
    }
    return a;
}

void ir_block_start(Ir *ir, IrBlock *block)
{
    assert(!ir_is_reachable(ir) && !block->is_reachable);
    uint32_t count = block->predecessors.count;
    block->owner = ir->construct;
    if (count) {
        /* From the last edge back, so that a run of early exits is climbed only once. */
        IrBlock *dominator = block->predecessors.items[--count];
        while (count)
            dominator = common_dominator(dominator, block->predecessors.items[--count]);
        block->dominator = dominator;
        block->depth = dominator->depth + 1;
        block->is_reachable = true;
    }
    /* A construct names its merge block and continue target even if nothing reaches them. */
    const IrBlock *loop = ir->construct;
    if (block->is_reachable || (block->merge_of && block->merge_of->is_reachable) ||
        (loop && loop->continue_target == block && loop->is_reachable)) {
        ir->function->last->next = block;
        ir->function->last = block;
    }
    ir_block_resume(ir, block);
}

void ir_add_edge(Ir *ir, IrBlock *from, IrBlock *to)
{
    if (from->is_reachable)
        ARRAY_PUSH(ir->ctx, &to->predecessors, from);
}

void ir_end_block(Ir *ir, SpvOp exit, Value operand)
{
    assert(!ir->block->has_ended);
    if (UNLIKELY(ir->debug))
        debug_note_exit(ir->debug);
    ir->block->has_ended = ir_is_reachable(ir);
    ir->block->exit = exit;
    ir->block->operand = operand;
    ir->block = ir->blocks.items[0];
}

void ir_branch(Ir *ir, IrBlock *target)
{
    ir->block->targets[0] = target;
    ir_add_edge(ir, ir->block, target);
    ir_end_block(ir, SpvOpBranch, 0);
}

void ir_branch_if(Ir *ir, Value condition, IrBlock *if_true, IrBlock *if_false)
{
    ir->block->targets[0] = if_true;
    ir->block->targets[1] = if_false;
    ir_add_edge(ir, ir->block, if_true);
    ir_add_edge(ir, ir->block, if_false);
    ir_end_block(ir, SpvOpBranchConditional, condition);
}

void ir_terminate(Ir *ir, SpvOp op, const uint32_t *operands, uint32_t count)
{
    /* The instruction is an effect at the block's end, and OpNop says that no exit follows it. */
    Value terminator = ir_add_node(ir, op, 0, operands, count);
    ir_node(ir, terminator)->block = ir->block->number;
    if (ir_is_reachable(ir))
        ARRAY_PUSH(ir->ctx, &ir->function->effects, terminator);
    ir_end_block(ir, SpvOpNop, terminator);
}

void ir_return(Ir *ir, Value result)
{
    assert(!ir->construct && !ir->function->result);
    ir->function->result = result;
    ir_terminate(ir, result ? SpvOpReturnValue : SpvOpReturn, &result, result ? 1 : 0);
}

IrBlock *ir_construct_open(Ir *ir, IrBlock *merge, IrBlock *continue_target, uint32_t control)
{
    /* Block 0 is shared, so an unreachable construct gets a header of its own. */
    IrBlock *header = ir_is_reachable(ir) ? ir->block : ir_block_new(ir);
    assert(!header->has_ended && !header->merge);
    header->outer = ir->construct;
    header->merge = merge;
    header->continue_target = continue_target;
    header->control = control;
    if (continue_target)
        header->owner = header;
    merge->merge_of = header;
    ir->construct = header;
    return header;
}

void ir_construct_close(Ir *ir, IrBlock *header)
{
    assert(ir->construct == header);
    ir->construct = header->outer;
}

void ir_construct_dissolve(IrBlock *header)
{
    header->merge->merge_of = NULL;
    header->merge = NULL;
    header->exit = SpvOpBranch;
    header->operand = 0;
}

bool ir_block_is_speculative(const Ir *ir, const IrBlock *block, uint32_t limit)
{
    uint32_t cost = 0;
    for (Value value = block->first; value; value = ir_node(ir, value)->next) {
        const IrNode *node = ir_node(ir, value);
        /* Aggregates are mostly taken apart again before they cost anything. */
        cost += node->lanes != 0;
        if (!(node->flags & IR_SPECULATIVE) || cost > limit)
            return false;
    }
    return true;
}

void ir_construct_flatten(Ir *ir, IrBlock *header)
{
    if (UNLIKELY(ir->debug))
        debug_flatten(ir->debug, header);
    for (const IrBlock *arm = header->next; arm; arm = arm->next) {
        if (!arm->first)
            continue;
        for (Value value = arm->first; value; value = ir_node(ir, value)->next)
            ir_node(ir, value)->block = header->number;
        if (header->last)
            ir_node(ir, header->last)->next = arm->first;
        else
            header->first = arm->first;
        header->last = arm->last;
    }
    header->next = header->merge = header->targets[0] = header->targets[1] = NULL;
    header->has_ended = false;
    header->exit = SpvOpUnreachable;
    header->operand = 0;
    ir->function->last = header;
    ir_block_resume(ir, header);
}

Value ir_phi(Ir *ir, IrBlock *block, const Value *values, uint32_t count)
{
    Value phi = ir_add_node(ir, SpvOpPhi, ir_type_of(ir, values[0]), values, count);
    IrNode *node = ir_node(ir, phi);
    assert(!(ir_node(ir, values[0])->flags & IR_UNFINISHED));
    node->block = block->number;
    node->next = block->phis;
    block->phis = phi;
    return phi;
}

bool ir_phi_simplify(Ir *ir, Value phi)
{
    const IrNode *node = ir_node(ir, phi);
    if (node->op != SpvOpPhi)
        return false;
    Value only = 0;
    for (uint32_t i = 0; i < node->count; i++) {
        Value value = ir_resolve(ir, node->operands[i]);
        if (value == phi || value == only)
            continue;
        if (only)
            return false;
        only = value;
    }
    ir_replace(ir, phi, only);
    return true;
}

/* Simplifies a function's blocks once it is known what is live. */
#include "codegen/ir/sweep.h"

static void drop_dead_construct(IrBlock *header)
{
    IrBlock *merge = header->merge;
    ir_construct_dissolve(header);
    header->next = header->targets[0] = merge;
    if (header->continue_target)
        header->predecessors.count = 1;
    header->continue_target = NULL;
    if (merge->is_reachable) {
        merge->predecessors.items[0] = header;
        merge->predecessors.count = 1;
    }
}

static bool block_only_jumps(const Ir *ir, const IrBlock *block)
{
    if (block->exit != SpvOpBranch || block->merge)
        return false;
    for (Value value = block->first; value; value = ir_node(ir, value)->next) {
        if (ir_node(ir, value)->flags & IR_LIVE)
            return false;
    }
    return true;
}

/* Branches past an arm that only jumps. `if (c) break;` then needs no construct at all. */
static void bypass_empty_arm(const Ir *ir, IrBlock *header)
{
    IrBlock *merge = header->merge;
    for (int side = 0; side < 2; side++) {
        IrBlock *arm = header->targets[side];
        if (arm == merge || !block_only_jumps(ir, arm))
            continue;
        IrBlock *target = arm->targets[0];
        bool other_side_merges = header->targets[!side] == merge;
        bool leaves = target->predecessors.count > 1 || target->merge_of;
        if (target == merge ? other_side_merges : !(other_side_merges && leaves && !target->merge))
            continue;
        if (target != merge) {
            merge->merge_of = NULL;
            header->merge = NULL;
        }
        header->targets[side] = target;
        arm->host = header;
        arm->exit = SpvOpNop;
        arm->operand = 0;
        return;
    }
}

/* Whether `block`, which `previous` alone jumps to, can go under the label of `host`. */
static bool can_join(const IrBlock *host, const IrBlock *previous, const IrBlock *block)
{
    if (previous->exit != SpvOpBranch || previous->targets[0] != block ||
        block->predecessors.count != 1 || block->merge_of || block->continue_target)
        return false;
    const IrBlock *loop = block->owner;
    if (loop && loop->continue_target == block) {
        /* The host becomes the continue target, which may serve no other construct. */
        return previous->owner == loop && host != loop && !host->merge_of && !block->merge &&
               (block->targets[0] == loop || block->exit == SpvOpBranchConditional);
    }
    /* A loop's header must end in a plain branch. */
    return !host->continue_target ||
           (!block->merge && (block->exit == SpvOpBranch || block->exit == SpvOpBranchConditional));
}

void ir_tidy_blocks(const Ir *ir, IrFunction *function)
{
    for (IrBlock *block = function->first; block; block = block->next) {
        if (block->merge && !block->is_live)
            drop_dead_construct(block);
    }
    /* Without optimisation, `break` keeps its jump, at which a debugger stops. */
    for (IrBlock *block = function->first; block; block = block->next) {
        if (block->merge && block->exit == SpvOpBranchConditional && ir->ctx->options.optimize)
            bypass_empty_arm(ir, block);
    }
    IrBlock *host = function->first;
    IrBlock *previous = host;
    for (IrBlock *block = host ? host->next : NULL; block; block = block->next) {
        if (block->host) {
            previous->next = block->next;
            continue;
        }
        if (can_join(host, previous, block))
            block->host = host;
        else
            host = block;
        previous = block;
    }
}

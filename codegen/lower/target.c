/* The constructs that jumps leave: loops, switches and wrappers. */
#include "codegen/lower/flow.h"

static Target *target_open(Lowering *l, IrBlock *continue_target, uint32_t control)
{
    Target *target = NEW(l->ctx, Target);
    target->outer = l->flow->target;
    target->exit.block = ir_block_new(l->ir);
    target->repeat.block = continue_target;
    target->flag = slot_new(l, type_scalar(SCALAR_BOOL), ir_bool(l->ir, false));
    target->header = ir_construct_open(l->ir, target->exit.block, continue_target, control);
    region_open(l, &target->region);
    l->flow->target = target;
    return target;
}

static void start_body(Lowering *l, IrBlock *header)
{
    IrBlock *body = ir_block_new(l->ir);
    header->targets[0] = body;
    ir_add_edge(l->ir, header, body);
    ir_block_start(l->ir, body);
}

Target *target_open_switch(Lowering *l, Value selector, SpvSelectionControlMask control)
{
    Target *target = target_open(l, NULL, control);
    ir_end_block(l->ir, SpvOpSwitch, selector ? selector : ir_uint(l->ir, 0));
    if (!selector)
        start_body(l, target->header);
    return target;
}

Target *target_open_loop(Lowering *l, SpvLoopControlMask control)
{
    Target *target = target_open(l, ir_block_new(l->ir), control);
    ir_end_block(l->ir, SpvOpBranch, 0);
    start_body(l, target->header);
    return target;
}

/* SPIR-V can leave only the innermost loop, or a switch inside that. Any other jump sets its
 * target's flag and leaves what it can. */
void target_jump(Lowering *l, Target *target)
{
    Target *hop = l->flow->target;
    for (Target *open = hop;; open = open->outer) {
        if (open->repeat.block)
            hop = open;
        if (open->repeat.block || open == target)
            break;
    }
    if (hop != target && ir_is_reachable(l->ir)) {
        slot_set(l, target->flag, ir_bool(l->ir, true));
        uint32_t known = 0;
        while (known < hop->passing.count && hop->passing.items[known] != target)
            known++;
        if (known == hop->passing.count)
            ARRAY_PUSH(l->ctx, &hop->passing, target);
    }
    join_branch(l, &hop->exit, &hop->region);
}

/* A wrapper that nothing leaves early is no construct after all. */
static bool wrapper_is_needless(const Target *target)
{
    const IrBlock *header = target->header;
    if (target->repeat.block || header->cases.count || header->targets[0] == target->exit.block)
        return false;
    const Edge *edges = target->exit.edges.items;
    return !target->exit.edges.count ||
           (target->exit.edges.count == 1 && edges[0].from->owner == header);
}

void target_close(Lowering *l, Target *target)
{
    Ir *ir = l->ir;
    join_branch(l, &target->exit, &target->region);
    ir_construct_close(ir, target->header);
    if (wrapper_is_needless(target)) {
        ir_construct_dissolve(target->header);
        for (IrBlock *block = target->header->next; block; block = block->next) {
            if (block->owner == target->header)
                block->owner = target->header->outer;
        }
    }
    join_start(l, &target->exit, &target->region);
    region_close(l, &target->region);
    l->flow->slots.count = target->flag;
    l->flow->target = target->outer;

    for (uint32_t i = 0; i < target->passing.count && ir_is_reachable(ir); i++) {
        Target *passing = target->passing.items[i];
        Branch *branch = branch_begin(l, slot_get(l, passing->flag), SpvSelectionControlMaskNone);
        if (branch_then(l, branch))
            target_jump(l, passing);
        branch_end(l, branch);
    }
}

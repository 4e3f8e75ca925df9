/* What jumps leave: loops, switches and scopes. */
#include "codegen/lower/flow.h"

/* SPIR-V lets constructs nest 1,023 deep. */
enum { MAX_SCOPE_GUARDS = 64, MAX_GUARDED_DEPTH = 256 };

static Target *target_push(Lowering *l)
{
    Target *target = NEW(l->ctx, Target);
    target->outer = l->flow->target;
    target->flag = slot_new(l, type_scalar(SCALAR_BOOL), ir_bool(l->ir, false));
    return l->flow->target = target;
}

static Target *target_open(Lowering *l, IrBlock *continue_target, uint32_t control)
{
    Target *target = target_push(l);
    target->exit.block = ir_block_new(l->ir);
    target->repeat.block = continue_target;
    target->header = ir_construct_open(l->ir, target->exit.block, continue_target, control);
    region_open(l, &target->region);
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

Target *target_open_scope(Lowering *l, uint32_t guard_count)
{
    const Region *region = l->flow->region;
    if (guard_count > MAX_SCOPE_GUARDS || (region && region->depth > MAX_GUARDED_DEPTH))
        return target_open_switch(l, 0, SpvSelectionControlMaskNone);
    return target_push(l);
}

Target *target_open_loop(Lowering *l, SpvLoopControlMask control)
{
    Target *target = target_open(l, ir_block_new(l->ir), control);
    ir_end_block(l->ir, SpvOpBranch, 0);
    start_body(l, target->header);
    return target;
}

/* The construct that a jump to `target` leaves first, or NULL if there is none on the way. SPIR-V
 * can leave only the innermost loop, or a switch inside that. */
static Target *first_hop(const Lowering *l, const Target *target)
{
    Target *hop = NULL;
    for (Target *open = l->flow->target;; open = open->outer) {
        if (open->repeat.block)
            return open;
        if (!hop && open->header)
            hop = open;
        if (open == target)
            return hop;
    }
}

void target_jump(Lowering *l, Target *target)
{
    if (!ir_is_reachable(l->ir))
        return;
    Target *hop = first_hop(l, target);
    if (hop != target)
        slot_set(l, target->flag, ir_bool(l->ir, true));
    if (!hop)
        return;
    if (hop != target) {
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

static void close_construct(Lowering *l, Target *target)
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
}

void target_close(Lowering *l, Target *target)
{
    assert(l->flow->target == target);
    if (target->header)
        close_construct(l, target);
    l->flow->slots.count = target->flag;
    l->flow->target = target->outer;
    for (uint32_t i = 0; i < target->passing.count && ir_is_reachable(l->ir); i++) {
        Target *passing = target->passing.items[i];
        if (!first_hop(l, passing))
            continue;
        Branch *branch = branch_begin(l, slot_get(l, passing->flag), SpvSelectionControlMaskNone);
        if (branch_then(l, branch))
            target_jump(l, passing);
        branch_end(l, branch);
    }
}

/* A jump to a scope outside the innermost construct has left that construct. */
Value flow_is_jumping(Lowering *l)
{
    Value is_jumping = 0;
    for (const Target *scope = l->flow->target; scope && !scope->header; scope = scope->outer) {
        Value flag = slot_get(l, scope->flag);
        if (!(ir_node(l->ir, flag)->flags & IR_ZERO))
            is_jumping = is_jumping ? ir_binary(l->ir, OP_OR, is_jumping, flag) : flag;
    }
    return is_jumping;
}

bool guards_pass(Lowering *l, Guards *guards)
{
    if (!ir_is_reachable(l->ir))
        return false;
    Value is_jumping = flow_is_jumping(l);
    if (!is_jumping || ir_is_constant(l->ir, is_jumping))
        return !is_jumping;
    Branch *guard =
        branch_begin(l, ir_unary(l->ir, OP_NOT, is_jumping), SpvSelectionControlMaskNone);
    ARRAY_PUSH(l->ctx, guards, guard);
    branch_then(l, guard);
    for (const Target *scope = l->flow->target; scope && !scope->header; scope = scope->outer)
        slot_set(l, scope->flag, ir_bool(l->ir, false));
    return true;
}

void guards_close(Lowering *l, Guards *guards)
{
    while (guards->count)
        branch_end(l, guards->items[--guards->count]);
}

/* Two-way branches, and the constructs that jumps leave. */
#include "codegen/lower/flow.h"
#include "codegen/lower/value.h"

/* How many instructions of an arm are worth running always, to be rid of the branch. */
enum { CHEAP_ARM = 4, FLATTENED_ARM = 256 };

struct Branch {
    Value condition;
    IrBlock *header; /* NULL for a constant condition */
    IrBlock *then_block, *else_block;
    Region region;
    Join merge;
};

Branch *branch_begin(Lowering *l, Value condition, SpvSelectionControlMask control)
{
    Ir *ir = l->ir;
    Branch *branch = NEW(l->ctx, Branch);
    branch->condition = condition;
    if (ir_is_constant(ir, condition))
        return branch;
    branch->then_block = ir_block_new(ir);
    branch->merge.block = ir_block_new(ir);
    branch->header = ir_construct_open(ir, branch->merge.block, NULL, control);
    ir_end_block(ir, SpvOpBranchConditional, condition);
    region_open(l, &branch->region);
    return branch;
}

static void start_arm(Lowering *l, const Branch *branch, int side, IrBlock *arm)
{
    branch->header->targets[side] = arm;
    ir_add_edge(l->ir, branch->header, arm);
    ir_block_start(l->ir, arm);
}

static void finish_arm(Lowering *l, Branch *branch)
{
    join_branch(l, &branch->merge, &branch->region);
    region_rewind(l, &branch->region);
    l->flow->slots.count = branch->region.slot_count;
}

bool branch_then(Lowering *l, Branch *branch)
{
    if (!branch->header)
        return ir_bits(l->ir, branch->condition, 0);
    start_arm(l, branch, 0, branch->then_block);
    return true;
}

bool branch_else(Lowering *l, Branch *branch)
{
    if (!branch->header)
        return !ir_bits(l->ir, branch->condition, 0);
    finish_arm(l, branch);
    branch->else_block = ir_block_new(l->ir);
    start_arm(l, branch, 1, branch->else_block);
    return true;
}

static bool is_costly_to_select(const Type *type)
{
    return type->scalar_count > (type->kind == TYPE_ARRAY ? SMALL_ARRAY : SMALL_AGGREGATE);
}

static bool can_flatten(const Lowering *l, const Branch *branch)
{
    const Edge *edges = branch->merge.edges.items;
    uint32_t control = branch->header->control;
    uint32_t limit = control == SpvSelectionControlFlattenMask ? FLATTENED_ARM : CHEAP_ARM;
    if (branch->merge.edges.count != 2 || control == SpvSelectionControlDontFlattenMask ||
        edges[0].from != branch->then_block ||
        !ir_block_is_speculative(l->ir, edges[0].from, limit))
        return false;
    if (branch->else_block && (edges[1].from != branch->else_block ||
                               !ir_block_is_speculative(l->ir, edges[1].from, limit)))
        return false;
    for (uint32_t i = 0; i < branch->region.saved.count; i++) {
        const Slot *slot = &l->flow->slots.items[branch->region.saved.items[i].slot];
        if (is_costly_to_select(slot->type))
            return false;
    }
    return true;
}

static void flatten_branch(Lowering *l, const Branch *branch)
{
    const Region *region = &branch->region;
    const Edge *edges = branch->merge.edges.items;
    ir_construct_flatten(l->ir, branch->header);
    for (uint32_t i = 0; i < region->saved.count; i++) {
        uint32_t slot = region->saved.items[i].slot;
        Value if_true = ir_resolve(l->ir, edge_value(&edges[0], region, i));
        Value if_false = ir_resolve(l->ir, edge_value(&edges[1], region, i));
        slot_set(l, slot,
                 value_select(l, branch->condition, type_scalar(SCALAR_BOOL), if_true, if_false,
                              l->flow->slots.items[slot].type));
    }
}

void branch_end(Lowering *l, Branch *branch)
{
    IrBlock *header = branch->header;
    if (!header)
        return;
    finish_arm(l, branch);
    if (!branch->else_block) {
        header->targets[1] = branch->merge.block;
        ir_add_edge(l->ir, header, branch->merge.block);
        join_add_edge(l, &branch->merge, &branch->region, header);
    }
    ir_construct_close(l->ir, header);
    region_close(l, &branch->region);
    if (can_flatten(l, branch))
        flatten_branch(l, branch);
    else
        join_start(l, &branch->merge, &branch->region);
}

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

void lower_discard(Lowering *l)
{
    const Options *options = &l->ctx->options;
    if (l->entry && l->entry->stage != STAGE_PIXEL)
        diag_error(l->ctx, l->ctx->progress, DIAG_WRONG_STAGE, "only a pixel shader can discard");
    bool demotes = options->spirv_version >= 16 ||
                   (options->extensions.count &&
                    ir_allows_extension(l->ir, "SPV_EXT_demote_to_helper_invocation"));
    if (demotes)
        ir_require(l->ir, ir_effect(l->ir, SpvOpDemoteToHelperInvocation, 0, NULL, 0),
                   SpvCapabilityDemoteToHelperInvocation);
    else
        ir_terminate(l->ir, SpvOpKill, NULL, 0);
}

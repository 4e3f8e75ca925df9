/* Two-way branches, which become selections where both arms are cheap. */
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
    return type->has_spirv ||
           type->scalar_count > (type->kind == TYPE_ARRAY ? SMALL_ARRAY : SMALL_AGGREGATE);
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
    bool stays = l->keeps_statements && header->control != SpvSelectionControlFlattenMask;
    if (!stays && can_flatten(l, branch))
        flatten_branch(l, branch);
    else
        join_start(l, &branch->merge, &branch->region);
}

/* Slots, and the phis that join their values where control flow merges. */
#include "codegen/lower/flow.h"

#include "codegen/ir/uniformity.h"
#include "codegen/lower/value.h"

/* Loading a long array takes a loop, for which there is no room on the edge into a merge. */
static Value ready_to_merge(Lowering *l, Value value, const Type *type)
{
    bool must_load = (ir_node(l->ir, value)->flags & IR_UNFINISHED) && type_is_bulky(l->ctx, type);
    return must_load ? value_materialize(l, value, type) : value;
}

uint32_t slot_new(Lowering *l, const Type *type, Value value)
{
    value = ready_to_merge(l, value, type);
    ARRAY_PUSH(l->ctx, &l->flow->slots, (Slot){.type = type, .value = value});
    return l->flow->slots.count - 1;
}

void slot_set(Lowering *l, uint32_t slot, Value value)
{
    assert(slot < l->flow->slots.count);
    value = ready_to_merge(l, value, l->flow->slots.items[slot].type);
    Slot *state = &l->flow->slots.items[slot];
    if (state->value == value)
        return;
    Region *innermost = l->flow->region;
    for (Region *region = innermost;
         region && slot < region->slot_count && state->saved_in < region->serial;
         region = region->outer)
        ARRAY_PUSH(l->ctx, &region->saved, (SavedSlot){slot, state->value});
    if (innermost)
        state->saved_in = max_u32(state->saved_in, innermost->serial);
    state->value = value;
}

void region_open(Lowering *l, Region *region)
{
    Flow *flow = l->flow;
    *region = (Region){flow->region,
                       ++flow->region_count,
                       flow->slots.count,
                       flow->region ? flow->region->depth + 1 : 0,
                       {0}};
    flow->region = region;
}

void region_rewind(Lowering *l, const Region *region)
{
    for (uint32_t i = 0; i < region->saved.count; i++)
        l->flow->slots.items[region->saved.items[i].slot].value = region->saved.items[i].value;
}

void region_close(Lowering *l, const Region *region)
{
    assert(l->flow->region == region && l->flow->slots.count >= region->slot_count);
    l->flow->region = region->outer;
    l->flow->slots.count = region->slot_count;
}

void join_add_edge(Lowering *l, Join *join, const Region *region, IrBlock *from)
{
    if (!from->is_reachable)
        return;
    uint32_t count = region->saved.count;
    Value *values = arena_take(l->ctx, count * sizeof *values);
    for (uint32_t i = 0; i < count; i++)
        values[i] = l->flow->slots.items[region->saved.items[i].slot].value;
    ARRAY_PUSH(l->ctx, &join->edges, (Edge){from, values, count});
}

void join_branch(Lowering *l, Join *join, const Region *region)
{
    join_add_edge(l, join, region, l->ir->block);
    ir_branch(l->ir, join->block);
}

uint32_t merged_part_count(const Lowering *l, const Type *type)
{
    if (type_is_handle(type))
        return 2;
    if (type_is_aggregate(type))
        return type_is_long_array(type) ? 0 : part_count(type);
    return type_is_spread(l, type) ? part_count(type) : 0;
}

const Type *merged_part_type(const Type *type, uint32_t index)
{
    return type_is_handle(type) ? type_scalar(SCALAR_UINT) : part_type(type, index);
}

/* Whether its parts can be had without an instruction. */
static bool parts_are_at_hand(const Ir *ir, Value value)
{
    const IrNode *node = ir_node(ir, value);
    return node->op == SpvOpCompositeConstruct || node->op == SpvOpCompositeConstructReplicateEXT ||
           ((node->flags & IR_GLOBAL) && !(ir_node(ir, node->type)->flags & IR_HAS_POINTER));
}

/* Whatever must be computed for one edge is computed at the end of its block. */
static Value merge_values(Lowering *l, const Join *join, const Type *type, Value *values)
{
    Ir *ir = l->ir;
    uint32_t edge_count = join->edges.count;
    bool differ = false;
    for (uint32_t i = 0; i < edge_count; i++) {
        values[i] = ir_resolve(ir, values[i]);
        differ |= values[i] != values[0];
    }
    if (!differ)
        return values[0];
    context_check_stack(l->ctx, l->ctx->progress);

    uint32_t count = merged_part_count(l, type);
    if (!count)
        return with_precision_of(l, type, ir_phi(ir, join->block, values, edge_count));
    Value *parts = arena_take(l->ctx, ((size_t)count + edge_count) * sizeof *parts);
    Value *incoming = parts + count;
    for (uint32_t part = 0; part < count; part++) {
        for (uint32_t i = 0; i < edge_count; i++) {
            if (!parts_are_at_hand(ir, values[i]))
                ir_block_resume(ir, join->edges.items[i].from);
            incoming[i] = value_part(l, values[i], type, part);
        }
        parts[part] = merge_values(l, join, merged_part_type(type, part), incoming);
    }
    ir_block_resume(ir, join->block);
    if (type_is_handle(type))
        ir_note_chosen_index(ir, parts[1]);
    return ir_construct(ir, lower_type(l, type), parts, count);
}

void join_start(Lowering *l, const Join *join, const Region *region)
{
    ir_block_start(l->ir, join->block);
    uint32_t edge_count = join->edges.count;
    if (!edge_count || !region->saved.count)
        return;
    Value *values = arena_take(l->ctx, edge_count * sizeof *values);
    for (uint32_t saved = 0; saved < region->saved.count; saved++) {
        for (uint32_t i = 0; i < edge_count; i++)
            values[i] = edge_value(&join->edges.items[i], region, saved);
        uint32_t slot = region->saved.items[saved].slot;
        Value merged = merge_values(l, join, l->flow->slots.items[slot].type, values);
        l->flow->slots.items[slot].value = merged;
    }
}

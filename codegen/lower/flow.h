/* SSA variables across structured control flow.
 *
 * A slot holds a variable's current value. A region is a construct being lowered; it remembers what
 * each older slot held when it opened, at the first write. An edge records those slots alone, so
 * the cost of a merge follows what changed. */
#ifndef HLSLC_CODEGEN_LOWER_FLOW_H
#define HLSLC_CODEGEN_LOWER_FLOW_H

#include "codegen/ir/block.h"
#include "codegen/lower/lower.h"

typedef struct Slot {
    const Type *type;
    Value value;
    uint32_t saved_in;   /* the serial of the last region that saved it */
    uint32_t carried_at; /* its place in the list of a loop being opened */
} Slot;

typedef struct SavedSlot {
    uint32_t slot;
    Value value;
} SavedSlot;

typedef struct Region {
    struct Region *outer;
    uint32_t serial, slot_count, depth;
    ARRAY(SavedSlot) saved;
} Region;

/* The values of a region's first `count` saved slots; the later ones had not changed yet. */
typedef struct Edge {
    IrBlock *from;
    const Value *values;
    uint32_t count;
} Edge;

/* A block that is still to come, and the edges into it so far. */
typedef struct Join {
    IrBlock *block;
    ARRAY(Edge) edges;
} Join;

/* What `break`, `continue` or `return` leaves: a loop, a switch, or a scope.
 *
 * A scope is an inlined body or an unrolled loop. It is no construct at all: a jump sets its flag,
 * and the code up to its end stands under guards that test the flag. Drivers make a loop of any
 * other way out, and that costs more. With too many jumps to nest the guards, the scope is a
 * wrapper, which is a switch with only a default. */
typedef struct Target {
    struct Target *outer;
    Region region;
    IrBlock *header; /* NULL for a scope without a wrapper */
    Join exit;
    Join repeat;   /* its block is NULL unless this is a loop */
    uint32_t flag; /* a slot, true while a jump to this target is on its way */
    ARRAY(struct Target *) passing;
} Target;

typedef struct Flow {
    ARRAY(Slot) slots; /* a stack; whoever adds some may drop them by resetting the count */
    Region *region;
    Target *target;
    uint32_t region_count;
} Flow;

uint32_t slot_new(Lowering *l, const Type *type, Value value);
void slot_set(Lowering *l, uint32_t slot, Value value);

static inline Value slot_get(const Lowering *l, uint32_t slot)
{
    assert(slot < l->flow->slots.count);
    return ir_resolve(l->ir, l->flow->slots.items[slot].value);
}

void region_open(Lowering *l, Region *region);
/* Puts back the values from when it opened. */
void region_rewind(Lowering *l, const Region *region);
void region_close(Lowering *l, const Region *region);

/* Records the current values for an edge from `from`. The caller makes the branch itself. */
void join_add_edge(Lowering *l, Join *join, const Region *region, IrBlock *from);
void join_branch(Lowering *l, Join *join, const Region *region);
/* Starts the block, with a phi wherever its edges differ. */
void join_start(Lowering *l, const Join *join, const Region *region);

static inline Value edge_value(const Edge *edge, const Region *region, uint32_t index)
{
    return index < edge->count ? edge->values[index] : region->saved.items[index].value;
}

/* How many parts get phis of their own, or 0 if the value gets one whole. */
uint32_t merged_part_count(const Lowering *l, const Type *type);
const Type *merged_part_type(const Type *type, uint32_t index);

/* Opens a switch on `selector`, in no block yet; or for 0, a wrapper, in its body. */
Target *target_open_switch(Lowering *l, Value selector, SpvSelectionControlMask control);
/* Opens a scope in which up to `guard_count` guards may stand inside one another. */
Target *target_open_scope(Lowering *l, uint32_t guard_count);
/* Opens a loop in its header, which the current block is. */
Target *target_open_loop(Lowering *l, SpvLoopControlMask control);
void target_jump(Lowering *l, Target *target);
/* Goes on after it, and on with the jumps that were passing through. */
void target_close(Lowering *l, Target *target);

/* The bool that says whether control is on its way to the end of a scope, or 0 if it is not. */
Value flow_is_jumping(Lowering *l);

typedef ARRAY(Branch *) Guards;

/* Comes after code that may jump. What follows, up to guards_close, runs only if it did not.
 * Returns false if nothing can run here. */
bool guards_pass(Lowering *l, Guards *guards);
void guards_close(Lowering *l, Guards *guards);

#endif

/* Functions, blocks and structured control flow. */
#ifndef HLSLC_CODEGEN_IR_BLOCK_H
#define HLSLC_CODEGEN_IR_BLOCK_H

#include "codegen/ir/ir.h"

typedef struct IrCase {
    Value literal;
    IrBlock *target;
} IrCase;

struct IrBlock {
    uint32_t number;
    Value phis, first, last;
    IrBlock *next; /* in the order of emission */
    ARRAY(IrBlock *) predecessors;

    IrBlock *dominator;
    uint32_t depth;         /* in the dominator tree */
    bool dominates_current; /* so its values may be used now */
    bool is_reachable;

    /* How it ends. The exit stands apart, so that instructions can still be added before it. */
    bool has_ended;
    SpvOp exit;
    Value operand; /* the condition, selector or result; or a whole terminator */
    IrBlock *targets[2];
    ARRAY(IrCase) cases;

    IrBlock *owner;    /* the header of the innermost construct that holds its instructions */
    IrBlock *merge_of; /* the header whose construct it ends */

    /* Of a header. */
    IrBlock *outer, *merge, *continue_target;
    uint32_t control;
    bool is_live;

    /* Of a block that is emitted as part of another. */
    IrBlock *host;
    uint32_t id;
};

struct IrFunction {
    Value value;
    IrFunction *root; /* the entry point or export that it was lowered for */
    IrBlock *first, *last;
    ARRAY(Value) parameters;
    ARRAY(Value) variables;
    ARRAY(Value) effects;
    ARRAY(Value) calls;   /* to it */
    Value result;         /* that its one return gives, or 0 */
    ARRAY(Value) globals; /* of a root: the variables that emission met */
};

/* A function that the current one may call, or with `is_root` one that starts afresh. */
Value ir_function_declare(Ir *ir, Value result, const Value *parameter_types, uint32_t count,
                          SpvFunctionControlMask control, bool is_root);

static inline IrFunction *ir_function_of(const Ir *ir, Value function)
{
    return ir->functions.items[ir_node(ir, function)->function];
}

/* `operands` are the function and its arguments. A pure one depends on those alone. */
Value ir_call(Ir *ir, const Value *operands, uint32_t count, bool is_pure);

/* What the call of this number, among those to the parameter's function, passes to it. */
Value ir_argument_for(const Ir *ir, Value parameter, uint32_t call);

static inline uint32_t ir_call_count_of(const Ir *ir, Value parameter)
{
    return ir_function_of(ir, ir_node(ir, parameter)->owner)->calls.count;
}

void ir_function_begin(Ir *ir, Value function);

IrBlock *ir_block_new(Ir *ir);

/* Goes on in a new block, all of whose forward edges are known. */
void ir_block_start(Ir *ir, IrBlock *block);

/* Goes on at the end of a block that was started before. If it has ended, only instructions
 * without effects may be added. */
void ir_block_resume(Ir *ir, IrBlock *block);

/* The same at no cost, for a block that dominates the current one. Returns the block to go back to,
 * with a second call. */
static inline IrBlock *ir_block_revisit(Ir *ir, IrBlock *block)
{
    IrBlock *current = ir->block;
    assert(block->dominates_current);
    ir->block = block;
    return current;
}

/* A place between two blocks, into which any code can be put once the function is finished. */
typedef struct IrGap {
    IrFunction *function;
    IrBlock *before, *after;
    IrBlock *last; /* of the function, while the gap is open */
} IrGap;

IrGap ir_gap_leave(Ir *ir);
void ir_gap_open(Ir *ir, IrGap *gap);
void ir_gap_close(Ir *ir, const IrGap *gap);

/* Code that cannot run is still built, into blocks that are never emitted. */
static inline bool ir_is_reachable(const Ir *ir)
{
    return ir->block->is_reachable;
}

/* These end the current block; nothing is reachable until another starts. */
void ir_branch(Ir *ir, IrBlock *target);
void ir_branch_if(Ir *ir, Value condition, IrBlock *if_true, IrBlock *if_false);
void ir_return(Ir *ir, Value result);
void ir_terminate(Ir *ir, SpvOp op, const uint32_t *operands, uint32_t count);

/* Ends the current block with an exit whose edges are added later, by ir_add_edge. */
void ir_end_block(Ir *ir, SpvOp exit, Value operand);
void ir_add_edge(Ir *ir, IrBlock *from, IrBlock *to);

/* Makes the current block a header. `continue_target` is NULL except for a loop. */
IrBlock *ir_construct_open(Ir *ir, IrBlock *merge, IrBlock *continue_target, uint32_t control);
void ir_construct_close(Ir *ir, IrBlock *header);

/* Turns a closed selection with at most one way through into plain code. */
void ir_construct_dissolve(IrBlock *header);

/* Whether a block holds at most `limit` instructions, all safe to run unconditionally. */
bool ir_block_is_speculative(const Ir *ir, const IrBlock *block, uint32_t limit);

/* Moves the instructions of the blocks after a closed header into it, and goes on there. */
void ir_construct_flatten(Ir *ir, IrBlock *header);

/* `values` has one for each predecessor. A loop's back edge may be 0 until it is known. */
Value ir_phi(Ir *ir, IrBlock *block, const Value *values, uint32_t count);

/* Replaces a phi that has only one value besides itself. Returns whether it did. */
bool ir_phi_simplify(Ir *ir, Value phi);

#endif

/* What the files of lowering share about function bodies, statements and variables. */
#ifndef HLSLC_CODEGEN_LOWER_FRAME_H
#define HLSLC_CODEGEN_LOWER_FRAME_H

#include "codegen/debug/debug.h"
#include "codegen/lower/flow.h"
#include "codegen/lower/plan.h"
#include "codegen/lower/value.h"

/* Where `break` and `continue` go. An unrolled loop continues by leaving a scope. */
typedef struct Jumps {
    Target *break_target, *continue_target;
} Jumps;

/* One copy of a function's body, being lowered. */
typedef struct Frame {
    const Summary *summary;
    const Place *result;
    Target *return_target; /* NULL if it returns only at its end */
    Jumps jumps;
} Frame;

static inline void count_lowering_step(Lowering *l)
{
    if (UNLIKELY(++l->steps > LIMIT_LOWERING_STEPS))
        diag_fatal(l->ctx, l->ctx->progress, DIAG_LIMIT,
                   "inlining and unrolling make more than %u expressions and statements",
                   LIMIT_LOWERING_STEPS);
}

/* Variables */

/* How many locals and slots there are, to drop the later ones at the end of a block. */
typedef struct BlockMark {
    uint32_t locals, slots;
} BlockMark;

static inline BlockMark block_enter(const Lowering *l)
{
    return (BlockMark){l->locals.count, l->flow->slots.count};
}

void block_leave(Lowering *l, BlockMark mark);

/* What a variable without an initialiser holds: zero, and for a RayQuery a source of its own. */
Value value_declared(Lowering *l, const Type *type);

/* A variable, or a member of one that is split. */
typedef struct Holder {
    const Variable *variable;
    const Type *type;
    uint32_t usage, qualifiers;
} Holder;

Holder holder_of(const Lowering *l, const Variable *variable);
const Place *holder_storage(Lowering *l, Holder holder, Value value);

/* Whether a variable that needs memory is better off with storage for each member. */
bool variable_splits(const Lowering *l, const Variable *variable, Value value);
const Place *variable_split(Lowering *l, const Variable *variable, Value value);

/* Makes the storage that its use calls for, holding `value`, or zero for 0. */
const Place *variable_storage(Lowering *l, const Variable *variable, Value value);
/* `value` may be 0. */
const Place *holder_in_memory(Lowering *l, Holder holder, Value value);
void variable_bind(Lowering *l, const Variable *variable, const Place *place);
const Place *variable_place(Lowering *l, const Variable *variable);
void lower_declaration(Lowering *l, const Variable *variable);
/* Gives storage and values to the statics that the entry point or export reaches. */
void initialize_statics(Lowering *l, const Function *root);
/* The flag that says whether a static local has been initialised, or NULL if it needs none. */
const Place *static_guard(const Lowering *l, const Variable *variable);
/* Runs the initialiser if this is the first time. */
void initialize_static_local(Lowering *l, const Variable *variable);

/* Statements */

void lower_stmt(Lowering *l, const Stmt *stmt);
void lower_discarded(Lowering *l, const Expr *expr);
void lower_loop(Lowering *l, const Stmt *stmt);
void lower_switch(Lowering *l, const Stmt *stmt);
SpvSelectionControlMask selection_control(const Stmt *stmt);

/* Calls */

Value lower_call(Lowering *l, const Expr *call);
Value lower_intrinsic_call(Lowering *l, const Expr *call);
void lower_export(Lowering *l, const Function *function);

#endif

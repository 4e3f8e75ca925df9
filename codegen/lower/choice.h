/* Using a resource that is chosen at run time.
 *
 * Which sources a handle may have is known only once every loop and call that it may come through
 * has been lowered. So its use leaves a gap in the code. When the root is finished, the gap gets a
 * branch for each of those sources, and no other descriptor is touched. */
#ifndef HLSLC_CODEGEN_LOWER_CHOICE_H
#define HLSLC_CODEGEN_LOWER_CHOICE_H

#include "codegen/lower/value.h"

typedef struct LateUse {
    /* Sets a result for each of `types`. It may use values from before the gap, but no slot. */
    void (*lower)(Lowering *l, const void *data, Value *results);
    const void *data; /* it and `types` last until the root is finished */
    const Type *const *types;
    uint32_t count;
    bool asks_divergence; /* `lower` may call handle_diverges */
} LateUse;

/* Sets `results` to values that stand for those which the use will give. */
void lower_late(Lowering *l, LateUse use, Value *results);

/* Makes coherent every descriptor that the handle may name. */
void handle_mark_coherent(Lowering *l, Value handle);

/* Fills the gaps of the current root, whose functions are all lowered. */
void finish_choices(Lowering *l);

/* The rest is for a LateUse's `lower` alone. */

/* Whether invocations that run together here may have different sources in the handle. */
bool handle_diverges(Lowering *l, Value handle);

typedef struct Dispatch {
    Value (*use)(Lowering *l, Value handle, const void *data);
    const void *data;
    const Type *object, *result;
    bool needs_whole_quad; /* so a quad takes every branch that one of its invocations chose */
    bool only_reads;       /* so that it does not matter unless its result is used */
} Dispatch;

/* Calls `use` in a branch for each source that `handle` may have, with a handle that resolves. */
Value handle_dispatch(Lowering *l, Value handle, const Dispatch *dispatch);

/* The numbers of those sources, as constants in rising order. */
typedef ARRAY(Value) SourceList;
const SourceList *handle_sources(Lowering *l, Value handle, const Type *object);

#endif

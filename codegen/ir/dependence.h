/* What depends on what in finished code: through operands, memory, calls and control flow. A
 * property, such as that of differing between invocations, spreads along these edges. */
#ifndef HLSLC_CODEGEN_IR_DEPENDENCE_H
#define HLSLC_CODEGEN_IR_DEPENDENCE_H

#include "codegen/ir/block.h"

typedef enum IrProperty {
    IR_DIVERGES = 1 << 0,       /* invocations that run together may have different values */
    IR_IS_NON_UNIFORM = 1 << 1, /* it diverges, and a descriptor that it indexes must say so */
    IR_IS_VOLATILE = 1 << 2,    /* another invocation may change it while this one waits */
} IrProperty;

typedef struct IrDependences IrDependences;

/* Covers the instructions that have all of `flags`, such as IR_LIVE, in the functions of `root`, or
 * for NULL in all. */
IrDependences *ir_find_dependences(const Ir *ir, const IrFunction *root, uint32_t flags);

/* Gives the property to the value and to all that depends on it. */
void ir_spread(IrDependences *graph, Value value, IrProperty property);

/* A value that is newer than the graph has every property. */
bool ir_value_has(const IrDependences *graph, Value value, IrProperty property);

/* Whether the way through the construct depends on the property: for a loop, when it ends. */
bool ir_construct_has(const IrDependences *graph, const IrBlock *header, IrProperty property);

/* Whether the value comes from a loop that `block` lies outside of, and whose end depends on the
 * property. Invocations then take the value from different steps. */
bool ir_loop_exit_has(const IrDependences *graph, Value value, const IrBlock *block,
                      IrProperty property);

/* A search along the edges that divergence takes, which remembers how it came to each value. */
typedef struct IrTrace IrTrace;

COLD IrTrace *ir_trace_new(const IrDependences *graph);

/* Keeps later searches from the value, and so from passing through it. */
COLD void ir_trace_stop_at(IrTrace *trace, Value value);

COLD void ir_trace_from(IrTrace *trace, Value source);

bool ir_trace_reaches(const IrTrace *trace, Value value);

/* The value before one that the trace reaches, or 0 for a source. */
Value ir_trace_cause(const IrTrace *trace, Value value);

#endif

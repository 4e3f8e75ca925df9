/* What happens between building and emission. */
#ifndef HLSLC_CODEGEN_IR_SWEEP_H
#define HLSLC_CODEGEN_IR_SWEEP_H

#include "codegen/ir/block.h"

/* Marks IR_LIVE the instructions and functions that an entry point's or export's effects depend on,
 * and sets is_live on the constructs that they need. */
void ir_mark_live(Ir *ir);

/* In a build with assertions, checks the live code and aborts if it is malformed. */
void ir_verify(const Ir *ir);

/* Marks IR_PRECISE what the precise roots are computed from. */
void ir_spread_precise(Ir *ir);

/* Drops dead constructs and empty arms, and gives a `host` to each block that needs no label. */
void ir_tidy_blocks(const Ir *ir, IrFunction *function);

#endif

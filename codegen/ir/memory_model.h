/* The Vulkan memory model, in which each access says what the older one says of a variable. */
#ifndef HLSLC_CODEGEN_IR_MEMORY_MODEL_H
#define HLSLC_CODEGEN_IR_MEMORY_MODEL_H

#include "codegen/ir/ir.h"

/* Runs after the sweep. If the flag or a capability of the live code asks for that model, gives
 * accesses, atomics and barriers its operands, and drops the decorations that it forbids. */
void ir_apply_memory_model(Ir *ir);

#endif

/* The heaps of SPV_EXT_descriptor_heap. Code is built on a typed array for each type of descriptor,
 * which the analyses understand, and then restated on the one untyped variable of each heap. */
#ifndef HLSLC_CODEGEN_IR_HEAP_H
#define HLSLC_CODEGEN_IR_HEAP_H

#include "codegen/ir/ir.h"

/* Says that a variable, an unbounded array of images or samplers, stands for a heap. */
void ir_view_heap(Ir *ir, Value variable, bool holds_samplers);

/* Runs after the sweep and the analyses. */
void ir_restate_heaps(Ir *ir);

#endif

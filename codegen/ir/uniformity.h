/* Which values differ between invocations, and which descriptor accesses must say NonUniform. */
#ifndef HLSLC_CODEGEN_IR_UNIFORMITY_H
#define HLSLC_CODEGEN_IR_UNIFORMITY_H

#include "codegen/ir/dependence.h"

/* While building */

/* The source says that the value is not uniform. */
void ir_note_non_uniform(Ir *ir, Value value);

/* The compiler made this index by choosing among resources, so no author could have marked it. */
void ir_note_chosen_index(Ir *ir, Value index);

/* `element` points into an array of descriptors, and needs the capability if it is not uniform. */
void ir_note_descriptor_element(Ir *ir, Value element, SpvCapability capability);

/* On finished code */

/* As ir_find_dependences, with IR_DIVERGES on all that may diverge. */
IrDependences *ir_find_divergence(const Ir *ir, const IrFunction *root, uint32_t flags);

/* Whether invocations that run `block` together may see different values. */
bool ir_diverges_in(const IrDependences *graph, Value value, const IrBlock *block);

/* Decorates the live accesses whose index is not uniform, each step up to the access itself. */
void ir_decorate_non_uniform(Ir *ir);

#endif

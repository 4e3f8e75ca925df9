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

bool ir_builtin_is_uniform(uint32_t builtin);

/* Whether it reduces or scans, as its second operand says. */
bool ir_op_is_group_arithmetic(SpvOp op);

/* Whether the result may diverge although no operand does. All inputs count, uniform or not. */
bool ir_instruction_diverges(const Ir *ir, const IrNode *node);

/* As ir_find_dependences, with IR_DIVERGES on all that may diverge. */
IrDependences *ir_find_divergence(const Ir *ir, const IrFunction *root, uint32_t flags);

/* Whether invocations that run `block` together may see different values. */
bool ir_diverges_in(const IrDependences *graph, Value value, const IrBlock *block);

/* As ir_find_divergence for all live code, with IR_IS_NON_UNIFORM too. */
IrDependences *ir_find_non_uniform(const Ir *ir);

/* Whether the instruction indexes descriptors at run time and gets no NonUniform. */
bool ir_picks_descriptor_as_uniform(const Ir *ir, const IrDependences *graph, const IrNode *node);

/* Decorates the live accesses whose index is not uniform, each step up to the access itself. */
void ir_decorate_non_uniform(Ir *ir);

#endif

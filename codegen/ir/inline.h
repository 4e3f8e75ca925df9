/* Instructions, types and decorations that the program spells itself. */
#ifndef HLSLC_CODEGEN_IR_INLINE_H
#define HLSLC_CODEGEN_IR_INLINE_H

#include "codegen/ir/emitter.h"

/* The opcode that the node is written as. That of an IR_OP_INLINE is its first operand. */
static inline SpvOp ir_written_op(const IrNode *node)
{
    return node->op == IR_OP_INLINE ? (SpvOp)ir_literal_value(node->operands[0]) : node->op;
}

/* Declares a capability, with its extension if that is known, or an extension. The program asked
 * for them by name, so -fspv-extension= has no say. A `user` of 0 stands for the module. */
void ir_declare_capability(Ir *ir, Value user, uint32_t capability);
void ir_declare_extension(Ir *ir, Value user, const char *extension);

/* `op` is OpDecorate, OpDecorateId or OpDecorateString, and `operands` start with the decoration.
 * One that the target has already is not repeated. */
void ir_decorate_inline(Ir *ir, Value target, uint32_t member, SpvOp op, const uint32_t *operands,
                        uint32_t count);

/* Appends the literal operands that spell a string. */
void ir_append_string(Ir *ir, Words *operands, const char *text);

/* Whether OpConstantNull can have this type. */
bool ir_type_has_null(const Ir *ir, Value type);

/* For emission: the first declares the ids that such decorations name, before their targets. The
 * second comes after all other decorations. */
void declare_decoration_ids(Emitter *e);
void emit_inline_decorations(Emitter *e);

#endif

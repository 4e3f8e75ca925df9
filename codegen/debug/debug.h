/* Source-level debug information, as NonSemantic.Shader.DebugInfo.100.
 *
 * Lowering only takes notes, which stand outside the code and add no node to it. They become
 * instructions during emission, and so can neither keep code alive nor change it.
 * Call these only if Ir.debug is set. */
#ifndef HLSLC_CODEGEN_DEBUG_DEBUG_H
#define HLSLC_CODEGEN_DEBUG_DEBUG_H

#include "codegen/ir/ir.h"
#include "sema/tree.h"

struct Emitter;
struct Lowering;
struct Place;

Debug *debug_new(struct Lowering *l);

/* During lowering */

/* The SPIR-V function that has just begun stands for `function`. */
void debug_begin_function(Debug *d, const Function *function);

/* These stand around each copy of a body, inlined or not, and its parameters. */
void debug_begin_body(Debug *d, const Function *function);
void debug_end_body(Debug *d);

void debug_begin_statement(Debug *d, const Stmt *stmt);
/* A declaration needs no end. */
void debug_end_statement(Debug *d, const Stmt *stmt);

void debug_bind(Debug *d, const Variable *variable, const struct Place *place);
/* A static or groupshared variable is in memory. A member of one that is split is passed over. */
void debug_add_global(Debug *d, const Variable *variable, const struct Place *place);

/* Notes the new values of variables in slots, between statements or at the top of a loop. */
void debug_note_values(Debug *d);

/* Where an instruction that is added now comes from. */
IrOrigin debug_origin(Debug *d);
/* The current block is about to end. */
void debug_note_exit(Debug *d);
/* The arms of a branch are about to move into its header. */
void debug_flatten(Debug *d, const IrBlock *header);
/* Goes back to the scope in which a block ended. */
void debug_resume_after(Debug *d, const IrBlock *block);

/* During emission, in this order */

void debug_emit_sources(struct Emitter *e);
/* Stands after the function's variables. */
void debug_emit_definition(Debug *d, const IrFunction *function);
/* Stands before each instruction of a block but its phis. */
void debug_emit_before(Debug *d, const IrBlock *block, Value value);
/* Stands after those instructions, and before the block's merge and exit. */
void debug_emit_block_end(Debug *d, const IrBlock *block);
void debug_emit_globals(Debug *d);

#endif

/* What entry points offer to the rest of lowering. */
#ifndef HLSLC_CODEGEN_STAGES_STAGES_H
#define HLSLC_CODEGEN_STAGES_STAGES_H

#include "codegen/lower/lower.h"

/* Lowers l->entry with its stage variables and execution modes, and sets l->ir_entry before any of
 * its body is lowered. */
void lower_entry_point(Lowering *l);

/* Runs once every entry point is lowered without error. */
void declare_specialized_group_sizes(Lowering *l);

/* The built-in Input variable, made on first use with the decorations that the stage needs. */
Value stage_builtin_variable(Lowering *l, SpvBuiltIn builtin, Value type);

void lower_discard(Lowering *l);

/* Adds the capability and mode that a stage other than pixel needs to take derivatives, or reports
 * that it cannot have them, with `advice` at the end of the message. */
void stage_require_derivatives(Lowering *l, const char *advice);

#endif

/* Which values may differ within a group, a wave or a quad, and why. Unlike ir/uniformity.h, which
 * must never call a value uniform that is not, this leans the other way. */
#ifndef HLSLC_CODEGEN_WARN_VARIATION_H
#define HLSLC_CODEGEN_WARN_VARIATION_H

#include "codegen/ir/dependence.h"
#include "codegen/warn/lint.h"

typedef enum Among { AMONG_GROUP, AMONG_WAVE, AMONG_QUAD } Among;

/* The trace reaches the values that may differ. */
COLD IrTrace *trace_variation(const Lowering *l, const IrDependences *graph, Among among);

#endif

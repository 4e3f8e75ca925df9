/* The fields that a shader must write: positions and targets. */
#ifndef HLSLC_SEMA_WARN_UNSET_OUTPUTS_H
#define HLSLC_SEMA_WARN_UNSET_OUTPUTS_H

#include "sema/warn/unset/cells.h"

typedef struct OutputField {
    const Field *field;
    uint32_t first, count; /* its cells */
    bool is_position;
} OutputField;

/* There is room for eight render targets and a depth. Any more are left out. */
typedef struct OutputFields {
    uint32_t count;
    OutputField items[9];
} OutputFields;

/* Appends those at any depth of a type whose cells begin at `first`. */
COLD void find_output_fields(const Type *type, uint32_t first, OutputFields *outputs);

/* For a vertex that a geometry shader appends, whose cells begin at 0. */
COLD void warn_of_unwritten_position(Context *ctx, const Expr *vertex, const CellStates *states);

#endif

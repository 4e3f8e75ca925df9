/* What intrinsics offer to the rest of lowering. Their traits are in sema/intrinsics/row.h. */
#ifndef HLSLC_CODEGEN_INTRINSICS_INTRINSICS_H
#define HLSLC_CODEGEN_INTRINSICS_INTRINSICS_H

#include "codegen/lower/lower.h"
#include "sema/intrinsics/row.h"

/* Returns a value of call->expr->type, or 0 for void. After reporting an error it may return 0. */
Value lower_intrinsic(Lowering *l, const Call *call);

#endif

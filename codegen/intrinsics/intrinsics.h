/* What intrinsics offer to the rest of lowering. */
#ifndef HLSLC_CODEGEN_INTRINSICS_INTRINSICS_H
#define HLSLC_CODEGEN_INTRINSICS_INTRINSICS_H

#include "codegen/lower/lower.h"

/* Returns a value of call->expr->type, or 0 for void. After reporting an error it may return 0. */
Value lower_intrinsic(Lowering *l, const Call *call);

typedef enum IntrinsicTrait {
    TRAIT_DERIVATIVES = 1 << 0, /* must not move under a branch that the source does not have */
    TRAIT_ATOMIC = 1 << 1,      /* its first `out` argument is shared memory, not a copy */
    /* It depends on its arguments alone and is the same in every stage, so that a function which
     * uses only such intrinsics can be lowered once and called. */
    TRAIT_PURE = 1 << 2,
} IntrinsicTrait;

uint32_t intrinsic_traits(const Intrinsic *intrinsic);

#endif

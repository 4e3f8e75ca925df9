/* Arithmetic on constant scalars, as the device would do it. Sema and codegen both fold with it. */
#ifndef HLSLC_SEMA_FOLD_H
#define HLSLC_SEMA_FOLD_H

#include "sema/type.h"

/* A bool is 0 or 1. An integer is extended to 64 bits by its signedness. A float is its IEEE bits
 * at scalar_width(), so that a NaN keeps its payload. */
typedef uint64_t Bits;

/* Wraps an integer to its width and extends it again. */
Bits fold_wrap(Scalar scalar, Bits bits);

double fold_to_double(Scalar scalar, Bits bits);

/* Rounds to the nearest value of a floating `scalar`. */
Bits fold_from_double(Scalar scalar, double value);

/* A float out of an integer's range saturates, and NaN gives 0. */
Bits fold_convert(Scalar from, Scalar to, Bits bits);

/* OP_PLUS, OP_NEGATE, OP_NOT or OP_COMPLEMENT. */
Bits fold_unary(Operator op, Scalar scalar, Bits operand);

/* OP_ADD to OP_OR. Comparisons give a bool; shift counts wrap at the width.
 * Returns false for an integer division or remainder by zero. */
bool fold_binary(Operator op, Scalar scalar, Bits left, Bits right, Bits *result);

#endif

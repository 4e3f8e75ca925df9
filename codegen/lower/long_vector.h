/* Long vectors. With SPV_EXT_long_vector each is one SPIR-V vector. Otherwise it is *spread*: an
 * array of its components, on which an operation is done once for each, as for a matrix's rows. */
#ifndef HLSLC_CODEGEN_LOWER_LONG_VECTOR_H
#define HLSLC_CODEGEN_LOWER_LONG_VECTOR_H

#include "codegen/lower/lower.h"

static inline bool type_is_spread(const Lowering *l, const Type *type)
{
    return type_is_long_vector(type) && !l->ir->has_long_vectors;
}

/* Whether a numeric type is no SPIR-V scalar or vector, so that operations go part by part. */
static inline bool type_computes_by_parts(const Lowering *l, const Type *type)
{
    return type_has_rows(type) || type_is_spread(l, type);
}

#endif

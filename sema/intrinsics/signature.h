/* A row's signature in the form that matching reads. table.def describes the written form. */
#ifndef HLSLC_SEMA_INTRINSICS_SIGNATURE_H
#define HLSLC_SEMA_INTRINSICS_SIGNATURE_H

#include "sema/intrinsics/intrinsic.h"

typedef enum Pattern {
    PATTERN_VOID,
    PATTERN_NUMERIC, /* `scalar`, shaped by `extent` */
    PATTERN_GENERIC,
    PATTERN_GENERIC_SCALAR,
    PATTERN_TRANSPOSED,
    PATTERN_ELEMENT,
    PATTERN_TEMPLATE,
    PATTERN_SAMPLER,
    PATTERN_COMPARISON_SAMPLER,
    PATTERN_EITHER_SAMPLER,
    PATTERN_ACCELERATION_STRUCTURE,
    PATTERN_RAY,
    PATTERN_TRIANGLE_POSITIONS,
    PATTERN_RAY_QUERY,
    PATTERN_HIT,
    PATTERN_THREAD_RECORDS, /* of the object's element type, as is the next */
    PATTERN_GROUP_RECORDS,
    PATTERN_STRING,
    PATTERN_STRUCT,
    PATTERN_WRITABLE,
    PATTERN_ANY,
    PATTERN_VARIADIC,
} Pattern;

typedef enum Extent {
    EXTENT_WRITTEN, /* `rows` and `columns`, each 0 if not written */
    EXTENT_GENERIC,
    EXTENT_DIMENSIONS,
    EXTENT_COORDINATE,
    EXTENT_TEXEL,
} Extent;

typedef enum Passing { PASSING_IN, PASSING_OUT, PASSING_INOUT, PASSING_REFERENCE } Passing;

/* A range of the signature's text. */
typedef struct Excerpt {
    uint16_t begin, length;
} Excerpt;

typedef struct Formal {
    uint8_t pattern; /* Pattern */
    uint8_t scalar;  /* Scalar */
    uint8_t extent;  /* Extent */
    uint8_t rows, columns;
    uint8_t passing; /* Passing */
    bool is_constant;
    Excerpt type, name;
} Formal;

enum { MAX_FORMALS = 12, MAX_ACTUALS = 32 };

typedef struct Signature {
    Formal result;
    uint8_t count, required_count; /* a variadic tail is one formal, and not required */
    bool is_variadic, is_template;
    Formal formals[MAX_FORMALS];
} Signature;

/* Leaves out the samplers if `object`, which may be NULL, holds its own. */
void signature_parse(const Intrinsic *row, const Type *object, Signature *signature);

/* The same, parsed once in a compile. */
const Signature *signature_of(Checker *checker, const Intrinsic *row, const Type *object);

/* The formal's type if the formal and `object`, which may be NULL, decide it. Otherwise NULL. */
const Type *formal_fixed_type(const Context *ctx, const Formal *formal, const Type *object);

/* The scalar that a signature's word means under the compile's flags. */
static inline Scalar formal_scalar(const Context *ctx, const Formal *formal)
{
    if (ctx->options.enable_16bit_types)
        return (Scalar)formal->scalar;
    switch (formal->scalar) {
    case SCALAR_FLOAT16: return SCALAR_HALF;
    case SCALAR_INT16: return SCALAR_MIN16INT;
    case SCALAR_UINT16: return SCALAR_MIN16UINT;
    default: return (Scalar)formal->scalar;
    }
}

#endif

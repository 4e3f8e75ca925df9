/* A row of the table of intrinsics, and the words that rows are written in. See table.def. */
#ifndef HLSLC_SEMA_INTRINSICS_ROW_H
#define HLSLC_SEMA_INTRINSICS_ROW_H

#include "sema/tree.h"

/* Owners */

/* clang-format off */
#define OF(kind) ((uint64_t)1 << OBJECT_##kind)
#define OF_RANGE(first, last) ((OF(last) << 1) - OF(first))
/* Foreign objects count from bit 0 again, with a bit that tells them apart. */
#define OF_FOREIGN(kind)  (OF_FOREIGN_OBJECT | (uint64_t)1 << (OBJECT_##kind - OBJECT_HIT))
#define OF_FOREIGN_OBJECT ((uint64_t)1 << 58)
#define OF_HIT_SCOPE      ((uint64_t)1 << 59) /* the static methods of dx::HitObject */
#define OF_DX_SCOPE       ((uint64_t)1 << 60)
#define OF_BUFFER_POINTER ((uint64_t)1 << 61)
#define OF_VK_SCOPE       ((uint64_t)1 << 62)
#define OF_GLOBAL_SCOPE   ((uint64_t)1 << 63)
#define OF_SCOPES         (OF_HIT_SCOPE | OF_DX_SCOPE | OF_VK_SCOPE | OF_GLOBAL_SCOPE)

/* One shape of texture, with or without a sampler of its own, or writable in either way. */
#define OF_TEXTURE(shape)    (OF(TEXTURE_##shape) | OF(SAMPLED_TEXTURE_##shape))
#define OF_RW_TEXTURE(shape) (OF(RW_TEXTURE_##shape) | OF(ORDERED_TEXTURE_##shape))

#define OF_FLAT_TEXTURES      (OF_RANGE(TEXTURE_1D, TEXTURE_3D) | OF_RANGE(SAMPLED_TEXTURE_1D, SAMPLED_TEXTURE_3D))
#define OF_COMPARED_TEXTURES  (OF_FLAT_TEXTURES & ~OF_TEXTURE(3D))
#define OF_2D_TEXTURES        (OF_TEXTURE(2D) | OF_TEXTURE(2D_ARRAY))
#define OF_CUBE_TEXTURES      (OF_TEXTURE(CUBE) | OF_TEXTURE(CUBE_ARRAY))
#define OF_MS_TEXTURES        (OF_TEXTURE(2D_MS) | OF_TEXTURE(2D_MS_ARRAY))
#define OF_RW_TEXTURES        (OF_RANGE(RW_TEXTURE_1D, RW_TEXTURE_3D) | OF_RANGE(ORDERED_TEXTURE_1D, ORDERED_TEXTURE_3D))
#define OF_RW_MS_TEXTURES     OF_RANGE(RW_TEXTURE_2D_MS, RW_TEXTURE_2D_MS_ARRAY)
#define OF_TEXEL_BUFFERS      OF_RANGE(BUFFER, ORDERED_BUFFER)
#define OF_BYTE_BUFFERS       OF_RANGE(BYTE_BUFFER, ORDERED_BYTE_BUFFER)
#define OF_RW_BYTE_BUFFERS    OF_RANGE(RW_BYTE_BUFFER, ORDERED_BYTE_BUFFER)
#define OF_STRUCTURED_BUFFERS OF_RANGE(STRUCTURED_BUFFER, ORDERED_STRUCTURED_BUFFER)
#define OF_STREAMS            OF_RANGE(POINT_STREAM, TRIANGLE_STREAM)

/* What T may be */

#define T_OF(scalar) (1U << SCALAR_##scalar)
#define T_BOOL       T_OF(BOOL)
#define T_INT32      (T_OF(INT) | T_OF(UINT))
#define T_INT64      (T_OF(INT64) | T_OF(UINT64))
#define T_INT16      (T_OF(INT16) | T_OF(UINT16))
#define T_32_BITS    (T_INT32 | T_OF(HALF) | T_OF(FLOAT))
#define T_16_BITS    (T_INT16 | T_OF(FLOAT16))
#define T_SIGNED     (T_OF(MIN12INT) | T_OF(MIN16INT) | T_OF(INT16) | T_OF(INT) | T_OF(INT64))
#define T_UNSIGNED   (T_OF(MIN16UINT) | T_OF(UINT16) | T_OF(UINT) | T_OF(UINT64))
#define T_INTEGER    (T_SIGNED | T_UNSIGNED)
#define T_FLOAT      (T_OF(MIN10FLOAT) | T_OF(MIN16FLOAT) | T_OF(FLOAT16) | T_OF(HALF) | T_OF(FLOAT))
#define T_REAL       (T_FLOAT | T_OF(DOUBLE))
#define T_NUMBER     (T_INTEGER | T_REAL)
#define T_ANY        (T_NUMBER | T_BOOL)

#define T_SHAPE_SHIFT 20
#define T_SHAPE(shape) ((uint32_t)(shape) << T_SHAPE_SHIFT)
#define T_VECTOR2    T_SHAPE(GENERIC_VECTOR2)
#define T_VECTOR3    T_SHAPE(GENERIC_VECTOR3)
#define T_VECTOR4    T_SHAPE(GENERIC_VECTOR4)
#define T_VECTORS    T_SHAPE(GENERIC_VECTOR)
#define T_MATRICES   T_SHAPE(GENERIC_MATRIX)
#define T_SQUARES    T_SHAPE(GENERIC_SQUARE)
#define T_SHORT_SHAPES T_SHAPE(GENERIC_ANY)
#define T_LONG       (1U << 23) /* long vectors too */
#define T_SHAPES     (T_SHORT_SHAPES | T_LONG)
/* An argument's components must be among those listed as they are, as for a bit cast. */
#define T_EXACT      (1U << 24)

#define T_CHECK_SHIFT 25
#define CHECKED_BY(check) ((uint32_t)CHECK_##check << T_CHECK_SHIFT)

/* Needs */

#define ONLY_IN(stage) ((uint64_t)STAGE_BIT(STAGE_##stage))
#define ONLY_IN_GROUPS (ONLY_IN(COMPUTE) | ONLY_IN(AMPLIFICATION) | ONLY_IN(MESH) | ONLY_IN(HULL))
#define NEEDS_TARGET(target) ((uint64_t)TARGET_##target << 32)
#define FOREIGN_CALL ((uint64_t)1 << 48 | TRAIT_CHANGES | TRAIT_RECENT) /* Vulkan modules lack it */
#define NEEDS_WAVES NEEDS_TARGET(VULKAN_1_1)
#define FOLDS(evaluation) ((uint64_t)EVALUATE_##evaluation << 40 | TRAIT_PURE)
/* clang-format on */

typedef enum GenericShape {
    GENERIC_SCALAR,
    GENERIC_VECTOR, /* of any length, or a scalar */
    GENERIC_VECTOR2,
    GENERIC_VECTOR3,
    GENERIC_VECTOR4,
    GENERIC_MATRIX,
    GENERIC_SQUARE,
    GENERIC_ANY,
} GenericShape;

typedef enum IntrinsicCheck {
    CHECK_SIGNATURE,
    CHECK_MUL,
    CHECK_SELECT,
    CHECK_AND,
    CHECK_OR,
    CHECK_BIT_CAST,
    CHECK_POINTER_GET,
    CHECK_STATIC_POINTER_CAST,
    CHECK_REINTERPRET_POINTER_CAST,
} IntrinsicCheck;

/* clang-format off */
typedef enum Evaluation {
    /* Component by component, on bits */
    EVALUATE_NOTHING, EVALUATE_ABS, EVALUATE_MIN, EVALUATE_MAX, EVALUATE_CLAMP, EVALUATE_MAD,
    EVALUATE_SIGN, EVALUATE_IS_NAN, EVALUATE_IS_INFINITE, EVALUATE_IS_FINITE, EVALUATE_COUNT_BITS,
    EVALUATE_FIRST_BIT_HIGH, EVALUATE_FIRST_BIT_LOW, EVALUATE_REVERSE_BITS, EVALUATE_FROM_HALF,
    EVALUATE_TO_HALF, EVALUATE_JOIN_WORDS,
    /* Component by component, on real numbers */
    EVALUATE_CEIL, EVALUATE_FLOOR, EVALUATE_TRUNC, EVALUATE_ROUND, EVALUATE_FRAC, EVALUATE_FMOD,
    EVALUATE_SATURATE, EVALUATE_STEP, EVALUATE_LERP, EVALUATE_SMOOTHSTEP, EVALUATE_RCP,
    EVALUATE_SQRT, EVALUATE_RSQRT, EVALUATE_DEGREES, EVALUATE_RADIANS,
    /* The same, to the precision of a float */
    EVALUATE_SIN, EVALUATE_COS, EVALUATE_TAN, EVALUATE_ASIN, EVALUATE_ACOS, EVALUATE_ATAN,
    EVALUATE_ATAN2, EVALUATE_SINH, EVALUATE_COSH, EVALUATE_TANH, EVALUATE_EXP, EVALUATE_EXP2,
    EVALUATE_LOG, EVALUATE_LOG2, EVALUATE_LOG10, EVALUATE_POW, EVALUATE_LDEXP,
    /* On whole values */
    EVALUATE_BIT_CAST, EVALUATE_ALL, EVALUATE_ANY, EVALUATE_DOT, EVALUATE_MUL, EVALUATE_TRANSPOSE,
    EVALUATE_CROSS, EVALUATE_LENGTH, EVALUATE_DISTANCE, EVALUATE_NORMALIZE, EVALUATE_REFLECT,
    EVALUATE_REFRACT, EVALUATE_FACE_FORWARD, EVALUATE_DETERMINANT,
    /* With two results, which only intrinsic_evaluate_pair gives */
    EVALUATE_MODF, EVALUATE_FREXP, EVALUATE_SINCOS,
} Evaluation;
/* clang-format on */

typedef enum IntrinsicTrait {
    TRAIT_DERIVATIVES = 1 << 16, /* it needs the other invocations of its quad */
    TRAIT_ATOMIC = 1 << 17,      /* its first `out` argument is shared memory, not a copy */
    /* It depends on its arguments alone and is the same in every stage, so that a function which
     * uses only such intrinsics can be lowered once and called. */
    TRAIT_PURE = 1 << 18,
    TRAIT_EXTENSION = 1 << 19, /* DXC does not have it */
    /* It has an effect besides its result and its `out` arguments, such as a store or a barrier. */
    TRAIT_CHANGES = 1 << 20,
    TRAIT_COUNTS = 1 << 21, /* it uses the counter of its buffer */
    /* For some arguments a device may give anything, where folding gives IEEE's result. */
    TRAIT_PARTIAL = 1 << 22,
    TRAIT_RECENT = 1 << 23, /* `dxc -spirv` lacks it, or has it only from shader model 6.8 on */
} IntrinsicTrait;

struct Intrinsic {
    uint64_t owners;
    uint64_t needs;
    uint32_t types;
    uint32_t text; /* where its name and signature are in the table's text */
};

extern const Intrinsic intrinsic_rows[];
extern const uint32_t intrinsic_row_count;

/* The object as an owner of rows. */
static inline uint64_t object_owner(ObjectKind kind)
{
    return kind < OBJECT_HIT ? (uint64_t)1 << kind
                             : OF_FOREIGN_OBJECT | (uint64_t)1 << (kind - OBJECT_HIT);
}

static inline bool owners_include(uint64_t owners, uint64_t owner)
{
    return owners & owner & ~OF_FOREIGN_OBJECT && !((owners ^ owner) & OF_FOREIGN_OBJECT);
}

const char *intrinsic_name(const Intrinsic *row);

/* As the row writes it. */
const char *intrinsic_signature(const Intrinsic *row);

static inline uint32_t intrinsic_traits(const Intrinsic *row)
{
    return (uint32_t)row->needs & 0xFF0000;
}

/* A set of STAGE_BITs, or 0 for all stages. */
static inline uint32_t intrinsic_stages(const Intrinsic *row)
{
    return (uint32_t)row->needs & 0xFFFF;
}

static inline TargetEnv intrinsic_least_target(const Intrinsic *row)
{
    return (TargetEnv)(row->needs >> 32 & 0xFF);
}

static inline Evaluation intrinsic_evaluation(const Intrinsic *row)
{
    return (Evaluation)(row->needs >> 40 & 0xFF);
}

/* Whether it is refused where an entry point reaches it. */
static inline bool intrinsic_is_foreign(const Intrinsic *row)
{
    return (row->needs & FOREIGN_CALL) == FOREIGN_CALL;
}

static inline IntrinsicCheck intrinsic_check(const Intrinsic *row)
{
    return (IntrinsicCheck)(row->types >> T_CHECK_SHIFT);
}

#endif

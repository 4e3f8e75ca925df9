/* The functions that rows of the table of intrinsics name, and what such functions may use. */
#ifndef HLSLC_CODEGEN_INTRINSICS_HANDLERS_H
#define HLSLC_CODEGEN_INTRINSICS_HANDLERS_H

#include "codegen/intrinsics/intrinsics.h"
#include "codegen/lower/long_vector.h"

/* One row of a call on matrices, one component of a call on spread vectors, or the whole of any
 * other call. */
typedef struct RowCall {
    const Call *call;
    uint32_t variant;
    Value type; /* of the result's row; 0 for void */
    /* The first argument's type, its components as the device has them, and their number. */
    Value operand_type;
    Scalar scalar;
    uint32_t lanes;
    Value operands[3]; /* by argument; the function fills in those that are `out` */
} RowCall;

#define ROW(id, name, owners, signature, types, needs, lowering, ...) DECLARE_##lowering
#define DECLARE_CUSTOM(function, variant) Value function(Lowering *l, const Call *call);
#define DECLARE_BY_ROW(function, variant) Value function(Lowering *l, RowCall *row);
#define DECLARE_CORE(op)
#define DECLARE_GLSL(op)
#define DECLARE_GLSL_BY(for_float, for_signed, for_unsigned)
#define DECLARE_IN_SEMA
#include "sema/intrinsics/table.def"
#undef ROW

/* The second argument of the row's CUSTOM. */
uint32_t call_variant(const Call *call);

static inline const char *call_name(const Call *call)
{
    return intrinsic_name(call->expr->intrinsic);
}

/* Gives the value of an integer argument, or reports that `role` is not a constant. */
bool call_constant(Lowering *l, const Call *call, uint32_t index, const char *role, Bits *value);

/* Each component of a spread vector counts as a row. Any other scalar or vector is its only row. */
static inline uint32_t row_count(const Lowering *l, const Argument *argument)
{
    return type_computes_by_parts(l, argument->type) ? part_count(argument->type) : 1;
}

static inline Value row_of(Lowering *l, const Argument *argument, uint32_t row)
{
    return type_computes_by_parts(l, argument->type)
               ? value_part(l, argument->value, argument->type, row)
               : argument->value;
}

/* The dot product of two scalars or vectors of one numeric type. */
Value build_dot(Ir *ir, Value a, Value b);

/* OpAll or OpAny, also on a scalar. */
Value build_vote(Ir *ir, SpvOp op, Value conditions);

typedef enum Fence { FENCE_GROUP = 1 << 0, FENCE_DEVICE = 1 << 1, FENCE_WAIT = 1 << 2 } Fence;

typedef enum WaveArithmetic {
    WAVE_SUM,
    WAVE_PRODUCT,
    WAVE_MIN,
    WAVE_MAX,
    WAVE_AND,
    WAVE_OR,
    WAVE_XOR,
} WaveArithmetic;

/* What a row of direct3d.def belongs to. */
typedef enum Foreign {
    FOREIGN_WORK_GRAPHS,
    FOREIGN_REORDERING,
    FOREIGN_MODEL_6_10,
    FOREIGN_FEEDBACK,
    FOREIGN_CHANNELS,
    FOREIGN_RAW_GATHERS,
    FOREIGN_DEBUG_LAYER,
    FOREIGN_RASTERIZER,
    FOREIGN_FLOAT_COMPARISON,
    FOREIGN_TESSELLATION,
    FOREIGN_DIRECT3D_9,
} Foreign;

typedef enum Atomic {
    ATOMIC_ADD,
    ATOMIC_AND,
    ATOMIC_OR,
    ATOMIC_XOR,
    ATOMIC_MIN,
    ATOMIC_MAX,
    ATOMIC_EXCHANGE,
    ATOMIC_COMPARE_EXCHANGE, /* takes the value to compare with, then the value to store */
} Atomic;

/* The other operations on floats only move or compare their bits. */
static inline bool atomic_computes_floats(Atomic atomic, const Type *type)
{
    return scalar_is_float(type->scalar) && atomic != ATOMIC_EXCHANGE &&
           atomic != ATOMIC_COMPARE_EXCHANGE;
}

/* Applies `atomic` to the scalar behind `pointer`, with the call's arguments from `first` on: one
 * or two values of one type, then perhaps a place for the original. The values' type is as wide as
 * the scalar and decides signedness; where it differs from the scalar's, bits are kept. */
void lower_atomic_on(Lowering *l, const Call *call, uint32_t first, Atomic atomic, Value pointer);

#endif

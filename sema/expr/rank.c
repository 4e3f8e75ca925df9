/* How scalar types combine, and how conversions rank when a call has several candidates. */
#include "sema/expr/internal.h"

/* The width that a type promises. Bool and the literals promise none. */
static uint32_t scalar_precision(Scalar scalar)
{
    static const uint8_t precisions[SCALAR_COUNT] = {
        [SCALAR_MIN10FLOAT] = 10, [SCALAR_MIN12INT] = 12, [SCALAR_MIN16INT] = 16,
        [SCALAR_MIN16UINT] = 16,  [SCALAR_INT16] = 16,    [SCALAR_UINT16] = 16,
        [SCALAR_MIN16FLOAT] = 16, [SCALAR_FLOAT16] = 16,  [SCALAR_INT] = 32,
        [SCALAR_UINT] = 32,       [SCALAR_INT8X4] = 32,   [SCALAR_UINT8X4] = 32,
        [SCALAR_HALF] = 32,       [SCALAR_FLOAT] = 32,    [SCALAR_INT64] = 64,
        [SCALAR_UINT64] = 64,     [SCALAR_DOUBLE] = 64,
    };
    return precisions[scalar];
}

static bool scalar_is_packed(Scalar scalar)
{
    return scalar == SCALAR_INT8X4 || scalar == SCALAR_UINT8X4;
}

static bool scalar_is_minimum_integer(Scalar scalar)
{
    return scalar == SCALAR_MIN12INT || scalar == SCALAR_MIN16INT || scalar == SCALAR_MIN16UINT;
}

static Scalar common_integer(Scalar low, Scalar high)
{
    if (scalar_is_packed(high))
        return scalar_precision(low) == 64 ? SCALAR_UINT64 : SCALAR_UINT;
    if (!scalar_is_unsigned(high) || !scalar_is_signed(low) || low == SCALAR_LITERAL_INT)
        return high == SCALAR_LITERAL_INT ? SCALAR_INT : high;
    /* Unlike in C, one unsigned operand makes the result unsigned even if it is the narrower. */
    switch (max_u32(scalar_precision(low), scalar_precision(high))) {
    case 64: return SCALAR_UINT64;
    case 32: return SCALAR_UINT;
    default: return scalar_is_minimum_integer(low) ? high : SCALAR_UINT16;
    }
}

Scalar common_scalar(Scalar a, Scalar b)
{
    if (a == b)
        return a;
    Scalar low = a < b ? a : b;
    Scalar high = a < b ? b : a;
    if (!scalar_is_float(high))
        return common_integer(low, high);
    if (high == SCALAR_LITERAL_FLOAT)
        return low == SCALAR_LITERAL_INT ? high : SCALAR_FLOAT;
    return high == SCALAR_HALF && scalar_precision(low) ? SCALAR_FLOAT : high;
}

/* Like a literal, an enum of at most 32 bits takes on the type of a number that has a width. */
static bool adapts_to(const Type *type, const Type *other)
{
    return type->kind == TYPE_ENUM && other->kind != TYPE_ENUM &&
           scalar_width(type->scalar) <= 32 && scalar_precision(other->scalar);
}

Scalar common_components(const Type *a, const Type *b)
{
    return adapts_to(a, b)   ? b->scalar
           : adapts_to(b, a) ? a->scalar
                             : common_scalar(a->scalar, b->scalar);
}

/* From the least to the worst. Each has its own bits in a cost, so that costs add up over the
 * arguments of a call and many small faults still rank before one large. A conversion is judged
 * in two steps: from the source to the common type, and from there to the target. */
typedef enum ConversionFault {
    FAULT_SPLAT,
    FAULT_SOURCE_WIDENED,
    FAULT_TARGET_SIGN,
    FAULT_SOURCE_SIGN,
    FAULT_TARGET_CAST,
    FAULT_SOURCE_CAST,
    FAULT_TRUNCATION,
} ConversionFault;

static uint64_t fault_cost(ConversionFault fault)
{
    return (uint64_t)1 << (8 * fault);
}

static bool is_promotion(Scalar from, Scalar to)
{
    if (!scalar_precision(from) || scalar_is_packed(from) || scalar_is_packed(to))
        return false;
    if (scalar_is_float(from))
        return to > from;
    if (scalar_is_minimum_integer(from))
        return scalar_is_signed(from) == scalar_is_signed(to) && !scalar_is_float(to) &&
               (scalar_precision(to) > 16 || to == SCALAR_MIN16INT);
    return !scalar_is_float(to) && scalar_precision(to) > scalar_precision(from);
}

static uint64_t step_cost(Scalar from, Scalar to, ConversionFault sign, ConversionFault cast)
{
    if (from == to || (from == SCALAR_LITERAL_FLOAT && to >= SCALAR_FLOAT16))
        return 0;
    bool is_plain = !scalar_is_minimum_integer(to) && !scalar_is_packed(to) &&
                    !scalar_is_minimum_integer(from) && !scalar_is_packed(from);
    if (!is_plain || !scalar_is_integer(from) || !scalar_is_integer(to))
        return fault_cost(cast);
    if (from == SCALAR_LITERAL_INT)
        return 0;
    return fault_cost(scalar_precision(from) == scalar_precision(to) ? sign : cast);
}

static uint64_t component_cost(Scalar from, Scalar to)
{
    if (from == to)
        return 0;
    Scalar common = common_scalar(from, to);
    uint64_t cost = step_cost(common, to, FAULT_TARGET_SIGN, FAULT_TARGET_CAST);
    if (from != common && is_promotion(from, common))
        return cost + fault_cost(FAULT_SOURCE_WIDENED);
    return cost + step_cost(from, common, FAULT_SOURCE_SIGN, FAULT_SOURCE_CAST);
}

uint64_t conversion_cost(Checker *checker, const Type *from, const Type *to)
{
    if (from == to)
        return 0;
    if (!can_convert(checker, from, to, false))
        return CONVERSION_IMPOSSIBLE;
    if (!type_is_numeric(to) || !type_is_arithmetic(from)) {
        bool drops_leaves = type_is_compound(from) && from->scalar_count > to->scalar_count;
        return fault_cost(drops_leaves ? FAULT_TRUNCATION : FAULT_SOURCE_CAST);
    }
    uint64_t cost = component_cost(from->scalar, to->scalar);
    if (from->kind == TYPE_ENUM) /* it fits every number equally badly, and a bool worse */
        cost = fault_cost(FAULT_SOURCE_CAST) +
               (to->scalar == SCALAR_BOOL ? fault_cost(FAULT_TARGET_CAST) : 0);
    if (from->scalar_count != to->scalar_count)
        cost += fault_cost(from->scalar_count < to->scalar_count ? FAULT_SPLAT : FAULT_TRUNCATION);
    return cost;
}

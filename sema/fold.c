/* Folds operators and conversions on constant scalars. */
#include "sema/fold.h"

#include <math.h>

enum { HALF_SIGN = 0x8000, HALF_INFINITY = 0x7c00, HALF_NAN = 0x7e00, HALF_FRACTION_BITS = 10 };

static int64_t bits_as_signed(Bits bits)
{
    int64_t value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static Bits bits_of_float(float value)
{
    uint32_t bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

static double half_bits_to_double(Bits bits)
{
    int exponent = (int)(bits >> HALF_FRACTION_BITS & 31);
    int fraction = (int)(bits & 1023);
    double magnitude = exponent == 31  ? (fraction ? NAN : INFINITY)
                       : exponent == 0 ? ldexp(fraction, -24)
                                       : ldexp(fraction + 1024, exponent - 25);
    return bits & HALF_SIGN ? -magnitude : magnitude;
}

/* Rounds to nearest, ties to even. A fraction that rounds up carries into the exponent. */
static Bits double_to_half_bits(double value)
{
    Bits sign = signbit(value) ? HALF_SIGN : 0;
    double magnitude = fabs(value);
    if (magnitude >= 65520.0)
        return sign | HALF_INFINITY;
    int exponent = -13;
    if (magnitude >= 0x1p-14)
        (void)frexp(magnitude, &exponent);
    double scaled = ldexp(magnitude, HALF_FRACTION_BITS + 1 - exponent);
    Bits steps = (Bits)scaled;
    double rest = scaled - (double)steps;
    steps += rest > 0.5 || (rest == 0.5 && steps & 1);
    return sign | (((Bits)(exponent + 13) << HALF_FRACTION_BITS) + steps);
}

Bits fold_wrap(Scalar scalar, Bits bits)
{
    if (scalar == SCALAR_BOOL)
        return bits & 1;
    Bits top = (Bits)1 << (scalar_width(scalar) - 1);
    bits &= top | (top - 1);
    return scalar_is_signed(scalar) ? (bits ^ top) - top : bits;
}

double fold_to_double(Scalar scalar, Bits bits)
{
    if (!scalar_is_float(scalar))
        return scalar_is_signed(scalar) ? (double)bits_as_signed(bits) : (double)bits;
    if (scalar_width(scalar) == 32) {
        uint32_t word = (uint32_t)bits;
        float value;
        memcpy(&value, &word, sizeof value);
        return value;
    }
    if (scalar == SCALAR_FLOAT16)
        return half_bits_to_double(bits);
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

/* Every NaN becomes the same one, because hosts differ in the sign that they give it. */
Bits fold_from_double(Scalar scalar, double value)
{
    if (scalar_width(scalar) == 32)
        return isnan(value) ? 0x7fc00000 : bits_of_float((float)value);
    if (scalar == SCALAR_FLOAT16)
        return isnan(value) ? HALF_NAN : double_to_half_bits(value);
    Bits bits;
    memcpy(&bits, &value, sizeof bits);
    return isnan(value) ? 0x7ff8000000000000 : bits;
}

static Bits saturate_to_integer(Scalar to, double value)
{
    if (isnan(value))
        return 0;
    Bits top = (Bits)1 << (scalar_width(to) - 1);
    if (!scalar_is_signed(to))
        return value <= 0 ? 0 : value >= 2 * (double)top ? top | (top - 1) : (Bits)value;
    return value <= -(double)top ? 0 - top : value >= (double)top ? top - 1 : (Bits)(int64_t)value;
}

static bool constant_is_true(Scalar scalar, Bits bits)
{
    return scalar_is_float(scalar) ? fold_to_double(scalar, bits) != 0 : bits != 0;
}

Bits fold_convert(Scalar from, Scalar to, Bits bits)
{
    if (to == SCALAR_BOOL)
        return constant_is_true(from, bits);
    /* Both of DXC's back ends give these constants the precision of a half. */
    if (to != from && (to == SCALAR_MIN16FLOAT || to == SCALAR_MIN10FLOAT))
        return fold_convert(SCALAR_FLOAT16, SCALAR_FLOAT, fold_convert(from, SCALAR_FLOAT16, bits));
    if (scalar_is_float(from)) {
        if (!scalar_is_float(to))
            return saturate_to_integer(to, fold_to_double(from, bits));
        if (scalar_width(from) == scalar_width(to))
            return bits;
    } else if (!scalar_is_float(to)) {
        return fold_wrap(to, bits);
    } else if (scalar_width(to) == 32) {
        /* By way of a double, a 64-bit integer would be rounded twice. */
        return bits_of_float(scalar_is_signed(from) ? (float)bits_as_signed(bits) : (float)bits);
    }
    return fold_from_double(to, fold_to_double(from, bits));
}

Bits fold_unary(Operator op, Scalar scalar, Bits operand)
{
    switch (op) {
    case OP_NOT: return !constant_is_true(scalar, operand);
    case OP_COMPLEMENT: return fold_wrap(scalar, ~operand);
    case OP_NEGATE:
        if (scalar_is_float(scalar))
            return operand ^ (Bits)1 << (scalar_width(scalar) - 1);
        return fold_wrap(scalar, 0 - operand);
    default: return operand;
    }
}

/* With a NaN, none of the three holds. */
static bool comparison_holds(Operator op, bool is_less, bool is_equal, bool is_greater)
{
    switch (op) {
    case OP_LESS: return is_less;
    case OP_GREATER: return is_greater;
    case OP_LESS_EQUAL: return is_less || is_equal;
    case OP_GREATER_EQUAL: return is_greater || is_equal;
    case OP_EQUAL: return is_equal;
    default: return !is_equal;
    }
}

/* A double has enough spare bits that rounding its result again is exact for narrower floats. */
static Bits fold_real_operation(Operator op, Scalar scalar, double left, double right)
{
    switch (op) {
    case OP_ADD: return fold_from_double(scalar, left + right);
    case OP_SUBTRACT: return fold_from_double(scalar, left - right);
    case OP_MULTIPLY: return fold_from_double(scalar, left * right);
    case OP_DIVIDE: return fold_from_double(scalar, left / right);
    case OP_REMAINDER: return fold_from_double(scalar, fmod(left, right));
    default: return comparison_holds(op, (left < right), left == right, (left > right));
    }
}

static Bits fold_integer_division(Operator op, bool is_signed, Bits left, Bits right)
{
    if (!is_signed)
        return op == OP_DIVIDE ? left / right : left % right;
    if (right == UINT64_MAX) /* the least integer over -1 would trap */
        return op == OP_DIVIDE ? 0 - left : 0;
    int64_t dividend = bits_as_signed(left);
    int64_t divisor = bits_as_signed(right);
    return (Bits)(op == OP_DIVIDE ? dividend / divisor : dividend % divisor);
}

static Bits fold_integer_operation(Operator op, Scalar scalar, Bits left, Bits right)
{
    bool is_signed = scalar_is_signed(scalar);
    Bits count = right & (scalar_width(scalar) - 1);
    switch (op) {
    case OP_ADD: return left + right;
    case OP_SUBTRACT: return left - right;
    case OP_MULTIPLY: return left * right;
    case OP_DIVIDE:
    case OP_REMAINDER: return fold_integer_division(op, is_signed, left, right);
    case OP_SHIFT_LEFT: return left << count;
    case OP_SHIFT_RIGHT: return is_signed && left >> 63 ? ~(~left >> count) : left >> count;
    case OP_BIT_AND: return left & right;
    case OP_BIT_OR: return left | right;
    case OP_BIT_XOR: return left ^ right;
    default: {
        bool is_less = is_signed ? bits_as_signed(left) < bits_as_signed(right) : left < right;
        return comparison_holds(op, is_less, left == right, !is_less && left != right);
    }
    }
}

bool fold_binary(Operator op, Scalar scalar, Bits left, Bits right, Bits *result)
{
    if (op == OP_AND)
        *result = constant_is_true(scalar, left) && constant_is_true(scalar, right);
    else if (op == OP_OR)
        *result = constant_is_true(scalar, left) || constant_is_true(scalar, right);
    else if (scalar_is_float(scalar))
        *result = fold_real_operation(op, scalar, fold_to_double(scalar, left),
                                      fold_to_double(scalar, right));
    else if (right == 0 && (op == OP_DIVIDE || op == OP_REMAINDER))
        return false;
    else
        *result = fold_wrap(scalar, fold_integer_operation(op, scalar, left, right));
    return true;
}

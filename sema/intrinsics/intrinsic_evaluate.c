/* Evaluating intrinsics on constants. Where a device may give anything, as for atan2(0, 0) or
 * log(0), the result is that of IEEE 754, which is also what DXC folds to. */
#include <math.h>

#include "sema/intrinsics/elementary.h"
#include "sema/intrinsics/intrinsic.h"

/* Components as bits */

/* For the operators that cannot fail. */
static Bits apply_to_constants(Operator op, Scalar scalar, Bits left, Bits right)
{
    Bits result = 0;
    fold_binary(op, scalar, left, right, &result);
    return result;
}

/* OP_LESS gives the minimum and OP_GREATER the maximum. A NaN gives way to the other operand. */
static Bits extreme_of(Operator order, Scalar scalar, Bits a, Bits b)
{
    bool a_is_nan = apply_to_constants(OP_NOT_EQUAL, scalar, a, a);
    return a_is_nan || apply_to_constants(order, scalar, b, a) ? b : a;
}

static Bits low_bits(Bits bits, uint32_t width)
{
    return width == 64 ? bits : bits & (((Bits)1 << width) - 1);
}

static Bits scan_bits(Evaluation evaluation, Scalar scalar, Bits bits)
{
    uint32_t width = scalar_width(scalar);
    if (evaluation == EVALUATE_FIRST_BIT_HIGH && scalar_is_signed(scalar) && bits >> 63)
        bits = ~bits;
    Bits count = 0, reversed = 0, lowest = UINT32_MAX, highest = UINT32_MAX;
    for (uint32_t i = 0; i < width; i++) {
        if (!(bits >> i & 1))
            continue;
        if (count++ == 0)
            lowest = i;
        highest = i;
        reversed |= (Bits)1 << (width - 1 - i);
    }
    switch (evaluation) {
    case EVALUATE_COUNT_BITS: return count;
    case EVALUATE_FIRST_BIT_LOW: return lowest;
    case EVALUATE_FIRST_BIT_HIGH: return highest;
    default: return fold_wrap(scalar, reversed);
    }
}

static Bits evaluate_on_bits(Evaluation evaluation, Scalar scalar, const Bits x[3])
{
    switch (evaluation) {
    case EVALUATE_ABS:
        if (scalar_is_float(scalar))
            return low_bits(x[0], scalar_width(scalar) - 1);
        return apply_to_constants(OP_LESS, scalar, x[0], 0) ? fold_unary(OP_NEGATE, scalar, x[0])
                                                            : x[0];
    case EVALUATE_MIN: return extreme_of(OP_LESS, scalar, x[0], x[1]);
    case EVALUATE_MAX: return extreme_of(OP_GREATER, scalar, x[0], x[1]);
    case EVALUATE_CLAMP:
        return extreme_of(OP_LESS, scalar, extreme_of(OP_GREATER, scalar, x[0], x[1]), x[2]);
    case EVALUATE_MAD:
        return apply_to_constants(OP_ADD, scalar,
                                  apply_to_constants(OP_MULTIPLY, scalar, x[0], x[1]), x[2]);
    case EVALUATE_SIGN:
        return apply_to_constants(OP_GREATER, scalar, x[0], 0) -
               apply_to_constants(OP_LESS, scalar, x[0], 0);
    case EVALUATE_IS_NAN: return isnan(fold_to_double(scalar, x[0])) != 0;
    case EVALUATE_IS_INFINITE: return isinf(fold_to_double(scalar, x[0])) != 0;
    case EVALUATE_IS_FINITE: return isfinite(fold_to_double(scalar, x[0])) != 0;
    case EVALUATE_FROM_HALF: return fold_convert(SCALAR_FLOAT16, SCALAR_FLOAT, low_bits(x[0], 16));
    case EVALUATE_TO_HALF: return fold_convert(scalar, SCALAR_FLOAT16, x[0]);
    case EVALUATE_JOIN_WORDS: return x[0] | x[1] << 32;
    default: return scan_bits(evaluation, scalar, x[0]);
    }
}

/* Components as real numbers. */

static double unit_clamp(double x)
{
    return x > 1 ? 1 : x > 0 ? x : 0;
}

static double round_half_to_even(double x)
{
    return fabs(x - trunc(x)) == 0.5 ? 2 * round(x / 2) : round(x);
}

static double evaluate_algebraic(Evaluation evaluation, double x, double y, double z)
{
    switch (evaluation) {
    case EVALUATE_CEIL: return ceil(x);
    case EVALUATE_FLOOR: return floor(x);
    case EVALUATE_TRUNC: return trunc(x);
    case EVALUATE_ROUND: return round_half_to_even(x);
    case EVALUATE_FRAC: return x - floor(x);
    case EVALUATE_FMOD: return fmod(x, y);
    case EVALUATE_SATURATE: return unit_clamp(x);
    case EVALUATE_STEP: return !(y < x);
    case EVALUATE_LERP: return elementary_mad(y, z, x * (1 - z));
    case EVALUATE_SMOOTHSTEP: {
        double t = unit_clamp((z - x) / (y - x));
        return t * t * elementary_mad(-2, t, 3);
    }
    case EVALUATE_RCP: return 1 / x;
    case EVALUATE_SQRT: return sqrt(x);
    case EVALUATE_RSQRT: return 1 / sqrt(x);
    case EVALUATE_DEGREES: return x * (180 / ELEMENTARY_PI);
    default: return x * (ELEMENTARY_PI / 180);
    }
}

static double other_leg(double x)
{
    return sqrt((1 - x) * (1 + x));
}

static double hyperbolic_cosine(double x)
{
    double sine = elementary_sinh(x);
    return sqrt(elementary_mad(sine, sine, 1));
}

static double real_power(double base, double exponent)
{
    if (exponent == 0 || base == 1)
        return 1;
    if (base < 0 && exponent == floor(exponent))
        return real_power(-base, exponent) * (fabs(fmod(exponent, 2)) == 1 ? -1 : 1);
    return elementary_exp2(exponent * elementary_log2(base));
}

static double evaluate_transcendental(Evaluation evaluation, double x, double y)
{
    switch (evaluation) {
    case EVALUATE_SIN: return elementary_sin(x);
    case EVALUATE_COS: return elementary_cos(x);
    case EVALUATE_TAN: return elementary_sin(x) / elementary_cos(x);
    case EVALUATE_ASIN: return elementary_atan2(x, other_leg(x));
    case EVALUATE_ACOS: return elementary_atan2(other_leg(x), x);
    case EVALUATE_ATAN: return elementary_atan2(x, 1);
    case EVALUATE_ATAN2: return elementary_atan2(x, y);
    case EVALUATE_SINH: return elementary_sinh(x);
    case EVALUATE_COSH: return hyperbolic_cosine(x);
    case EVALUATE_TANH:
        return fabs(x) > 20 ? copysign(1, x) : elementary_sinh(x) / hyperbolic_cosine(x);
    case EVALUATE_EXP: return elementary_exp2(x / ELEMENTARY_LN_2);
    case EVALUATE_EXP2: return elementary_exp2(x);
    case EVALUATE_LOG: return elementary_log2(x) * ELEMENTARY_LN_2;
    case EVALUATE_LOG2: return elementary_log2(x);
    case EVALUATE_LOG10: return elementary_log2(x) * ELEMENTARY_LOG10_2;
    case EVALUATE_POW: return real_power(x, y);
    default: return x * elementary_exp2(y);
    }
}

/* Returns false for an angle that is too large to evaluate. */
static bool evaluate_on_reals(Evaluation evaluation, Scalar scalar, const Bits bits[3],
                              Bits *result)
{
    double x[3];
    for (uint32_t i = 0; i < COUNT_OF(x); i++)
        x[i] = fold_to_double(scalar, bits[i]);
    if (evaluation < EVALUATE_SIN) {
        *result = fold_from_double(scalar, evaluate_algebraic(evaluation, x[0], x[1], x[2]));
        return true;
    }
    if (evaluation <= EVALUATE_TAN && fabs(x[0]) > ELEMENTARY_LARGEST_ANGLE)
        return false;
    /* Even a literal is rounded to a float, so that pow(10.0, 2.0) is exactly 100. */
    Bits rounded = fold_from_double(SCALAR_FLOAT, evaluate_transcendental(evaluation, x[0], x[1]));
    *result = fold_from_double(scalar, fold_to_double(SCALAR_FLOAT, rounded));
    return true;
}

/* Whole values */

static void evaluate_bit_cast(const Type *from, const Type *to, const Bits *x, Bits *result)
{
    enum { PIECE = 16 };
    uint32_t from_width = scalar_width(from->scalar), to_width = scalar_width(to->scalar);
    for (uint32_t i = 0; i < to->scalar_count; i++) {
        Bits bits = 0;
        for (uint32_t shift = 0; shift < to_width; shift += PIECE) {
            uint32_t place = i * to_width + shift;
            bits |= low_bits(x[place / from_width] >> place % from_width, PIECE) << shift;
        }
        result[i] = scalar_is_integer(to->scalar) ? fold_wrap(to->scalar, bits) : bits;
    }
}

static Bits sum_of_products(Scalar scalar, const Bits *a, const Bits *b, size_t b_stride,
                            uint32_t count)
{
    Bits sum = apply_to_constants(OP_MULTIPLY, scalar, a[0], b[0]);
    for (uint32_t i = 1; i < count; i++) {
        Bits product = apply_to_constants(OP_MULTIPLY, scalar, a[i], b[i * b_stride]);
        sum = apply_to_constants(OP_ADD, scalar, sum, product);
    }
    return sum;
}

static void evaluate_product(const Expr *call, const Bits *a, const Bits *b, Bits *result)
{
    const Type *left = call->arguments[0]->type, *right = call->arguments[1]->type;
    bool scales_right = left->kind == TYPE_SCALAR, scales_left = right->kind == TYPE_SCALAR;
    size_t columns = right->kind == TYPE_MATRIX ? right->columns : 1;
    for (size_t i = 0; i < call->type->scalar_count; i++) {
        if (scales_right || scales_left)
            result[i] = apply_to_constants(OP_MULTIPLY, left->scalar, a[scales_right ? 0 : i],
                                           b[scales_left ? 0 : i]);
        else
            result[i] = sum_of_products(left->scalar, a + i / columns * left->columns,
                                        b + i % columns, columns, left->columns);
    }
}

static void evaluate_geometry(Evaluation evaluation, const Expr *call, const Bits *const *arguments,
                              Bits *result)
{
    const Type *type = call->arguments[0]->type;
    double a[MAX_SHORT_LENGTH] = {0}, b[MAX_SHORT_LENGTH] = {0}, square = 0;
    for (uint32_t i = 0; i < type->scalar_count; i++) {
        a[i] = fold_to_double(type->scalar, arguments[0][i]);
        b[i] = call->argument_count > 1 ? fold_to_double(type->scalar, arguments[1][i]) : 0;
        square = elementary_mad(a[i] - b[i], a[i] - b[i], square);
    }
    for (uint32_t i = 0; i < call->type->scalar_count; i++) {
        double value = sqrt(square);
        uint32_t next = (i + 1) % 3, last = (i + 2) % 3;
        if (evaluation == EVALUATE_CROSS)
            value = elementary_mad(a[next], b[last], -(a[last] * b[next]));
        else if (evaluation == EVALUATE_NORMALIZE)
            value = a[i] / value;
        result[i] = fold_from_double(type->scalar, value);
    }
}

/* reflect, refract and faceforward, each of which adds multiples of its first two arguments. */
static COLD void evaluate_direction(Evaluation evaluation, const Type *type,
                                    const Bits *const *arguments, Bits *result)
{
    Scalar scalar = type->scalar;
    const Bits *other = arguments[evaluation == EVALUATE_FACE_FORWARD ? 2 : 0];
    double cosine =
        fold_to_double(scalar, sum_of_products(scalar, other, arguments[1], 1, type->scalar_count));
    double first = 1, second = -2 * cosine;
    if (evaluation == EVALUATE_FACE_FORWARD) {
        first = cosine < 0 ? 1 : -1;
        second = 0;
    } else if (evaluation == EVALUATE_REFRACT) {
        double ratio = fold_to_double(scalar, *arguments[2]);
        double square = elementary_mad(ratio * ratio, elementary_mad(cosine, cosine, -1), 1);
        first = square < 0 ? 0 : ratio;
        second = square < 0 ? 0 : -elementary_mad(ratio, cosine, sqrt(square));
    }
    for (uint32_t i = 0; i < type->scalar_count; i++) {
        double value = first * fold_to_double(scalar, arguments[0][i]);
        if (second != 0)
            value = elementary_mad(second, fold_to_double(scalar, arguments[1][i]), value);
        result[i] = fold_from_double(scalar, value);
    }
}

/* The determinant of the rows from `row` on, in the columns whose bits are set. */
static COLD double minor_of(const Type *type, const Bits *matrix, uint32_t row, uint32_t columns)
{
    if (!columns)
        return 1;
    double sum = 0, sign = 1;
    for (uint32_t i = 0; i < type->columns; i++) {
        if (!(columns >> i & 1))
            continue;
        sum = elementary_mad(sign * fold_to_double(type->scalar, matrix[row * type->columns + i]),
                             minor_of(type, matrix, row + 1, columns & ~(1U << i)), sum);
        sign = -sign;
    }
    return sum;
}

static void evaluate_whole(Evaluation evaluation, const Expr *call, const Bits *const *arguments,
                           Bits *result)
{
    const Type *type = call->arguments[0]->type;
    const Bits *x = arguments[0];
    uint32_t true_count = 0;
    switch (evaluation) {
    case EVALUATE_BIT_CAST: evaluate_bit_cast(type, call->type, x, result); break;
    case EVALUATE_ALL:
    case EVALUATE_ANY:
        for (uint32_t i = 0; i < type->scalar_count; i++)
            true_count += fold_convert(type->scalar, SCALAR_BOOL, x[i]) != 0;
        *result = evaluation == EVALUATE_ALL ? true_count == type->scalar_count : true_count > 0;
        break;
    case EVALUATE_DOT:
    case EVALUATE_MUL: evaluate_product(call, x, arguments[1], result); break;
    case EVALUATE_TRANSPOSE:
        for (uint32_t i = 0; i < type->scalar_count; i++)
            result[i] = x[i % type->rows * type->columns + i / type->rows];
        break;
    case EVALUATE_REFLECT:
    case EVALUATE_REFRACT:
    case EVALUATE_FACE_FORWARD: evaluate_direction(evaluation, type, arguments, result); break;
    case EVALUATE_DETERMINANT:
        *result = fold_from_double(type->scalar, minor_of(type, x, 0, (1U << type->columns) - 1));
        break;
    default: evaluate_geometry(evaluation, call, arguments, result);
    }
}

bool intrinsic_evaluate(const Expr *call, const Bits *const *arguments, Bits *result)
{
    Evaluation evaluation = intrinsic_evaluation(call->intrinsic);
    if (evaluation == EVALUATE_NOTHING || evaluation >= EVALUATE_MODF)
        return false;
    if (evaluation >= EVALUATE_BIT_CAST) {
        evaluate_whole(evaluation, call, arguments, result);
        return true;
    }

    Scalar scalar = call->arguments[0]->type->scalar;
    for (uint32_t i = 0; i < call->type->scalar_count; i++) {
        Bits operands[3] = {0};
        for (uint32_t k = 0; k < call->argument_count; k++)
            operands[k] = arguments[k][i];
        if (evaluation < EVALUATE_CEIL)
            result[i] = evaluate_on_bits(evaluation, scalar, operands);
        else if (!evaluate_on_reals(evaluation, scalar, operands, &result[i]))
            return false;
    }
    return true;
}

bool intrinsic_evaluate_pair(const Expr *call, const Bits *x, Bits *first, Bits *second)
{
    Evaluation evaluation = intrinsic_evaluation(call->intrinsic);
    const Type *type = call->arguments[0]->type;
    Scalar scalar = type->scalar;
    for (uint32_t i = 0; i < type->scalar_count; i++) {
        if (evaluation == EVALUATE_SINCOS) {
            const Bits angle[3] = {x[i]};
            if (!evaluate_on_reals(EVALUATE_SIN, scalar, angle, &first[i]) ||
                !evaluate_on_reals(EVALUATE_COS, scalar, angle, &second[i]))
                return false;
            continue;
        }
        double value = fold_to_double(scalar, x[i]), whole = 0;
        int exponent = 0;
        bool is_modf = evaluation == EVALUATE_MODF;
        first[i] =
            fold_from_double(scalar, is_modf ? modf(value, &whole) : frexp(value, &exponent));
        second[i] = fold_from_double(scalar, is_modf ? whole : exponent);
    }
    return true;
}

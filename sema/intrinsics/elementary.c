/* Exponentials, logarithms and trigonometry for constant folding. */
#include "sema/intrinsics/elementary.h"

#include <math.h>

enum { SERIES_TERMS = 16, LARGEST_EXPONENT = 1100 };

/* The sum of square^k / (2k + first)!, for `first` of 0 or 1. */
static double factorial_series(double square, int first)
{
    double sum = 1;
    for (int n = 2 * SERIES_TERMS + first; n > 1; n -= 2)
        sum = elementary_mad(sum, square / (n * (n - 1)), 1);
    return sum;
}

/* The sum of square^k / (2k + 1). */
static double odd_reciprocal_series(double square)
{
    double sum = 0;
    for (int n = 2 * SERIES_TERMS + 1; n > 0; n -= 2)
        sum = elementary_mad(sum, square, 1.0 / n);
    return sum;
}

/* The sine of x plus that many quarter turns. */
static double turned_sine(double x, int quarters)
{
    /* A quarter turn in two parts, of which the first has exact multiples. */
    const double quarter_high = 1.57079632673412561417, quarter_low = 6.07710050650619224932e-11;
    if (!(fabs(x) <= ELEMENTARY_LARGEST_ANGLE))
        return NAN;
    double turns = round(x / quarter_high);
    double rest = elementary_mad(-turns, quarter_low, elementary_mad(-turns, quarter_high, x));
    unsigned quadrant = (unsigned)((int)turns + quarters);
    double square = -(rest * rest);
    double value = quadrant & 1 ? factorial_series(square, 0) : rest * factorial_series(square, 1);
    return quadrant & 2 ? -value : value;
}

double elementary_sin(double x)
{
    return turned_sine(x, 0);
}

double elementary_cos(double x)
{
    return turned_sine(x, 1);
}

/* For x from 0 to 1. Halving the angle twice makes the series converge quickly. */
static double small_arctangent(double x)
{
    for (int i = 0; i < 2; i++)
        x /= 1 + sqrt(elementary_mad(x, x, 1));
    return 4 * x * odd_reciprocal_series(-(x * x));
}

double elementary_atan2(double y, double x)
{
    if (x == 0 && y == 0)
        return copysign(signbit(x) ? ELEMENTARY_PI : 0, y);
    if (isinf(x) && isinf(y))
        return elementary_atan2(copysign(1, y), copysign(1, x));
    double angle = fabs(y) <= fabs(x) ? small_arctangent(fabs(y / x))
                                      : ELEMENTARY_PI / 2 - small_arctangent(fabs(x / y));
    return copysign(x < 0 ? ELEMENTARY_PI - angle : angle, y);
}

double elementary_exp2(double x)
{
    if (!(fabs(x) < LARGEST_EXPONENT))
        return x < 0 ? 0 : x * INFINITY;
    double whole = round(x);
    double rest = (x - whole) * ELEMENTARY_LN_2;
    double square = rest * rest;
    return ldexp(elementary_mad(rest, factorial_series(square, 1), factorial_series(square, 0)),
                 (int)whole);
}

double elementary_log2(double x)
{
    if (x <= 0)
        return x == 0 ? -INFINITY : NAN;
    if (!isfinite(x))
        return x;
    int exponent = 0;
    double mantissa = frexp(x, &exponent);
    if (mantissa < 0.7) {
        mantissa *= 2;
        exponent--;
    }
    double ratio = (mantissa - 1) / (mantissa + 1);
    return elementary_mad(2 * ratio / ELEMENTARY_LN_2, odd_reciprocal_series(ratio * ratio),
                          exponent);
}

double elementary_sinh(double x)
{
    if (fabs(x) < 1)
        return x * factorial_series(x * x, 1);
    double power = elementary_exp2(fabs(x) / ELEMENTARY_LN_2);
    return copysign((power - 1 / power) / 2, x);
}

/* Elementary functions built from exactly rounded operations, so that they give the same bits on
 * every machine, which the C library's do not. They are good to about twelve digits. At a pole,
 * outside the domain and for infinite arguments, they give what C's functions do. */
#ifndef HLSLC_SEMA_INTRINSICS_ELEMENTARY_H
#define HLSLC_SEMA_INTRINSICS_ELEMENTARY_H

#define ELEMENTARY_PI 3.14159265358979323846
#define ELEMENTARY_LN_2 0.69314718055994530942
#define ELEMENTARY_LOG10_2 0.30102999566398119521

/* The sine and cosine of a larger angle are NaN, as it cannot be reduced exactly. */
#define ELEMENTARY_LARGEST_ANGLE 1e6

double elementary_sin(double x);
double elementary_cos(double x);
double elementary_atan2(double y, double x);

double elementary_exp2(double x);
double elementary_log2(double x);
double elementary_sinh(double x);

/* a * b + c, rounded twice even where the C compiler would like to fuse them. */
static inline double elementary_mad(double a, double b, double c)
{
    volatile double product = a * b;
    return product + c;
}

#endif

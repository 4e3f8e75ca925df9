/* Elementary functions built from exactly rounded operations, so that they give the same bits on
 * every machine, which the C library's do not. They are good to about twelve digits. Arguments are
 * finite; outside a function's domain the result is NaN. */
#ifndef HLSLC_SEMA_INTRINSICS_ELEMENTARY_H
#define HLSLC_SEMA_INTRINSICS_ELEMENTARY_H

#define ELEMENTARY_PI 3.14159265358979323846
#define ELEMENTARY_LN_2 0.69314718055994530942
#define ELEMENTARY_LOG10_2 0.30102999566398119521

/* The domain ends where a float is too coarse to name an angle. */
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

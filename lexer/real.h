/* Digits to floating point, correctly rounded and the same in every locale. */
#ifndef HLSLC_LEXER_REAL_H
#define HLSLC_LEXER_REAL_H

#include "base/common.h"

typedef struct RealDigits {
    const char *begin, *end; /* digits, and at most one period */
    int32_t exponent;        /* of ten, or of two if the digits are hexadecimal */
    bool is_hex;
} RealDigits;

/* Rounds to the nearest float or double, ties to even. Too large a value gives infinity. */
double real_from_digits(RealDigits digits, bool is_float);

double real_infinity(void);

/* Above 15 for a byte that is no digit. */
static inline uint32_t digit_value(char c)
{
    if (c >= '0' && c <= '9')
        return (uint32_t)(c - '0');
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'f' ? (uint32_t)((c | 0x20) - 'a' + 10) : 16;
}

#endif

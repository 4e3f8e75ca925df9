/* Converts decimal and hexadecimal digits to the nearest floating-point value. */
#include "lexer/real.h"

#include <float.h>

enum {
    /* No value halfway between two doubles has more significant digits than this. */
    DECIDING_DIGITS = 768,
    /* Beyond ten to this power, either way, every value is infinity or zero. */
    DECIMAL_RANGE = 330,
    BIG_LIMBS = (DECIDING_DIGITS + DECIMAL_RANGE) * 10 / 3 / 32 + 4,
};

typedef struct BigNumber {
    uint32_t count;
    uint32_t limbs[BIG_LIMBS]; /* the lowest first; the highest is not zero */
} BigNumber;

static double double_from_bits(uint64_t bits)
{
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

double real_infinity(void)
{
    return double_from_bits((uint64_t)0x7FF << 52);
}

static double power_of_two(int64_t exponent)
{
    return double_from_bits((uint64_t)(exponent + 1023) << 52);
}

/* Rounds significand * 2^exponent. The lowest bit is set if any bit beyond it would be. */
static double round_binary(uint64_t significand, int64_t exponent, bool is_float)
{
    if (!significand)
        return 0;
    for (; significand <= INT64_MAX; significand <<= 1)
        exponent--;
    int64_t lowest_exponent = is_float ? -149 : -1074, dropped = is_float ? 64 - 24 : 64 - 53;
    if (exponent + dropped < lowest_exponent)
        dropped = lowest_exponent - exponent;
    if (dropped > 64)
        return 0;
    if (exponent + 64 > DBL_MAX_EXP)
        return real_infinity();
    uint64_t kept = significand >> (dropped - 1) >> 1, rest = significand << (64 - dropped);
    kept += (rest | (kept & 1)) > (uint64_t)1 << 63;
    exponent += dropped;
    double value =
        (double)kept * power_of_two(exponent / 2) * power_of_two(exponent - exponent / 2);
    return is_float && value > FLT_MAX ? real_infinity() : value;
}

static double real_from_hex(RealDigits digits, bool is_float)
{
    uint64_t significand = 0;
    int64_t exponent = digits.exponent;
    bool is_fraction = false;
    for (const char *cursor = digits.begin; cursor < digits.end; cursor++) {
        if (*cursor == '.') {
            is_fraction = true;
        } else if (significand >> 60) {
            significand |= *cursor != '0';
            exponent += is_fraction ? 0 : 4;
        } else {
            significand = significand << 4 | digit_value(*cursor);
            exponent -= is_fraction ? 4 : 0;
        }
    }
    return round_binary(significand, exponent, is_float);
}

static void big_multiply_add(BigNumber *big, uint32_t factor, uint32_t addend)
{
    uint64_t carry = addend;
    for (uint32_t i = 0; i < big->count; i++) {
        carry += (uint64_t)big->limbs[i] * factor;
        big->limbs[i] = (uint32_t)carry;
        carry >>= 32;
    }
    if (carry)
        big->limbs[big->count++] = (uint32_t)carry;
}

/* Returns the largest power that fits a limb, up to `*exponent`, which is left with the rest. */
static uint32_t take_power(uint32_t base, int64_t *exponent)
{
    uint64_t power = 1;
    for (; *exponent && power * base <= UINT32_MAX; --*exponent)
        power *= base;
    return (uint32_t)power;
}

static void big_multiply_by_power(BigNumber *big, uint32_t base, int64_t exponent)
{
    while (exponent > 0)
        big_multiply_add(big, take_power(base, &exponent), 0);
}

static int64_t big_bit_count(const BigNumber *big)
{
    int64_t count = 32 * ((int64_t)big->count - 1);
    for (uint32_t top = big->limbs[big->count - 1]; top; top >>= 1)
        count++;
    return count;
}

/* Rounds down, and returns whether that lost anything. */
static bool big_divide_by_power(BigNumber *big, uint32_t base, int64_t exponent)
{
    bool is_inexact = false;
    while (exponent > 0) {
        assert(big->count);
        uint32_t divisor = take_power(base, &exponent);
        uint64_t remainder = 0;
        for (uint32_t i = big->count; i--; remainder %= divisor) {
            remainder = remainder << 32 | big->limbs[i];
            big->limbs[i] = (uint32_t)(remainder / divisor);
        }
        big->count -= !big->limbs[big->count - 1];
        is_inexact |= remainder != 0;
    }
    return is_inexact;
}

/* Rounds number * 10^exponent. The number is not zero. */
static double round_decimal(BigNumber *number, int64_t exponent, bool is_float)
{
    /* Dividing by five costs fewer than 7/3 bits, so at least 64 are left. */
    int64_t padding = 65 + (exponent < 0 ? -exponent * 7 / 3 : 0) - big_bit_count(number);
    padding = padding < 0 ? 0 : padding;
    big_multiply_by_power(number, 2, padding);
    big_multiply_by_power(number, 5, exponent);
    bool is_inexact = big_divide_by_power(number, 5, -exponent);
    int64_t excess = big_bit_count(number) - 64;
    is_inexact |= big_divide_by_power(number, 2, excess);
    assert(number->count == 2);
    uint64_t significand = (uint64_t)number->limbs[1] << 32 | number->limbs[0];
    return round_binary(significand | is_inexact, exponent - padding + excess, is_float);
}

static NOINLINE double real_from_any_decimal(RealDigits digits, bool is_float)
{
    BigNumber number;
    number.count = 0;
    int64_t exponent = digits.exponent, digit_count = 0;
    bool is_fraction = false, is_inexact = false;
    for (const char *cursor = digits.begin; cursor < digits.end; cursor++) {
        if (*cursor == '.') {
            is_fraction = true;
        } else if (digit_count == DECIDING_DIGITS) {
            is_inexact |= *cursor != '0';
            exponent += !is_fraction;
        } else {
            big_multiply_add(&number, 10, digit_value(*cursor));
            digit_count += number.count != 0;
            exponent -= is_fraction;
        }
    }
    if (!number.count || exponent + digit_count < -DECIMAL_RANGE)
        return 0;
    if (exponent + digit_count > DECIMAL_RANGE)
        return real_infinity();
    big_multiply_add(&number, 10, is_inexact);
    return round_decimal(&number, exponent - 1, is_float);
}

/* Where the digits and the power of ten are both exact doubles, one operation rounds correctly. */
static bool real_from_short_decimal(RealDigits digits, double *value)
{
    static const double powers_of_ten[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                           1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                           1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    uint64_t significand = 0;
    int64_t exponent = digits.exponent;
    for (const char *cursor = digits.begin; cursor < digits.end; cursor++) {
        if (*cursor == '.')
            exponent -= digits.end - cursor - 1;
        else
            significand = significand * 10 + (uint64_t)(*cursor - '0');
        if (significand >> DBL_MANT_DIG)
            return false;
    }
    if (FLT_EVAL_METHOD == 2 || exponent < -22 || exponent > 22)
        return false;
    *value = exponent < 0 ? (double)significand / powers_of_ten[-exponent]
                          : (double)significand * powers_of_ten[exponent];
    return true;
}

double real_from_digits(RealDigits digits, bool is_float)
{
    if (digits.is_hex)
        return real_from_hex(digits, is_float);
    double value;
    if (!real_from_short_decimal(digits, &value))
        return real_from_any_decimal(digits, is_float);
    if (!is_float)
        return value;
    /* Rounding twice goes wrong only if the first lands halfway between two floats. */
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    if ((bits & 0x1FFFFFFF) == 0x10000000 || value > FLT_MAX)
        return real_from_any_decimal(digits, true);
    return (float)value;
}

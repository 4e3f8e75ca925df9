/* Reads, compares and prints scalars. */
#include "test/runner/scalar.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { HALF_SIGN = 0x8000, HALF_INFINITY = 0x7C00, HALF_NAN = 0x7E00, HALF_FRACTION_BITS = 10 };

bool parse_scalar_type(const char *word, ScalarType *type)
{
    static const struct {
        const char *word;
        ScalarType type;
    } types[] = {
        {"i8", {SIGNED, 1}},    {"i16", {SIGNED, 2}},   {"i32", {SIGNED, 4}},
        {"i64", {SIGNED, 8}},   {"u8", {UNSIGNED, 1}},  {"u16", {UNSIGNED, 2}},
        {"u32", {UNSIGNED, 4}}, {"u64", {UNSIGNED, 8}}, {"f16", {FLOATING, 2}},
        {"f32", {FLOATING, 4}}, {"f64", {FLOATING, 8}},
    };
    for (size_t i = 0; i < COUNT_OF(types); i++) {
        if (equal(word, types[i].word)) {
            *type = types[i].type;
            return true;
        }
    }
    return false;
}

static uint64_t half_bits(double value)
{
    uint64_t sign = signbit(value) ? HALF_SIGN : 0;
    if (isnan(value))
        return sign | HALF_NAN;
    if (fabs(value) >= 65520)
        return sign | HALF_INFINITY;
    /* A significand that rounds up to the next power of two carries into the exponent. */
    int exponent = fabs(value) < 0x1p-14 ? -14 : ilogb(value);
    uint64_t significand = (uint64_t)nearbyint(ldexp(fabs(value), HALF_FRACTION_BITS - exponent));
    return sign | (((uint64_t)(exponent + 14) << HALF_FRACTION_BITS) + significand);
}

static double half_value(uint64_t bits)
{
    int exponent = (int)((bits & HALF_INFINITY) >> HALF_FRACTION_BITS);
    double fraction = (double)(bits & ((1 << HALF_FRACTION_BITS) - 1));
    double magnitude = exponent ? ldexp(1024 + fraction, exponent - 25) : ldexp(fraction, -24);
    if (exponent == 31)
        magnitude = fraction != 0 ? NAN : INFINITY;
    return bits & HALF_SIGN ? -magnitude : magnitude;
}

typedef union FloatBits {
    float value;
    uint32_t bits;
} FloatBits;

typedef union DoubleBits {
    double value;
    uint64_t bits;
} DoubleBits;

static uint64_t floating_bits(uint32_t size, double value)
{
    if (size == 2)
        return half_bits(value);
    return size == 4 ? (FloatBits){(float)value}.bits : (DoubleBits){value}.bits;
}

static double floating_value(uint32_t size, uint64_t bits)
{
    if (size == 2)
        return half_value(bits);
    return size == 4 ? (FloatBits){.bits = (uint32_t)bits}.value : (DoubleBits){.bits = bits}.value;
}

static uint64_t all_ones(ScalarType type)
{
    return UINT64_MAX >> (64 - 8 * type.size);
}

uint64_t parse_scalar(const char *word, ScalarType type)
{
    if (equal(word, "true") || equal(word, "false"))
        return parse_scalar(*word == 't' ? "1" : "0", type);
    char *end;
    bool is_pattern = after_prefix(word, "0x");
    if (type.kind == FLOATING && !is_pattern) {
        double value = strtod(word, &end);
        if (end == word || *end)
            fail("expected a number, found '%s'", word);
        return floating_bits(type.size, value);
    }
    errno = 0;
    uint64_t bits = strtoull(word, &end, is_pattern ? 16 : 10);
    bool fits = *word == '-' ? -bits <= all_ones(type) / 2 + 1 : bits <= all_ones(type);
    if (end == word || *end || errno || !fits)
        fail("expected an integer of %u bits, found '%s'", 8 * type.size, word);
    return bits & all_ones(type);
}

bool scalars_match(ScalarType type, uint64_t expected, uint64_t found, double tolerance)
{
    if (expected == found || type.kind != FLOATING)
        return expected == found;
    double wanted = floating_value(type.size, expected), got = floating_value(type.size, found);
    if (!isfinite(wanted))
        return isnan(wanted) && isnan(got);
    if (tolerance == 0)
        return expected == 0 && got == 0;
    return fabs(wanted - got) <= tolerance * fmax(1, fabs(wanted));
}

const char *show_scalar(ScalarType type, uint64_t bits)
{
    const char *value = format("%" PRIu64, bits);
    if (type.kind == FLOATING)
        value = format("%.*g", type.size == 8 ? 17 : 9, floating_value(type.size, bits));
    else if (type.kind == SIGNED && bits > all_ones(type) / 2)
        value = format("-%" PRIu64, -bits & all_ones(type));
    return format("%s (0x%" PRIx64 ")", value, bits);
}

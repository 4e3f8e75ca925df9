/* Spells strings and numbers as JSON does. */
#include "driver/json.h"

#include <math.h>

#include "base/encoding.h"

const char *json_quote(Context *ctx, const char *string)
{
    Text text = {0};
    ARRAY_PUSH(ctx, &text, '"');
    for (const char *end = string + strlen(string); string < end;) {
        uint32_t code_point = 0;
        uint32_t length = utf8_decode(string, end, &code_point);
        if (!length)
            text_append_string(ctx, &text, "\\ufffd");
        else if (code_point == '"' || code_point == '\\')
            text_format(ctx, &text, "\\%c", *string);
        else if (code_point < ' ' || (code_point >= 0x7F && code_point < 0xA0) ||
                 (code_point >= 0x2028 && code_point <= 0x202E))
            text_format(ctx, &text, "\\u%04X", code_point);
        else
            text_append(ctx, &text, string, length);
        string += max_u32(length, 1);
    }
    ARRAY_PUSH(ctx, &text, '"');
    return text_finish(ctx, &text);
}

/* The digits are values from 0 to 9, the lowest first. */
static void multiply_digits(Context *ctx, Text *digits, int factor)
{
    int carry = 0;
    for (uint32_t i = 0; i < digits->count; i++) {
        carry += digits->items[i] * factor;
        digits->items[i] = (char)(carry % 10);
        carry /= 10;
    }
    if (carry)
        ARRAY_PUSH(ctx, digits, (char)carry);
}

const char *json_spell_real(Context *ctx, double value)
{
    enum { MANTISSA_BITS = 53 };
    if (!isfinite(value))
        return isnan(value) ? "\"nan\"" : value < 0 ? "\"-inf\"" : "\"inf\"";
    int exponent = 0;
    uint64_t mantissa = (uint64_t)ldexp(frexp(fabs(value), &exponent), MANTISSA_BITS);
    for (exponent -= MANTISSA_BITS; exponent < 0 && mantissa % 2 == 0; exponent++)
        mantissa /= 2;

    /* Halving is multiplying by five and moving the point. */
    uint32_t decimals = exponent < 0 ? (uint32_t)-exponent : 0;
    Text digits = {0}, text = {0};
    for (; mantissa; mantissa /= 10)
        ARRAY_PUSH(ctx, &digits, (char)(mantissa % 10));
    for (; exponent; exponent += exponent < 0 ? 1 : -1)
        multiply_digits(ctx, &digits, exponent < 0 ? 5 : 2);

    if (signbit(value))
        ARRAY_PUSH(ctx, &text, '-');
    for (uint32_t i = max_u32(digits.count, decimals + 1); i-- > 0;) {
        ARRAY_PUSH(ctx, &text, (char)('0' + (i < digits.count ? digits.items[i] : 0)));
        if (i && i == decimals)
            ARRAY_PUSH(ctx, &text, '.');
    }
    return text_finish(ctx, &text);
}

/* Reads the value and the suffix of a number, a character or a string. */
#include "lexer/literal.h"

#include "base/context.h"
#include "lexer/real.h"

static const char *skip_digits(const char *cursor, const char *end, uint32_t base)
{
    while (cursor < end && digit_value(*cursor) < base)
        cursor++;
    return cursor;
}

static COLD Number report_bad_suffix(Context *ctx, const Token *token, const char *suffix,
                                     const char *kind)
{
    diag_error(ctx, token->span, DIAG_BAD_LITERAL, "invalid suffix '%.*s' on %s literal",
               (int)(token->text + token->length - suffix), suffix, kind);
    return (Number){0};
}

static Number integer_literal(Context *ctx, const Token *token, const char *digits,
                              const char *suffix, uint32_t base)
{
    Number number = {.is_decimal = base == 10};
    const char *end = token->text + token->length, *cursor = suffix;
    bool is_unsigned = cursor < end && (*cursor | 0x20) == 'u';
    cursor += is_unsigned;
    if (cursor < end && (*cursor | 0x20) == 'l') {
        bool is_doubled = cursor + 1 < end && cursor[1] == cursor[0];
        number.kind = is_doubled ? NUMBER_LONG_LONG : NUMBER_LONG;
        cursor += 1 + is_doubled;
    }
    if (!is_unsigned && cursor < end && (*cursor | 0x20) == 'u') {
        is_unsigned = true;
        cursor++;
    }
    if (cursor != end)
        return report_bad_suffix(ctx, token, suffix, "an integer");
    number.kind += is_unsigned; /* each unsigned kind follows its signed one */

    for (; digits < suffix; digits++) {
        uint32_t digit = digit_value(*digits);
        if (digit >= base) {
            diag_error(ctx, token->span, DIAG_BAD_LITERAL, "invalid digit '%c' in %s literal",
                       *digits, base == 8 ? "an octal" : "a binary");
            return (Number){0};
        }
        if (number.integer >> 60 && number.integer > (UINT64_MAX - digit) / base) {
            diag_error(ctx, token->span, DIAG_BAD_LITERAL, "this integer does not fit in 64 bits");
            return (Number){0};
        }
        number.integer = number.integer * base + digit;
    }
    return number;
}

/* Starts on the letter. Returns NULL if no digits follow. */
static const char *parse_exponent(const char *cursor, const char *end, int32_t *exponent)
{
    cursor++;
    bool is_negative = cursor < end && *cursor == '-';
    cursor += is_negative || (cursor < end && *cursor == '+');
    const char *digits_end = skip_digits(cursor, end, 10);
    if (digits_end == cursor)
        return NULL;
    for (; cursor < digits_end && *exponent < INT32_MAX / 10; cursor++)
        *exponent = *exponent * 10 + (*cursor - '0');
    if (is_negative)
        *exponent = -*exponent;
    return digits_end;
}

/* Returns NUMBER_INTEGER for an invalid suffix. */
static NumberKind real_suffix_kind(const char *suffix, const char *end)
{
    if (suffix == end)
        return NUMBER_REAL;
    int letter = *suffix | 0x20;
    if (end - suffix == 3 && letter == 'f')
        return !memcmp(suffix + 1, "16", 2)   ? NUMBER_HALF
               : !memcmp(suffix + 1, "32", 2) ? NUMBER_FLOAT
               : !memcmp(suffix + 1, "64", 2) ? NUMBER_DOUBLE
                                              : NUMBER_INTEGER;
    return end - suffix != 1 ? NUMBER_INTEGER
           : letter == 'f'   ? NUMBER_FLOAT
           : letter == 'h'   ? NUMBER_HALF
           : letter == 'l'   ? NUMBER_DOUBLE
                             : NUMBER_INTEGER;
}

/* `digits` ends at the period or the exponent. */
static Number real_literal(Context *ctx, const Token *token, RealDigits digits)
{
    const char *end = token->text + token->length;
    if (*digits.end == '.')
        digits.end = skip_digits(digits.end + 1, end, digits.is_hex ? 16 : 10);
    const char *suffix = digits.end;
    bool is_infinity = end - suffix >= 4 && memcmp(suffix, "#INF", 4) == 0;
    if (is_infinity)
        suffix += 4;
    else if (suffix < end && (*suffix | 0x20) == (digits.is_hex ? 'p' : 'e'))
        suffix = parse_exponent(suffix, end, &digits.exponent);
    else if (digits.is_hex)
        suffix = NULL;
    if (!suffix) {
        diag_error(ctx, token->span, DIAG_BAD_LITERAL, "expected the digits of an exponent");
        return (Number){0};
    }
    Number number = {.kind = (uint8_t)real_suffix_kind(suffix, end), .is_decimal = !digits.is_hex};
    if (number.kind == NUMBER_INTEGER)
        return report_bad_suffix(ctx, token, suffix, "a floating-point");
    if (number.kind == NUMBER_HALF && end - suffix > 1 && !ctx->options.enable_16bit_types)
        diag_error(ctx, token->span, DIAG_BAD_LITERAL,
                   "the suffix 'f16' needs -enable-16bit-types");
    if (number.kind == NUMBER_REAL && ctx->options.hlsl_version > 2021)
        number.kind = NUMBER_FLOAT;
    bool is_float = number.kind == NUMBER_FLOAT;
    number.real = is_infinity ? real_infinity() : real_from_digits(digits, is_float);
    if (!is_infinity && number.real == real_infinity())
        diag_warning(ctx, token->span, DIAG_LITERAL_RANGE,
                     "this literal is too large for '%s', and becomes infinity",
                     is_float ? "float" : "double");
    return number;
}

/* Takes the text after a backslash, and returns the text after the escape. */
static const char *append_escape(Context *ctx, const Token *token, const char *cursor, Text *bytes)
{
    static const char letters[] = "abefnrtv\\'\"?", meanings[] = "\a\b\033\f\n\r\t\v\\'\"?";
    const char *end = token->text + token->length - 1;
    char letter = *cursor;
    bool is_unicode = letter == 'u' || letter == 'U', is_hex = is_unicode || letter == 'x';
    if (!is_hex && digit_value(letter) >= 8) {
        const char *known = memchr(letters, letter, sizeof letters - 1);
        if (!known)
            diag_warning(ctx, token->span, DIAG_UNKNOWN_ESCAPE, "unknown escape '\\%c'", letter);
        ARRAY_PUSH(ctx, bytes, known ? meanings[known - letters] : letter);
        return cursor + 1;
    }
    cursor += is_hex;
    ptrdiff_t most = letter == 'u' ? 4 : letter == 'U' ? 8 : is_hex ? end - cursor : 3;
    uint32_t base = is_hex ? 16 : 8, value = 0;
    const char *digits_end = skip_digits(cursor, most < end - cursor ? cursor + most : end, base);
    for (const char *digit = cursor; digit < digits_end && value <= 0x10FFFF; digit++)
        value = value * base + digit_value(*digit);
    if (digits_end - cursor < (is_unicode ? most : 1) || value > (is_unicode ? 0x10FFFFU : 0xFFU))
        diag_error(ctx, token->span, DIAG_BAD_LITERAL, "the escape '\\%.*s' gives no character",
                   (int)(digits_end - cursor + is_hex), cursor - is_hex);
    else if (is_unicode)
        utf8_append(ctx, bytes, value);
    else
        ARRAY_PUSH(ctx, bytes, (char)value);
    return digits_end;
}

static Text resolve_escapes(Context *ctx, const Token *token)
{
    Text bytes = {0};
    ARRAY_RESERVE(ctx, &bytes, token->length);
    for (const char *cursor = token->text + 1, *end = token->text + token->length - 1;
         cursor < end;) {
        if (*cursor == '\\' && cursor + 1 < end)
            cursor = append_escape(ctx, token, cursor + 1, &bytes);
        else
            ARRAY_PUSH(ctx, &bytes, *cursor++);
    }
    return bytes;
}

/* Several characters make one integer, the first in the highest byte. */
static Number character_literal(Context *ctx, const Token *token)
{
    Text bytes = resolve_escapes(ctx, token);
    if (token->length == 2 || bytes.count > 4) {
        diag_error(ctx, token->span, DIAG_BAD_LITERAL,
                   "a character literal holds one to four bytes, not %u", bytes.count);
        return (Number){0};
    }
    Number number = {0};
    for (uint32_t i = 0; i < bytes.count; i++)
        number.integer = number.integer << 8 | (uint8_t)bytes.items[i];
    return number;
}

Number literal_number(Context *ctx, const Token *token)
{
    if (token->kind == TOKEN_CHARACTER)
        return character_literal(ctx, token);
    const char *digits = token->text, *end = digits + token->length;
    if (token->length == 1)
        return (Number){.is_decimal = true, .integer = digit_value(*digits)};
    uint32_t base = digits[0] == '0' ? 8 : 10;
    if (base == 8 && token->length > 2) {
        int letter = digits[1] | 0x20;
        if (letter == 'x' && (digit_value(digits[2]) < 16 || digits[2] == '.'))
            base = 16;
        else if (letter == 'b' && digit_value(digits[2]) < 2)
            base = 2;
        digits += base == 8 ? 0 : 2;
    }
    const char *digits_end = skip_digits(digits, end, max_u32(base, 10));
    if (digits_end < end && base != 2 &&
        (*digits_end == '.' || (*digits_end | 0x20) == (base == 16 ? 'p' : 'e')))
        return real_literal(ctx, token, (RealDigits){digits, digits_end, 0, base == 16});
    return integer_literal(ctx, token, digits, digits_end, base);
}

const char *literal_string(Context *ctx, const Token *token)
{
    Text bytes = resolve_escapes(ctx, token);
    return text_finish(ctx, &bytes);
}

const char *literal_unquote(Context *ctx, const Token *token)
{
    Text bytes = {0};
    for (uint32_t i = 1; i + 1 < token->length; i++) {
        i += token->text[i] == '\\' && (token->text[i + 1] == '\\' || token->text[i + 1] == '"');
        ARRAY_PUSH(ctx, &bytes, token->text[i]);
    }
    return text_finish(ctx, &bytes);
}

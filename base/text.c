#include "base/text.h"

#include "base/context.h"

void text_append(Context *ctx, Text *text, const char *bytes, size_t length)
{
    if (!length)
        return;
    ARRAY_RESERVE(ctx, text, length);
    memcpy(text->items + text->count, bytes, length);
    text->count += (uint32_t)length;
}

void text_append_string(Context *ctx, Text *text, const char *string)
{
    text_append(ctx, text, string, strlen(string));
}

static void append_digits(Context *ctx, Text *text, uint64_t value, char conversion, uint32_t width)
{
    const char *alphabet = conversion == 'X' ? "0123456789ABCDEF" : "0123456789abcdef";
    uint32_t base = conversion == 'x' || conversion == 'X' ? 16 : 10;
    char digits[20];
    uint32_t count = 0;
    do {
        digits[sizeof digits - ++count] = alphabet[value % base];
        value /= base;
    } while (value || count < width);
    text_append(ctx, text, digits + sizeof digits - count, count);
}

static void append_signed(Context *ctx, Text *text, long long value, uint32_t width)
{
    if (value < 0)
        ARRAY_PUSH(ctx, text, '-');
    append_digits(ctx, text, value < 0 ? 0 - (uint64_t)value : (uint64_t)value, 'd', width);
}

/* Takes the text after a '%', and returns the text after the conversion. */
static const char *append_conversion(Context *ctx, Text *text, const char *format,
                                     va_list *arguments)
{
    uint32_t width = 0;
    if (format[0] == '0' && format[1] >= '1' && format[1] <= '9') {
        width = (uint32_t)(format[1] - '0');
        format += 2;
    }
    bool is_long = format[0] == 'l' && format[1] == 'l';
    if (is_long)
        format += 2;
    switch (*format) {
    case 's': text_append_string(ctx, text, va_arg(*arguments, const char *)); break;
    case '.': {
        size_t length = (size_t)va_arg(*arguments, int);
        text_append(ctx, text, va_arg(*arguments, const char *), length);
        return format + strlen(".*s");
    }
    case 'c': ARRAY_PUSH(ctx, text, (char)va_arg(*arguments, int)); break;
    case 'd':
        append_signed(ctx, text, is_long ? va_arg(*arguments, long long) : va_arg(*arguments, int),
                      width);
        break;
    case 'u':
    case 'x':
    case 'X':
        append_digits(ctx, text,
                      is_long ? va_arg(*arguments, unsigned long long)
                              : va_arg(*arguments, unsigned),
                      *format, width);
        break;
    case 'N': {
        const Name *name = va_arg(*arguments, const Name *);
        ARRAY_PUSH(ctx, text, '\'');
        text_append_string(ctx, text, name ? name->text : "(unnamed)");
        ARRAY_PUSH(ctx, text, '\'');
        break;
    }
    case 'T':
        ARRAY_PUSH(ctx, text, '\'');
        ctx->spell_type(ctx, text, va_arg(*arguments, const struct Type *));
        ARRAY_PUSH(ctx, text, '\'');
        break;
    default: ARRAY_PUSH(ctx, text, '%'); return format + (*format == '%');
    }
    return format + 1;
}

void text_format_list(Context *ctx, Text *text, const char *format, va_list arguments)
{
    va_list rest;
    va_copy(rest, arguments);
    for (const char *percent; (percent = strchr(format, '%'));) {
        text_append(ctx, text, format, (size_t)(percent - format));
        format = append_conversion(ctx, text, percent + 1, &rest);
    }
    va_end(rest);
    text_append_string(ctx, text, format);
}

void text_format(Context *ctx, Text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_format_list(ctx, text, format, arguments);
    va_end(arguments);
}

const char *text_finish(Context *ctx, Text *text)
{
    ARRAY_RESERVE(ctx, text, 1);
    text->items[text->count] = '\0';
    return text->items;
}

const char *text_printf(Context *ctx, const char *format, ...)
{
    Text text = {0};
    ARRAY_RESERVE(ctx, &text, 32);
    va_list arguments;
    va_start(arguments, format);
    text_format_list(ctx, &text, format, arguments);
    va_end(arguments);
    return text_finish(ctx, &text);
}

static int fold_letter(char c)
{
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

bool text_equal_ignoring_case(const char *a, const char *b)
{
    for (; fold_letter(*a) == fold_letter(*b); a++, b++) {
        if (!*a)
            return true;
    }
    return false;
}

enum { LONGEST_SUGGESTION = 80, TYPO_COST = 4, LETTER_CASE_COST = 1 };

/* Insertions, deletions, replacements and swaps of neighbours each count as one typo. */
static uint32_t spelling_distance(const char *a, uint32_t a_length, const char *b,
                                  uint32_t b_length)
{
    uint32_t rows[3][LONGEST_SUGGESTION + 1];
    for (uint32_t j = 0; j <= b_length; j++)
        rows[0][j] = j * TYPO_COST;
    for (uint32_t i = 1; i <= a_length; i++) {
        uint32_t *row = rows[i % 3];
        const uint32_t *above = rows[(i + 2) % 3], *two_above = rows[(i + 1) % 3];
        row[0] = i * TYPO_COST;
        for (uint32_t j = 1; j <= b_length; j++) {
            uint32_t cost = a[i - 1] == b[j - 1]                             ? 0
                            : fold_letter(a[i - 1]) == fold_letter(b[j - 1]) ? LETTER_CASE_COST
                                                                             : TYPO_COST;
            row[j] = min_u32(above[j - 1] + cost, min_u32(above[j], row[j - 1]) + TYPO_COST);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = min_u32(row[j], two_above[j - 2] + TYPO_COST);
        }
    }
    return rows[a_length % 3][b_length];
}

bool suggestion_offer(Suggestion *suggestion, const char *candidate)
{
    size_t wanted_length = strlen(suggestion->wanted), length = strlen(candidate);
    size_t typos = wanted_length / 3;
    if (wanted_length > LONGEST_SUGGESTION || length > LONGEST_SUGGESTION ||
        length > wanted_length + typos || length + typos < wanted_length)
        return false;
    uint32_t distance =
        spelling_distance(suggestion->wanted, (uint32_t)wanted_length, candidate, (uint32_t)length);
    if (distance == 0 || distance >= (typos + 1) * TYPO_COST ||
        (suggestion->best && distance >= suggestion->distance))
        return false;
    suggestion->best = candidate;
    suggestion->distance = distance;
    return true;
}

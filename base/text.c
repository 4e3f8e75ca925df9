/* Text buffers, formatting and comparison, without the locale. */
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

bool text_equal_ignoring_case(const char *a, const char *b)
{
    for (; text_fold_letter(*a) == text_fold_letter(*b); a++, b++) {
        if (!*a)
            return true;
    }
    return false;
}

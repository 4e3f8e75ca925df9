/* Building and comparing text, the same in every locale. */
#ifndef HLSLC_BASE_TEXT_H
#define HLSLC_BASE_TEXT_H

#include <stdarg.h>

#include "base/array.h"

typedef ARRAY(char) Text;

void text_append(Context *ctx, Text *text, const char *bytes, size_t length);

void text_append_string(Context *ctx, Text *text, const char *string);

/* Formats take %s, %.*s, %c, %d, %u, %x, %08X, %lld, %llu and %% as printf does, and two more:
 * %N for a `const Name *` and %T for a `const Type *`, both printed in single quotes. */
void text_format(Context *ctx, Text *text, const char *format, ...);
void text_format_list(Context *ctx, Text *text, const char *format, va_list arguments);

/* Returns the text, NUL-terminated. */
const char *text_finish(Context *ctx, Text *text);

/* Formats a new string in the arena. */
const char *text_printf(Context *ctx, const char *format, ...);

/* These fold ASCII letters only. */
static inline int text_fold_letter(char c)
{
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

bool text_equal_ignoring_case(const char *a, const char *b);

#endif

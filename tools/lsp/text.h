/* Strings that end in NUL. Each `char *` that is returned is for free(). */
#ifndef HLSLC_TOOLS_LSP_TEXT_H
#define HLSLC_TOOLS_LSP_TEXT_H

#include <stdbool.h>
#include <stddef.h>

char *copy_string(const char *string);
char *copy_prefix(const char *string, size_t length);

bool starts_with(const char *text, const char *start);

/* Whether the text starts with the first `length` bytes of `start`, but for letter case. */
bool starts_with_any_case(const char *text, const char *start, size_t length);

void replace_all(char *text, char from, char to);

/* 3 if the text starts with UTF-8's byte-order mark, and else 0. */
size_t byte_order_mark_length(const char *text);

#endif

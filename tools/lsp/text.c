/* Copies and compares strings. */
#include "tools/lsp/text.h"

#include <ctype.h>
#include <string.h>

#include "tools/common/buffer.h"

char *copy_string(const char *string)
{
    return copy_prefix(string, strlen(string));
}

char *copy_prefix(const char *string, size_t length)
{
    return memcpy(allocate_or_exit(length + 1, 1), string, length);
}

bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

bool starts_with_any_case(const char *text, const char *start, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        if (tolower((unsigned char)text[i]) != tolower((unsigned char)start[i]))
            return false;
    }
    return true;
}

void replace_all(char *text, char from, char to)
{
    while ((text = strchr(text, from)))
        *text++ = to;
}

size_t byte_order_mark_length(const char *text)
{
    return starts_with(text, "\xEF\xBB\xBF") ? 3 : 0;
}

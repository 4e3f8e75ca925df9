/* Decodes text that may not be valid UTF-8. */
#include "tools/common/unicode.h"

#include <stdbool.h>
#include <string.h>

size_t unicode_length(const char *text)
{
    const unsigned char *bytes = (const unsigned char *)text;
    unsigned char lead = bytes[0];
    size_t length = lead < 0x80   ? 1
                    : lead < 0xC2 ? 0
                    : lead < 0xE0 ? 2
                    : lead < 0xF0 ? 3
                    : lead < 0xF5 ? 4
                                  : 0;
    for (size_t i = 1; i < length; i++) {
        unsigned low = i > 1 ? 0x80 : lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
        unsigned high = i > 1 ? 0xBF : lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
        if (bytes[i] < low || bytes[i] > high)
            return 0;
    }
    return length;
}

static unsigned code_point_of(const char *text, size_t length)
{
    unsigned code = (unsigned char)text[0] & (length == 1 ? 0x7FU : 0x7FU >> length);
    for (size_t i = 1; i < length; i++)
        code = code << 6 | ((unsigned char)text[i] & 0x3F);
    return code;
}

/* Controls, and the marks that reorder or break lines. */
static bool disturbs_terminal(unsigned code)
{
    return code < ' ' || (code >= 0x7F && code < 0xA0) || (code >= 0x2028 && code <= 0x202E) ||
           (code >= 0x2066 && code <= 0x2069);
}

void unicode_append_printable(Buffer *buffer, const char *string, const char *kept)
{
    while (*string) {
        size_t length = unicode_length(string);
        unsigned code = code_point_of(string, length);
        if (!length)
            buffer_format(buffer, "<%02X>", (unsigned char)*string);
        else if (disturbs_terminal(code) && !strchr(kept, *string))
            buffer_format(buffer, "<U+%04X>", code);
        else
            buffer_append(buffer, string, length);
        string += length ? length : 1;
    }
}

#ifdef _WIN32

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

wchar_t *unicode_to_wide(const char *text)
{
    size_t capacity = strlen(text) + 1;
    wchar_t *wide = allocate_or_exit(capacity, sizeof *wide);
    MultiByteToWideChar(CP_UTF8, 0, text, -1, wide, (int)capacity);
    return wide;
}

char *unicode_from_wide(const wchar_t *wide)
{
    size_t capacity = wcslen(wide) * 3 + 1;
    char *text = allocate_or_exit(capacity, 1);
    WideCharToMultiByte(CP_UTF8, 0, wide, -1, text, (int)capacity, NULL, NULL);
    return text;
}

#endif

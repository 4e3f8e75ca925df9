/* Text from outside, which may not be UTF-8 and may hold controls. */
#ifndef HLSLC_TOOLS_COMMON_UNICODE_H
#define HLSLC_TOOLS_COMMON_UNICODE_H

#include "tools/common/buffer.h"

/* The length of the character that starts a NUL-terminated text, or 0 if it is not UTF-8. */
size_t unicode_length(const char *text);

/* Appends a string so that it stays text on a terminal, as the library's messages do: a control
 * shows as <U+001B>, and a stray byte as <E9>. `kept` lists the controls to leave alone. */
void unicode_append_printable(Buffer *buffer, const char *string, const char *kept);

#ifdef _WIN32
/* These convert between UTF-8 and the UTF-16 that Windows takes. The result is for free(). */
wchar_t *unicode_to_wide(const char *text);
char *unicode_from_wide(const wchar_t *wide);
#endif

#endif

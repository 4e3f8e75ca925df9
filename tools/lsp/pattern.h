/* Shell patterns, which match the same names on every system. */
#ifndef HLSLC_TOOLS_LSP_PATTERN_H
#define HLSLC_TOOLS_LSP_PATTERN_H

#include <stdbool.h>

/* As POSIX's fnmatch without flags, which Windows lacks. A `*` matches slashes too. */
bool pattern_matches(const char *pattern, const char *text);

#endif

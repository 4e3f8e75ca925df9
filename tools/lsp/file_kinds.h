/* What the extension of a file's name says of it, whatever its letter case. */
#ifndef HLSLC_TOOLS_LSP_FILE_KINDS_H
#define HLSLC_TOOLS_LSP_FILE_KINDS_H

#include <stdbool.h>

/* Whether it is a shader or a header. */
bool is_source_path(const char *path);

bool is_header_path(const char *path);

/* Whether it is a header that may as well be C or C++. */
bool is_c_header_path(const char *path);

/* The glob pattern that matches every source. */
extern const char source_glob[];

#endif

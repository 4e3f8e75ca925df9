/* All that the server asks of the file system. The fuzzer links another in its place. */
#ifndef HLSLC_TOOLS_LSP_DISK_H
#define HLSLC_TOOLS_LSP_DISK_H

#include <jansson.h>
#include <stdbool.h>

#include "hlslc.h"
#include "tools/common/buffer.h"

/* The path without `..` or links, for free(). NULL if nothing is there. */
char *disk_real_path(const char *path);

/* Makes the folder the one that the compiler's relative paths start from. */
bool disk_enter(const char *folder);

/* A link to a folder is none. */
bool disk_is_folder(const char *path);

/* An array of the names in a folder, in order. */
json_t *disk_list(const char *folder);

/* A value that changes whenever a regular file does, or NULL if there is none. */
json_t *disk_stamp(const char *path);

/* Appends a regular file's bytes. */
bool disk_read(const char *path, Buffer *content);

/* Answers the compiler's call for a file that is not open. */
hlslc_read_status disk_supply(const char *path, const char **bytes, size_t *size);

#endif

/* Paths and URIs. Each `char *` that is returned is for free(). A resolved path has `/` between its
 * parts on Windows too, where it starts with "C:/" or "//server/share/". */
#ifndef HLSLC_TOOLS_LSP_PATHS_H
#define HLSLC_TOOLS_LSP_PATHS_H

#include <stdbool.h>

#include "tools/common/buffer.h"
#include "tools/lsp/text.h"

/* The one name of a file, which need not exist: absolute, and with links resolved. A relative
 * `path` starts from `folder`. */
char *path_resolve(const char *folder, const char *path);

/* NULL for the root. */
char *path_parent(const char *path);

char *path_join(const char *folder, const char *name);

/* The part of `path` that leads on from `folder`, or NULL if it lies elsewhere. */
const char *path_within(const char *folder, const char *path);

/* The part after the last slash or backslash, within `path`. */
const char *path_base_name(const char *path);

/* A URI that names no file gets a path under which there is none. */
char *path_from_uri(const char *uri);
char *path_to_uri(const char *path);

/* The URI of a relative path, which may be empty, within the folder of another URI. */
char *uri_join(const char *folder, const char *path);

#endif

/* Command lines, as arrays of strings. */
#ifndef HLSLC_TOOLS_LSP_ARGUMENTS_H
#define HLSLC_TOOLS_LSP_ARGUMENTS_H

#include <stdbool.h>

#include "hlslc.h"
#include "tools/common/buffer.h"
#include "tools/lsp/json.h"

/* Appends an array of words, or the words of a line. `more` may be NULL. */
void arguments_append(json_t *args, json_t *more);

/* Puts the words of each response file in its place. Returns whether there was one. */
bool arguments_expand(json_t *args, const char *folder);

/* The last value of a flag such as "T", or NULL. */
const char *arguments_value(const json_t *args, const char *flag);

/* Returns as many of the arguments as the compiler accepts, and lists the others in `dropped`. */
json_t *arguments_without_refused(const json_t *args, const char *input, Buffer *dropped);

/* Gives a request the arguments, after those that an editor always needs. The caller frees its
 * `args`, whose strings stay the array's. */
void arguments_to_request(const json_t *args, hlslc_request *request);

#endif

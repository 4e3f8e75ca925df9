/* Runs another program. */
#ifndef HLSLC_TOOLS_LSP_PROCESS_H
#define HLSLC_TOOLS_LSP_PROCESS_H

#include <stdbool.h>

#include "tools/common/buffer.h"

/* The path of a program in PATH, for free(), or NULL. Relative folders there are passed over, as
 * the server's current folder belongs to the project. */
char *process_find(const char *name);

/* `words` has the program's path, its arguments and then NULL. All that it prints, errors too, is
 * appended to `output`. Returns whether it exits with 0; one that takes ten seconds is ended. */
bool process_run(const char *const *words, const Buffer *input, Buffer *output);

#endif

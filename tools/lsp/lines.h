/* Turns offsets that only grow into lines and positions, in one pass over a text. */
#ifndef HLSLC_TOOLS_LSP_LINES_H
#define HLSLC_TOOLS_LSP_LINES_H

#include "tools/lsp/positions.h"

/* Start with all but `text` zeroed. */
typedef struct LineCounter {
    TextView text;
    size_t offset, line, line_begin;
    ColumnMark mark;
} LineCounter;

/* Lines count from 0. */
size_t count_line(LineCounter *counter, size_t offset);
json_t *count_position(LineCounter *counter, size_t offset);

/* The line break or NUL that ends the directive which starts at `hash`. */
const char *directive_end(const char *hash);

#endif

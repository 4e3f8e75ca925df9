/* Between the compiler's bytes and the protocol's positions. */
#ifndef HLSLC_TOOLS_LSP_POSITIONS_H
#define HLSLC_TOOLS_LSP_POSITIONS_H

#include <stdbool.h>

#include "tools/lsp/json.h"

/* A file's text as UTF-8, and what the client counts columns in. */
typedef struct TextView {
    const char *bytes;
    size_t size;
    bool counts_bytes; /* or else UTF-16 code units */
} TextView;

/* Whether the byte at the offset is the last of a line break. */
bool ends_line(TextView text, size_t offset);

/* A position past the end of its line or of the text means that end. Returns false if it is not
 * a position at all. */
bool position_to_offset(TextView text, const json_t *position, size_t *offset);

/* The place last asked for, so that the next one in a long line is counted from there. Start with a
 * zeroed one, and keep it no longer than the text. */
typedef struct ColumnMark {
    const char *line;
    size_t offset, character;
} ColumnMark;

/* `line` and `column` count from 1, as in an hlslc_range. */
json_t *position_in_line(TextView text, ColumnMark *mark, size_t offset, size_t line,
                         size_t column);

/* Turns offsets that only grow into lines and positions, in one pass over a text. Start with all
 * but `text` zeroed. */
typedef struct LineCounter {
    TextView text;
    size_t offset, line, line_begin;
    ColumnMark mark;
} LineCounter;

/* Lines count from 0. */
size_t count_line(LineCounter *counter, size_t offset);
json_t *count_position(LineCounter *counter, size_t offset);

json_t *position_at(TextView text, size_t offset);

#endif

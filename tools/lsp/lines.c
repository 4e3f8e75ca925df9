/* Counts lines, and finds where a directive's last one ends. */
#include "tools/lsp/lines.h"

#include <string.h>

size_t count_line(LineCounter *counter, size_t offset)
{
    const char *bytes = counter->text.bytes;
    for (; counter->offset < offset; counter->offset++) {
        const char *at = bytes + counter->offset;
        if (*at == '\n' || (*at == '\r' && at[1] != '\n')) {
            counter->line++;
            counter->line_begin = counter->offset + 1;
        }
    }
    return counter->line;
}

json_t *count_position(LineCounter *counter, size_t offset)
{
    size_t line = count_line(counter, offset);
    return position_in_line(counter->text, &counter->mark, offset, line + 1,
                            offset - counter->line_begin + 1);
}

const char *directive_end(const char *hash)
{
    const char *end = hash + strcspn(hash, "\r\n");
    while (*end && end[-1] == '\\') {
        end += 1 + (end[0] == '\r' && end[1] == '\n');
        end += strcspn(end, "\r\n");
    }
    return end;
}

/* Converts between byte offsets and the protocol's positions. */
#include "tools/lsp/positions.h"

#include "tools/common/unicode.h"

/* Steps over one character, and returns how many columns it takes. */
static size_t step_character(TextView text, size_t *offset)
{
    size_t length = unicode_length(text.bytes + *offset);
    length += !length;
    *offset += length;
    return text.counts_bytes ? length : length == 4 ? 2 : 1;
}

bool ends_line(TextView text, size_t offset)
{
    return text.bytes[offset] == '\n' ||
           (text.bytes[offset] == '\r' && text.bytes[offset + 1] != '\n');
}

bool position_to_offset(TextView text, const json_t *position, size_t *offset)
{
    json_int_t line, column;
    if (json_unpack((json_t *)position, "{sIsI}", "line", &line, "character", &column) != 0 ||
        line < 0 || column < 0)
        return false;
    size_t at = 0;
    for (; line && at < text.size; at++)
        line -= ends_line(text, at);
    while (column > 0 && at < text.size && text.bytes[at] != '\n' && text.bytes[at] != '\r')
        column -= (json_int_t)step_character(text, &at);
    *offset = at;
    return true;
}

static size_t count_columns(TextView text, size_t begin, size_t end)
{
    size_t count = 0;
    while (begin < end)
        count += step_character(text, &begin);
    return count;
}

json_t *position_in_line(TextView text, ColumnMark *mark, size_t offset, size_t line, size_t column)
{
    size_t begin = offset - (column - 1);
    offset = offset < text.size ? offset : text.size;
    begin = begin < offset ? begin : offset;
    /* Counts add up only between whole characters. */
    while (((unsigned char)text.bytes[offset] & 0xC0) == 0x80)
        offset++;
    if (mark->line != text.bytes + begin)
        *mark = (ColumnMark){text.bytes + begin, begin, 0};
    mark->character += count_columns(text, mark->offset, offset);
    mark->character -= count_columns(text, offset, mark->offset);
    mark->offset = offset;
    return json_pack("{sIsI}", "line", (json_int_t)line - 1, "character",
                     (json_int_t)mark->character);
}

size_t count_line(LineCounter *counter, size_t offset)
{
    for (; counter->offset < offset; counter->offset++) {
        if (ends_line(counter->text, counter->offset)) {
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

json_t *position_at(TextView text, size_t offset)
{
    return count_position(&(LineCounter){.text = text}, offset);
}

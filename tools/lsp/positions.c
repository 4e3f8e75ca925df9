/* Converts between byte offsets and the protocol's positions. */
#include "tools/lsp/positions.h"

#include <string.h>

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

json_t *position_at(TextView text, size_t offset)
{
    size_t line = 1, line_begin = 0;
    for (size_t at = 0; at < offset; at++) {
        if (ends_line(text, at)) {
            line++;
            line_begin = at + 1;
        }
    }
    return position_in_line(text, &(ColumnMark){0}, offset, line, offset - line_begin + 1);
}

size_t byte_order_mark_length(const char *text)
{
    return strncmp(text, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
}

json_t *text_to_json(const char *string)
{
    json_t *json = json_string(string);
    if (json)
        return json;
    Buffer valid = {0};
    while (*string) {
        size_t length = unicode_length(string);
        buffer_append(&valid, length ? string : "\xEF\xBF\xBD", length ? length : 3);
        string += length ? length : 1;
    }
    json = json_stringn(valid.bytes, valid.size);
    buffer_free(&valid);
    return json;
}

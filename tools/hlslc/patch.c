/* Applies edits to a file's bytes, and prints the difference. */
#include "tools/hlslc/patch.h"

#include <stdbool.h>
#include <string.h>

#include "tools/common/unicode.h"

enum { CONTEXT_LINES = 3 };

/* Walks a file's code units, and counts the bytes that they take as UTF-8. */
typedef struct UnitReader {
    const unsigned char *bytes;
    size_t size, position;
    unsigned width;
    bool is_big_endian;
    uint32_t offset;
} UnitReader;

/* Tells encodings apart as the library does, and starts after any byte-order mark. */
static UnitReader open_units(const Buffer *saved)
{
    const unsigned char *b = (const unsigned char *)saved->bytes;
    size_t size = saved->size;
    if (size >= 3 && memcmp(b, "\xEF\xBB\xBF", 3) == 0)
        return (UnitReader){b, size, 3, 1, false, 0};
    if (size >= 2 && (memcmp(b, "\xFF\xFE", 2) == 0 || memcmp(b, "\xFE\xFF", 2) == 0))
        return (UnitReader){b, size, 2, 2, b[0] == 0xFE, 0};
    if (size >= 4 && !b[0] != !b[1] && !b[0] == !b[2] && !b[1] == !b[3])
        return (UnitReader){b, size, 0, 2, b[0] == 0, 0};
    return (UnitReader){b, size, 0, 1, false, 0};
}

static uint32_t take_unit(UnitReader *reader)
{
    const unsigned char *unit = reader->bytes + reader->position;
    reader->position += reader->width;
    return reader->width == 1
               ? *unit
               : (uint32_t)unit[!reader->is_big_endian] << 8 | unit[reader->is_big_endian];
}

static bool has_unit(const UnitReader *reader)
{
    return reader->position + reader->width <= reader->size;
}

/* Reads a byte, or a character of UTF-16, and returns its length as UTF-8. */
static unsigned take_utf8(UnitReader *reader, unsigned char utf8[4])
{
    static const unsigned char leads[] = {0, 0xC0, 0xE0, 0xF0};
    uint32_t code = take_unit(reader);
    UnitReader ahead = *reader;
    if (code >> 10 == 0xD800 >> 10 && has_unit(&ahead)) {
        uint32_t low = take_unit(&ahead);
        if (low >> 10 == 0xDC00 >> 10) {
            code = 0x10000 + ((code & 0x3FF) << 10 | (low & 0x3FF));
            *reader = ahead;
        }
    }
    unsigned tails = reader->width == 1 ? 0 : (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    utf8[0] = (unsigned char)(leads[tails] | code >> 6 * tails);
    for (unsigned i = 1; i <= tails; i++)
        utf8[i] = (unsigned char)(0x80 | (code >> 6 * (tails - i) & 0x3F));
    reader->offset += tails + 1;
    return tails + 1;
}

/* Returns the last byte passed over, or 0. */
static unsigned char skip_to_offset(UnitReader *reader, uint32_t offset)
{
    unsigned char utf8[4] = {0};
    while (reader->offset < offset && has_unit(reader))
        take_utf8(reader, utf8);
    return utf8[0];
}

static void append_ascii(Buffer *result, const UnitReader *encoding, const char *text)
{
    for (; *text; text++) {
        char unit[2] = {0};
        unit[encoding->is_big_endian] = *text;
        buffer_append(result, unit, encoding->width);
    }
}

static bool is_letter(unsigned char byte)
{
    return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
}

void patch_apply(Buffer *result, const Buffer *saved, const Splice *splices, size_t count)
{
    UnitReader reader = open_units(saved);
    size_t copied = 0;
    for (const Splice *splice = splices; splice < splices + count; splice++) {
        unsigned char previous = skip_to_offset(&reader, splice->offset);
        buffer_append(result, saved->bytes + copied, reader.position - copied);
        /* As in `return(a)?b:c`. */
        if (is_letter(previous) && is_letter((unsigned char)*splice->text))
            append_ascii(result, &reader, " ");
        append_ascii(result, &reader, splice->text);
        skip_to_offset(&reader, splice->end_offset);
        copied = reader.position;
    }
    buffer_append(result, saved->bytes + copied, saved->size - copied);
}

/* Diffs */

static Buffer as_utf8(const Buffer *saved)
{
    Buffer text = {0};
    UnitReader reader = open_units(saved);
    buffer_append(&text, saved->bytes, reader.width == 1 ? saved->size : 0);
    for (unsigned char utf8[4]; reader.width == 2 && has_unit(&reader);) {
        unsigned length = take_utf8(&reader, utf8);
        buffer_append(&text, utf8, length);
    }
    return text;
}

/* The same line in the old and the new text. */
typedef struct LinePair {
    const char *starts[2], *limits[2];
    size_t number;
} LinePair;

static size_t line_size(const LinePair *line, int side)
{
    size_t rest = (size_t)(line->limits[side] - line->starts[side]);
    const char *end = memchr(line->starts[side], '\n', rest);
    return end ? (size_t)(end + 1 - line->starts[side]) : rest;
}

static bool is_changed(const LinePair *line)
{
    return line_size(line, 0) != line_size(line, 1) ||
           memcmp(line->starts[0], line->starts[1], line_size(line, 0)) != 0;
}

static void next_line(LinePair *line)
{
    for (int side = 0; side < 2; side++)
        line->starts[side] += line_size(line, side);
    line->number++;
}

static void print_line(Buffer *output, const char *sign, const LinePair *line, int side)
{
    buffer_append_string(output, sign);
    buffer_append(output, line->starts[side], line_size(line, side));
    if (output->bytes[output->size - 1] != '\n')
        buffer_append_string(output, "\n\\ No newline at end of file\n");
}

/* Prints from `line` up to line number `end`, and leaves `line` there. */
static void print_hunk(Buffer *output, LinePair *line, size_t end)
{
    size_t first = line->number;
    buffer_format(output, "@@ -%zu,%zu +%zu,%zu @@\n", first, end - first, first, end - first);
    while (line->number < end) {
        LinePair added = *line;
        for (; line->number < end && is_changed(line); next_line(line))
            print_line(output, "-", line, 0);
        for (; added.number < line->number; next_line(&added))
            print_line(output, "+", &added, 1);
        if (line->number < end) {
            print_line(output, " ", line, 0);
            next_line(line);
        }
    }
}

/* From a changed line, moves past the changes whose contexts touch. Returns where they end. */
static size_t find_hunk_end(LinePair line)
{
    size_t last_change = line.number;
    for (; line_size(&line, 0) && line.number <= last_change + 2 * CONTEXT_LINES + 1;
         next_line(&line))
        last_change = is_changed(&line) ? line.number : last_change;
    size_t end = last_change + CONTEXT_LINES + 1;
    return end < line.number ? end : line.number;
}

void patch_print_diff(Buffer *output, const char *path, const Buffer *before, const Buffer *after)
{
    Buffer old = as_utf8(before), new = as_utf8(after);
    for (int side = 0; side < 2; side++) {
        buffer_append_string(output, side ? "+++ " : "--- ");
        unicode_append_printable(output, path, "");
        buffer_append_string(output, "\t\n");
    }
    LinePair line = {{old.bytes, new.bytes}, {old.bytes + old.size, new.bytes + new.size}, 1};
    LinePair context = line;
    while (line_size(&line, 0)) {
        if (is_changed(&line)) {
            print_hunk(output, &context, find_hunk_end(line));
            line = context;
            continue;
        }
        next_line(&line);
        if (line.number - context.number > CONTEXT_LINES)
            next_line(&context);
    }
    buffer_free(&old);
    buffer_free(&new);
}

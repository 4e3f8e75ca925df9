/* Skips comments, line splices and the groups that #if leaves out. */
#include "lexer/trivia.h"

#include "lexer/byte_vector.h"
#include "lexer/stray.h"

/* Returns the first of four bytes, or of NUL. */
static inline const char *find_any_byte(const char *cursor, char a, char b, char c, char d)
{
#if HAVE_BYTE_VECTORS
    for (;; cursor += sizeof(__m128i)) {
        __m128i bytes = byte_vector_load(cursor);
        __m128i hits =
            _mm_or_si128(_mm_or_si128(byte_vector_equal(bytes, a), byte_vector_equal(bytes, b)),
                         _mm_or_si128(byte_vector_equal(bytes, c), byte_vector_equal(bytes, d)));
        unsigned mask = byte_vector_mask(_mm_or_si128(hits, byte_vector_equal(bytes, '\0')));
        if (mask)
            return cursor + __builtin_ctz(mask);
    }
#else
    const char bytes[] = {a, b, c, d, '\0'};
    return cursor + strcspn(cursor, bytes);
#endif
}

static const char *skip_newline(const char *newline)
{
    return newline + 1 + (newline[0] == '\r' && newline[1] == '\n');
}

const char *trivia_skip_splices(const char *cursor)
{
    while (*cursor == '\\') {
        const char *after = cursor + 1;
        while (is_blank_byte(*after))
            after++;
        if (!is_newline_byte(*after))
            break;
        cursor = skip_newline(after);
    }
    return cursor;
}

/* Returns the backslash, not before `floor`, that splices the line end at `newline`; or NULL. */
static const char *find_splice_before(const char *floor, const char *newline)
{
    if (newline > floor && newline[0] == '\n' && newline[-1] == '\r')
        newline--;
    while (newline > floor && is_blank_byte(newline[-1]))
        newline--;
    return newline > floor && newline[-1] == '\\' ? newline - 1 : NULL;
}

/* In Shift-JIS the second byte of a character may equal a backslash, which then splices nothing. */
static COLD bool is_shift_jis_trail(const char *line, const char *backslash)
{
    const char *cursor = line;
    uint32_t code_point, length;
    while (cursor < backslash && (length = utf8_decode(cursor, backslash, &code_point)))
        cursor += length;
    if (cursor == backslash)
        return false;
    for (cursor = line; cursor < backslash;) {
        uint8_t byte = (uint8_t)*cursor;
        cursor += (byte >= 0x81 && byte <= 0x9F) || (byte >= 0xE0 && byte <= 0xFC) ? 2 : 1;
    }
    return cursor > backslash;
}

const char *trivia_line_end(const Scanner *scanner, const char *cursor)
{
    for (;;) {
        const char *stop = find_any_byte(cursor, '\n', '\r', 0, 0);
        if (*stop) {
            const char *backslash = find_splice_before(cursor, stop);
            if (!backslash || is_shift_jis_trail(cursor, backslash))
                return stop;
        } else if (stop == scanner->end) {
            return stop;
        }
        cursor = skip_newline(stop);
    }
}

const char *trivia_block_comment_end(const Scanner *scanner, const char *cursor)
{
    const char *inside = cursor;
    for (; (cursor = memchr(cursor, '/', (size_t)(scanner->end - cursor))); cursor++) {
        const char *after_star = cursor;
        while (after_star && after_star > inside && is_newline_byte(after_star[-1]))
            after_star = find_splice_before(inside, after_star - 1);
        if (after_star && after_star > inside && after_star[-1] == '*')
            return cursor + 1;
    }
    return NULL;
}

void trivia_report_open_comment(const Scanner *scanner, const char *opening)
{
    if (scanner->begin)
        diag_error(scanner->ctx, scanner_span(scanner, opening, opening + 2), DIAG_BAD_CHARACTER,
                   "this comment has no closing '*/'");
}

/* Returns `slash` itself if it opens no comment, and NULL if the comment is never closed. */
static const char *skip_comment(const Scanner *scanner, const char *slash)
{
    const char *second = trivia_skip_splices(slash + 1);
    if (*second == '/')
        return trivia_line_end(scanner, second + 1);
    return *second == '*' ? trivia_block_comment_end(scanner, second + 1) : slash;
}

static COLD const char *skip_and_report_wide_space(const Scanner *scanner, const char *cursor)
{
    const char *after = scanner_skip_wide_space(cursor);
    if (after != cursor)
        stray_report_space(scanner, cursor, after);
    return after;
}

const char *trivia_skip(const Scanner *scanner)
{
    for (const char *cursor = scanner->cursor;;) {
        while (is_blank_byte(*cursor) || (is_newline_byte(*cursor) && !scanner->in_directive))
            cursor++;
        const char *after = *cursor == '/'    ? skip_comment(scanner, cursor)
                            : *cursor == '\\' ? trivia_skip_splices(cursor)
                            : *cursor & 0x80  ? skip_and_report_wide_space(scanner, cursor)
                                              : cursor;
        if (!after || after == cursor)
            return cursor;
        cursor = after;
    }
}

/* A quote that is not closed runs to the end of its line. */
static const char *skip_quoted(const char *cursor)
{
    char quote = *cursor++;
    for (;;) {
        cursor = find_any_byte(cursor, quote, '\\', '\n', '\r');
        if (*cursor != '\\')
            return cursor + (*cursor == quote);
        const char *after = trivia_skip_splices(cursor);
        if (after == cursor) {
            after = trivia_skip_splices(cursor + 1);
            after += *after && !is_newline_byte(*after);
        }
        cursor = after;
    }
}

/* Returns the start of the space that is not ASCII and ends at `end`; or NULL. */
static COLD const char *find_wide_space_before(const char *floor, const char *end)
{
    for (ptrdiff_t length = 3; length; length--) {
        if (length <= end - floor && scanner_skip_wide_space(end - length) == end)
            return end - length;
    }
    return NULL;
}

/* Looks back as far as `floor`, for which the answer is known. */
static bool starts_line(const char *cursor, const char *floor, bool floor_starts_line)
{
    for (;;) {
        while (cursor > floor && is_blank_byte(cursor[-1]))
            cursor--;
        if (cursor == floor)
            return floor_starts_line;
        bool follows_newline = is_newline_byte(cursor[-1]);
        cursor = follows_newline     ? find_splice_before(floor, cursor - 1)
                 : cursor[-1] & 0x80 ? find_wide_space_before(floor, cursor)
                                     : NULL;
        if (!cursor)
            return follows_newline;
    }
}

const char *trivia_find_directive(const Scanner *scanner)
{
    const char *cursor = scanner->cursor, *floor = cursor;
    bool floor_starts_line = false;
    for (;;) {
        cursor = find_any_byte(cursor, '#', '/', '"', '\'');
        if (cursor == scanner->end ||
            (*cursor == '#' && starts_line(cursor, floor, floor_starts_line)))
            return cursor;
        if (*cursor == '"' || *cursor == '\'') {
            cursor = skip_quoted(cursor);
            continue;
        }
        const char *after = *cursor == '/' ? skip_comment(scanner, cursor) : cursor;
        if (!after) {
            trivia_report_open_comment(scanner, cursor);
            return scanner->end;
        }
        if (after == cursor) {
            cursor++;
        } else {
            floor_starts_line =
                !is_newline_byte(*after) && starts_line(cursor, floor, floor_starts_line);
            cursor = floor = after;
        }
    }
}

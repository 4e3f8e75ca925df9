/* The comment that documents a declaration. */
#include "driver/query/query.h"

enum { MOST_COMMENT_LINES = 24 };

static bool starts_comment(const char *at)
{
    return at[0] == '/' && (at[1] == '/' || at[1] == '*');
}

/* Leaves out the marks around each line, those of Doxygen too, and lines that are only marks. */
static void append_comment(Query *query, Text *text, const char *begin, const char *end)
{
    for (uint32_t count = 0; begin < end && count < MOST_COMMENT_LINES;) {
        const char *line_end = begin + strcspn(begin, "\r\n");
        line_end = line_end < end ? line_end : end;
        const char *first = begin + strspn(begin, " \t"), *last = line_end;
        if (last - first >= 2 && last[-2] == '*' && last[-1] == '/') {
            for (last--; last > first && strchr("* \t", last[-1]);)
                last--;
        }
        size_t marks = strspn(first, "/*");
        first += marks ? marks + strspn(first + marks, "!<") : 0;
        first += strspn(first, " \t");
        if (first < last) {
            text_format(query->ctx, text, "%.*s\n", (int)(last - first), first);
            count++;
        }
        begin = line_end + 1;
    }
}

static uint32_t line_begin_at(const char *source, uint32_t at)
{
    while (at && source[at - 1] != '\n')
        at--;
    return at;
}

static uint32_t first_in_line(const char *source, uint32_t at)
{
    at = line_begin_at(source, at);
    return at + (uint32_t)strspn(source + at, " \t");
}

/* A block comment counts only if it ends the line: any other is about a parameter or the like. */
static bool append_trailing_comment(Query *query, Text *text, FileRange definition)
{
    const char *source = definition.file->text;
    for (uint32_t at = definition.end; !strchr("\r\n", source[at]);) {
        uint32_t end =
            min_u32(cursor_skip_comment_or_string(definition.file, at), definition.file->size);
        bool ends_line =
            source[at + 1] == '/' || strchr("\r\n", source[end + strspn(source + end, " \t")]);
        if (starts_comment(source + at) && ends_line) {
            append_comment(query, text, source + at, source + end);
            return true;
        }
        if (end > at && strchr("\r\n", source[end - 1]))
            break;
        at = end > at ? end : at + 1;
    }
    return false;
}

/* Where the comment starts that fills the line which ends at `end`, or else `end`. */
static uint32_t comment_before(const char *source, uint32_t end)
{
    uint32_t begin = first_in_line(source, end - 1);
    if (source[begin] == '/' && source[begin + 1] == '/')
        return begin;
    if (end < 4 || source[end - 2] != '*' || source[end - 1] != '/')
        return end;
    for (begin = end - 4; begin && !(source[begin] == '/' && source[begin + 1] == '*');)
        begin--;
    return starts_comment(source + begin) && begin == first_in_line(source, begin) ? begin : end;
}

/* The end of the text in the line above, or 0 if that is blank. */
static uint32_t end_of_line_above(const char *source, uint32_t at)
{
    at = line_begin_at(source, at);
    uint32_t end = cursor_skip_blanks_back(source, at);
    return at && end > line_begin_at(source, at - 1) ? end : 0;
}

void remark_from_comment(Query *query, Text *text, FileRange definition)
{
    if (!definition.file || append_trailing_comment(query, text, definition))
        return;
    const char *source = definition.file->text;
    uint32_t line_begin = line_begin_at(source, definition.begin);
    /* What is above `struct S { int a; };` is about the struct. */
    if (memchr(source + line_begin, '{', definition.begin - line_begin))
        return;
    uint32_t end = end_of_line_above(source, definition.begin);
    for (; end && comment_before(source, end) == end; end = end_of_line_above(source, end - 1)) {
        const char *line = source + first_in_line(source, end - 1);
        bool is_head = line[0] == '[' || strncmp(line, "template", strlen("template")) == 0;
        if (!is_head || source[end - 1] == ';' || source[end - 1] == '}')
            return;
    }
    if (!end)
        return;
    uint32_t begin = comment_before(source, end);
    for (uint32_t above; source[begin + 1] == '/' && (above = end_of_line_above(source, begin));) {
        uint32_t first = first_in_line(source, above - 1);
        if (source[first] != '/' || source[first + 1] != '/')
            break;
        begin = first;
    }
    append_comment(query, text, source + begin, source + end);
}

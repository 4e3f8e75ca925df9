/* Reads the text up to the cursor. Code that is being typed seldom parses, so the syntax tree
 * cannot say which call is open or what a colon is for. */
#include "driver/query/query.h"

typedef struct OpenBracket {
    uint32_t callee_end; /* 0 unless it opens a call */
    uint32_t commas;
    bool is_attribute;
} OpenBracket;

typedef struct CursorReader {
    const Query *query;
    Cursor cursor;
    ARRAY(OpenBracket) brackets; /* since the last `;` or brace */
    uint32_t awaited_colons;     /* by `?`, `case`, `default` and a struct's head */
    uint32_t name_end;           /* of a name that a `(` would now call */
    uint32_t template_name_end;  /* of the name before the last `<` */
    bool starts_line;
} CursorReader;

static bool is_word_byte(char c)
{
    return (c >= '0' && c <= '9') || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || c == '_';
}

static bool is_white_space(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

uint32_t cursor_skip_blanks_back(const char *text, uint32_t offset)
{
    while (offset && is_white_space(text[offset - 1]))
        offset--;
    return offset;
}

static uint32_t word_begin_before(const char *text, uint32_t end)
{
    while (end && is_word_byte(text[end - 1]))
        end--;
    return end;
}

uint32_t cursor_word_end(const char *text, uint32_t at)
{
    while (is_word_byte(text[at]))
        at++;
    return at;
}

Name *cursor_word_before(const Query *query, uint32_t end)
{
    uint32_t begin = word_begin_before(query->file->text, end);
    return name_intern(query->ctx, query->file->text + begin, end - begin);
}

uint32_t cursor_skip_comment_or_string(const SourceFile *file, uint32_t at)
{
    const char *text = file->text;
    if (text[at] == '/' && text[at + 1] == '*') {
        for (at += 2; at < file->size && !(text[at] == '*' && text[at + 1] == '/');)
            at++;
        return at + 2;
    }
    bool is_string = text[at] == '"';
    if (!is_string && !(text[at] == '/' && text[at + 1] == '/'))
        return at;
    for (at++; at < file->size && text[at] != '\n' && text[at] != '\r'; at++) {
        if (is_string && text[at] == '"')
            break;
        at += is_string && text[at] == '\\';
    }
    return at + 1;
}

static uint32_t read_cursor_word(CursorReader *reader, uint32_t at)
{
    static const char colon_takers[][8] = {"case", "default", "struct", "class", "enum"};
    const char *text = reader->query->file->text;
    uint32_t end = cursor_word_end(text, at);
    for (size_t i = 0; i < COUNT_OF(colon_takers); i++) {
        if (strlen(colon_takers[i]) == end - at && !memcmp(colon_takers[i], text + at, end - at))
            reader->awaited_colons++;
    }
    reader->name_end = end;
    return end;
}

static uint32_t read_cursor_punctuator(CursorReader *reader, uint32_t at)
{
    const char *text = reader->query->file->text;
    OpenBracket *open = reader->brackets.count ? &ARRAY_LAST(&reader->brackets) : NULL;
    uint32_t name_end = reader->name_end;
    reader->name_end = 0;
    switch (text[at]) {
    case '#': reader->cursor.is_in_directive |= reader->starts_line; break;
    case '(':
        ARRAY_PUSH(reader->query->ctx, &reader->brackets, (OpenBracket){name_end, 0, false});
        break;
    case '[': {
        bool is_attribute =
            reader->starts_line || text[at + 1] == '[' || (open && open->is_attribute);
        ARRAY_PUSH(reader->query->ctx, &reader->brackets, (OpenBracket){0, 0, is_attribute});
        break;
    }
    case ')':
    case ']': reader->brackets.count -= open != NULL; break;
    case ',':
        if (open)
            open->commas++;
        break;
    case '<': reader->template_name_end = name_end; break;
    case '>':
        reader->name_end = text[at + 1] == '(' && !is_white_space(text[at - (at > 0)])
                               ? reader->template_name_end
                               : 0;
        break;
    case '?': reader->awaited_colons++; break;
    case ':':
        if (text[at + 1] == ':')
            return at + 2;
        reader->cursor.follows_semantic_colon = !reader->awaited_colons;
        reader->awaited_colons -= reader->awaited_colons > 0;
        break;
    case ';':
    case '{':
    case '}':
        reader->brackets.count = reader->awaited_colons = reader->template_name_end = 0;
        break;
    default: break;
    }
    return at + 1;
}

static void note_line_end(CursorReader *reader, uint32_t at)
{
    const char *text = reader->query->file->text;
    if (text[at] != '\n' && text[at] != '\r')
        return;
    uint32_t end = at - (at && text[at] == '\n' && text[at - 1] == '\r');
    if (end && text[end - 1] == '\\')
        return;
    reader->starts_line = true;
    reader->cursor.is_in_directive = false;
}

Cursor cursor_read(const Query *query)
{
    const char *text = query->file->text;
    CursorReader reader = {.query = query, .starts_line = true};
    Cursor *cursor = &reader.cursor;
    cursor->word_begin = word_begin_before(text, query->offset);
    for (uint32_t at = 0; at < cursor->word_begin;) {
        uint32_t next = cursor_skip_comment_or_string(query->file, at);
        if (next > at) {
            cursor->is_in_comment = next > cursor->word_begin;
            note_line_end(&reader, next - 1);
            at = next;
        } else if (is_white_space(text[at])) {
            note_line_end(&reader, at++);
        } else {
            cursor->follows_semantic_colon = false;
            at = is_word_byte(text[at]) ? read_cursor_word(&reader, at)
                                        : read_cursor_punctuator(&reader, at);
            cursor->previous_end = at;
            reader.starts_line = false;
        }
    }
    cursor->is_in_attribute = reader.brackets.count && ARRAY_LAST(&reader.brackets).is_attribute;
    for (uint32_t i = reader.brackets.count; i-- && !cursor->callee_end;) {
        cursor->callee_end = reader.brackets.items[i].callee_end;
        cursor->argument = reader.brackets.items[i].commas;
    }
    return *cursor;
}

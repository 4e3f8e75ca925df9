/* Prints a diagnostic with its source line, its marks and its notes. */
#include "base/render.h"

#include "base/context.h"

enum {
    EXCERPT_BYTES_BEFORE = 100,
    EXCERPT_BYTES = 200,
    EXCERPT_TAB_WIDTH = 4,
    ORIGIN_STEPS_SHOWN = 12,
};

#define STYLE_BOLD "\033[1m"
#define STYLE_ERROR "\033[1;31m"
#define STYLE_CARET "\033[1;32m"
#define STYLE_WARNING "\033[1;35m"
#define STYLE_NOTE "\033[1;36m"
#define STYLE_PLAIN "\033[0m"

typedef struct Renderer {
    Context *ctx;
    Text *output;
    bool colour;
} Renderer;

/* The shown part of a source line, and the screen column of each of its bytes. */
typedef struct SourceExcerpt {
    uint32_t begin, end;
    uint16_t columns[EXCERPT_BYTES + 1];
} SourceExcerpt;

/* Controls, and the marks that reorder or break lines. */
static bool is_unprintable(uint32_t c)
{
    return c < ' ' || (c >= 0x7F && c < 0xA0) || (c >= 0x200B && c <= 0x200F) ||
           (c >= 0x2028 && c <= 0x202E) || (c >= 0x2060 && c <= 0x2069) || c == 0xFEFF;
}

static bool is_double_width(uint32_t c)
{
    return (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60) || c >= 0x1F300;
}

/* Appends the character at `*cursor`, steps over it, and returns its width on the screen. */
static uint32_t render_character(Context *ctx, Text *output, const char **cursor, const char *end)
{
    uint32_t code_point, count_before = output->count;
    const char *character = *cursor;
    uint32_t length = utf8_decode(character, end, &code_point);
    *cursor += max_u32(length, 1);
    if (!length) {
        text_format(ctx, output, "<%02X>", (uint8_t)*character);
    } else if (is_unprintable(code_point)) {
        text_format(ctx, output, "<U+%04X>", code_point);
    } else {
        text_append(ctx, output, character, length);
        return is_double_width(code_point) ? 2 : 1;
    }
    return output->count - count_before;
}

void render_printable(Context *ctx, Text *output, const char *bytes, size_t length)
{
    for (const char *end = bytes + length; bytes < end;)
        render_character(ctx, output, &bytes, end);
}

static void render_string(Renderer *r, const char *string)
{
    render_printable(r->ctx, r->output, string, strlen(string));
}

static void render_style(Renderer *r, const char *style)
{
    if (r->colour)
        text_append_string(r->ctx, r->output, style);
}

static void render_repeated(Renderer *r, char c, uint32_t count)
{
    while (count--)
        ARRAY_PUSH(r->ctx, r->output, c);
}

static void render_line_end(Renderer *r)
{
    render_style(r, STYLE_PLAIN);
    ARRAY_PUSH(r->ctx, r->output, '\n');
}

static bool ends_source_line(const SourceFile *file, uint32_t index)
{
    return index == file->size || file->text[index] == '\n' || file->text[index] == '\r';
}

static void render_source_line(Renderer *r, const SourceFile *file, uint32_t caret,
                               SourceExcerpt *excerpt)
{
    uint32_t begin = caret, end = caret, column = 0;
    while (begin && caret - begin < EXCERPT_BYTES_BEFORE && !ends_source_line(file, begin - 1))
        begin--;
    while (end - begin < EXCERPT_BYTES && !ends_source_line(file, end))
        end++;
    if (begin && !ends_source_line(file, begin - 1)) {
        column = 3;
        render_repeated(r, '.', column);
    }
    for (const char *cursor = file->text + begin; cursor < file->text + end;) {
        const char *character = cursor;
        uint32_t width = EXCERPT_TAB_WIDTH - column % EXCERPT_TAB_WIDTH;
        if (*cursor == '\t') {
            render_repeated(r, ' ', width);
            cursor++;
        } else {
            width = render_character(r->ctx, r->output, &cursor, file->text + end);
        }
        for (; character < cursor; character++)
            excerpt->columns[character - file->text - begin] = (uint16_t)column;
        column += width;
    }
    excerpt->begin = begin;
    excerpt->end = end;
    excerpt->columns[end - begin] = (uint16_t)column;
    render_repeated(r, '.', ends_source_line(file, end) ? 0 : 3);
    ARRAY_PUSH(r->ctx, r->output, '\n');
}

static uint32_t excerpt_column(const SourceExcerpt *excerpt, uint32_t index)
{
    return excerpt->columns[min_u32(index, excerpt->end) - excerpt->begin];
}

/* Writes each replacement under the text that it replaces. */
static void render_edits(Renderer *r, const Diag *diag, const SourceFile *file,
                         const SourceExcerpt *excerpt)
{
    uint32_t column = 0;
    for (uint32_t i = 0; i < diag->edits.count; i++) {
        const DiagEdit *edit = &diag->edits.items[i];
        FileRange range = source_spelling(r->ctx, edit->span);
        if (range.file != file || range.begin < excerpt->begin || range.begin > excerpt->end ||
            !*edit->replacement)
            continue;
        uint32_t start = max_u32(column, excerpt_column(excerpt, range.begin));
        render_repeated(r, ' ', start - column);
        render_style(r, STYLE_CARET);
        render_string(r, edit->replacement);
        column = start + (uint32_t)strlen(edit->replacement);
    }
    if (column)
        render_line_end(r);
}

static void render_excerpt(Renderer *r, Span span, const Diag *edits_of)
{
    FileRange range = source_range(r->ctx, span);
    if (!range.file)
        return;
    SourceExcerpt excerpt = {0};
    render_source_line(r, range.file, range.begin, &excerpt);
    uint32_t first = excerpt_column(&excerpt, range.begin);
    uint32_t last = excerpt_column(&excerpt, range.end);
    render_repeated(r, ' ', first);
    render_style(r, STYLE_CARET);
    render_repeated(r, '^', 1);
    render_repeated(r, '~', last > first ? last - first - 1 : 0);
    render_line_end(r);
    if (edits_of)
        render_edits(r, edits_of, range.file, &excerpt);
}

static void render_heading(Renderer *r, Span span, const char *style, const char *severity)
{
    Position position = source_position(r->ctx, span.begin);
    render_style(r, STYLE_BOLD);
    render_string(r, position.file ? position.path : "hlslc");
    if (position.file)
        text_format(r->ctx, r->output, ":%u:%u", position.line, position.column);
    render_string(r, ": ");
    render_style(r, style);
    text_format(r->ctx, r->output, "%s: ", severity);
    render_style(r, STYLE_PLAIN);
}

static void add_macro_notes(Context *ctx, Diag *diag)
{
    Span span = diag->span;
    for (uint32_t step = 0; step < ORIGIN_STEPS_SHOWN; step++) {
        const Expansion *expansion = source_expansion_at(ctx, span.begin);
        if (!expansion)
            return;
        if (!source_spelling(ctx, span).file)
            span.end = span.begin;
        uint32_t shift = expansion->begin - expansion->body_begin;
        diag_note(ctx, diag, (Span){span.begin - shift, span.end - shift}, "expanded from macro %N",
                  expansion->macro);
        span = expansion->use;
    }
}

static void add_include_notes(Context *ctx, Diag *diag)
{
    const SourceFile *file = source_range(ctx, diag->span).file;
    for (uint32_t step = 0; step < ORIGIN_STEPS_SHOWN && file && file->included_from.begin;
         step++) {
        diag_note(ctx, diag, file->included_from, "'%s' is included from here", file->path);
        file = source_range(ctx, file->included_from).file;
    }
}

Diag diag_with_origins(Context *ctx, const Diag *diag)
{
    Diag copy = *diag;
    copy.notes.count = copy.notes.capacity = 0;
    add_macro_notes(ctx, &copy);
    for (uint32_t i = 0; i < diag->notes.count; i++)
        ARRAY_PUSH(ctx, &copy.notes, diag->notes.items[i]);
    add_include_notes(ctx, &copy);
    return copy;
}

void diag_render(Context *ctx, Text *output, const Diag *diag, bool colour)
{
    Renderer r = {ctx, output, colour};
    render_heading(&r, diag->span, diag->is_error ? STYLE_ERROR : STYLE_WARNING,
                   diag->is_error ? "error" : "warning");
    render_style(&r, STYLE_BOLD);
    render_string(&r, diag->message);
    if (diag_is_warning_code(diag->code))
        text_format(ctx, output, " [%s-W%s]", diag->is_error ? "-Werror," : "",
                    diag_code_name(diag->code));
    render_line_end(&r);
    render_excerpt(&r, diag->span, diag);

    Diag whole = diag_with_origins(ctx, diag);
    for (uint32_t i = 0; i < whole.notes.count; i++) {
        const DiagNote *note = &whole.notes.items[i];
        render_heading(&r, note->span.begin ? note->span : diag->span, STYLE_NOTE, "note");
        render_string(&r, note->message);
        ARRAY_PUSH(ctx, output, '\n');
        if (note->span.begin != diag->span.begin || note->span.end != diag->span.end)
            render_excerpt(&r, note->span, NULL);
    }
}

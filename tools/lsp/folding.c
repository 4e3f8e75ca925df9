/* Folding ranges. They come from the text alone, so code that #if leaves out folds too. */
#include "tools/lsp/lexing.h"
#include "tools/lsp/server.h"

/* Lines of one sort that follow one another. */
typedef struct LineRun {
    json_int_t first, last;
} LineRun;

typedef struct Folding {
    LineCounter lines;
    json_t *ranges;
    json_t *braces, *regions; /* the lines on which those that are open began */
    json_t *branches; /* of each open #if: the line of its branch, and the braces open before it */
    LineRun comments, includes;
} Folding;

static json_int_t line_of(Folding *folding, const char *at)
{
    return (json_int_t)count_line(&folding->lines, (size_t)(at - folding->lines.text.bytes));
}

static void add_fold(Folding *folding, json_int_t first, json_int_t last, const char *kind)
{
    if (first >= 0 && first < last)
        json_array_append_new(folding->ranges, json_pack("{sIsIss*}", "startLine", first, "endLine",
                                                         last, "kind", kind));
}

static void extend_run(Folding *folding, LineRun *run, json_int_t line, const char *kind)
{
    if (run->first < 0 || line != run->last + 1) {
        add_fold(folding, run->first, run->last, kind);
        run->first = line;
    }
    run->last = line;
}

/* Returns -1 if the stack is empty. */
static json_int_t pop_line(json_t *stack)
{
    size_t top = json_array_size(stack) - 1;
    json_int_t line = json_array_size(stack) ? json_integer_value(json_array_get(stack, top)) : -1;
    json_array_remove(stack, top);
    return line;
}

/* Between two lexemes there are only blanks, comments and strings. */
static void fold_comments(Folding *folding, const char *at, const char *end)
{
    while (at < end && (at = memchr(at, '/', (size_t)(end - at)))) {
        const char *close = at[1] == '*' ? strstr(at + 2, "*/") : NULL;
        if (close && close < end) {
            json_int_t first = line_of(folding, at);
            add_fold(folding, first, line_of(folding, close), "comment");
            at = close + 2;
            continue;
        }
        const char *line = line_start(folding->lines.text.bytes, at);
        if (at[1] == '/' && line + strspn(line, " \t") == at)
            extend_run(folding, &folding->comments, line_of(folding, at), "comment");
        at += strcspn(at, "\r\n");
    }
}

/* Each branch starts with the braces that were open at the #if, as only one of them is compiled. */
static void fold_branch(Folding *folding, Lexeme word, json_int_t line)
{
    enum { DEEPEST_BRACES_KEPT = 256 };
    if (starts_with(word.text, "if")) {
        json_t *open = json_array_size(folding->braces) <= DEEPEST_BRACES_KEPT
                           ? json_copy(folding->braces)
                           : NULL;
        json_array_append_new(folding->branches, json_pack("[Io?]", line, open));
        return;
    }
    size_t top = json_array_size(folding->branches) - 1;
    json_t *branch = json_array_get(folding->branches, top);
    if (!branch)
        return;
    add_fold(folding, json_integer_value(json_array_get(branch, 0)), line - 1, NULL);
    if (lexeme_is(word, "endif")) {
        json_array_remove(folding->branches, top);
        return;
    }
    json_array_set_new(branch, 0, json_integer(line));
    if (json_is_array(json_array_get(branch, 1))) {
        json_decref(folding->braces);
        folding->braces = json_copy(json_array_get(branch, 1));
    }
}

/* Returns its last lexeme. */
static Lexeme fold_directive(Folding *folding, Lexeme hash)
{
    const char *end = directive_end(hash.text);
    Lexeme word = lexeme_after(hash);
    json_int_t line = line_of(folding, hash.text);
    if (word.text >= end)
        return hash;
    if (lexeme_is(word, "include"))
        extend_run(folding, &folding->includes, line, "imports");
    else if (lexeme_is(word, "define"))
        add_fold(folding, line, line_of(folding, end), NULL);
    else if (lexeme_is(word, "pragma") && lexeme_is(lexeme_after(word), "region"))
        json_array_append_new(folding->regions, json_integer(line));
    else if (lexeme_is(word, "pragma") && lexeme_is(lexeme_after(word), "endregion"))
        add_fold(folding, pop_line(folding->regions), line, "region");
    else if (starts_with(word.text, "if") || starts_with(word.text, "el") ||
             lexeme_is(word, "endif"))
        fold_branch(folding, word, line);
    return last_lexeme_before(word, end);
}

/* The closing brace stays in view. An opening one alone on its line folds into the line above. */
json_t *folding_ranges(Call *call)
{
    const Buffer *text = &call->document->text;
    Folding folding = {.lines.text = {text->bytes, text->size, true},
                       .ranges = json_array(),
                       .braces = json_array(),
                       .regions = json_array(),
                       .branches = json_array(),
                       .comments.first = -1,
                       .includes.first = -1};
    json_int_t head_line = -1; /* of the last lexeme, if a block may belong to that */
    for (Lexeme previous = {text->bytes, 0};;) {
        Lexeme lexeme = lexeme_after(previous);
        fold_comments(&folding, previous.text + previous.length, lexeme.text);
        if (!lexeme.length)
            break;
        json_int_t line = line_of(&folding, lexeme.text);
        if (*lexeme.text == '{')
            json_array_append_new(folding.braces, json_integer(head_line >= 0 ? head_line : line));
        else if (*lexeme.text == '}')
            add_fold(&folding, pop_line(folding.braces), line - 1, NULL);
        head_line = strchr("#{};,", *lexeme.text) ? -1 : line;
        previous = *lexeme.text == '#' ? fold_directive(&folding, lexeme) : lexeme;
    }
    add_fold(&folding, folding.comments.first, folding.comments.last, "comment");
    add_fold(&folding, folding.includes.first, folding.includes.last, "imports");
    json_decref(folding.braces);
    json_decref(folding.regions);
    json_decref(folding.branches);
    return folding.ranges;
}

/* Splits command lines and reads response files. */
#include "driver/words.h"

#include "driver/files.h"

enum { MOST_RESPONSE_FILES = 256 };

static bool is_word_break(char c)
{
    return (unsigned char)c <= ' ';
}

static const char *find_line_end(const char *text, const char *end)
{
    while (text < end && *text != '\n' && *text != '\r')
        text++;
    return text;
}

/* As on Windows, backslashes pair up only before a double quote, and an odd one escapes it. */
static const char *take_backslashes(Context *ctx, Text *word, const char *text, const char *end)
{
    const char *after = text;
    while (after < end && *after == '\\')
        after++;
    size_t count = (size_t)(after - text);
    bool precedes_quote = after < end && *after == '"';
    text_append(ctx, word, text, precedes_quote ? count / 2 : count);
    if (precedes_quote && count % 2)
        ARRAY_PUSH(ctx, word, *after++);
    return after;
}

/* An apostrophe within a name is no quote: a quote opens a word or a value, and is closed. */
static const char *closing_single_quote(const Text *word, const char *text, const char *end)
{
    if (*text != '\'' || (word->count && ARRAY_LAST(word) != '='))
        return NULL;
    return memchr(text + 1, '\'', (size_t)(end - text - 1));
}

static const char *take_word(Context *ctx, Text *word, const char *text, const char *line_end)
{
    bool is_quoted = false;
    while (text < line_end && (is_quoted || !is_word_break(*text))) {
        const char *closing = is_quoted ? NULL : closing_single_quote(word, text, line_end);
        if (closing) {
            text_append(ctx, word, text + 1, (size_t)(closing - text - 1));
            text = closing + 1;
        } else if (*text == '\\') {
            text = take_backslashes(ctx, word, text, line_end);
        } else if (*text == '"') {
            is_quoted = !is_quoted;
            text++;
        } else {
            ARRAY_PUSH(ctx, word, *text++);
        }
    }
    if (is_quoted)
        diag_error(ctx, NO_SPAN, DIAG_BAD_FLAG, "expected a closing quote after '%s'",
                   text_finish(ctx, word));
    return text;
}

void words_split(Context *ctx, StringList *words, const char *text, size_t size)
{
    for (const char *end = text + size; text < end;) {
        if (is_word_break(*text)) {
            text++;
            continue;
        }
        const char *line_end = find_line_end(text, end);
        if (*text == '#')
            text = line_end;
        while (text < line_end) {
            Text word = {0};
            text = take_word(ctx, &word, text, line_end);
            const char *finished = text_finish(ctx, &word);
            ARRAY_PUSH(ctx, words, finished);
            while (text < line_end && is_word_break(*text))
                text++;
        }
    }
}

static void add_words(Context *ctx, StringList *words, const char *const *items, size_t count);

static void add_response_file(Context *ctx, StringList *words, const char *path)
{
    StringList *read_so_far = &files_of(ctx)->response_files;
    if (read_so_far->count == MOST_RESPONSE_FILES)
        diag_fatal(ctx, NO_SPAN, DIAG_LIMIT,
                   "more than %d response files are read; does '%s' name itself?",
                   MOST_RESPONSE_FILES, path);
    ARRAY_PUSH(ctx, read_so_far, path);
    FileBytes file = files_read_input(ctx, path);
    DecodedText decoded = encoding_decode(ctx, file.bytes, file.size);
    StringList inner = {0};
    words_split(ctx, &inner, decoded.text, decoded.size);
    add_words(ctx, words, inner.items, inner.count);
}

static void add_words(Context *ctx, StringList *words, const char *const *items, size_t count)
{
    ARRAY_RESERVE(ctx, words, count);
    for (size_t i = 0; i < count; i++) {
        const char *word = items[i] ? items[i] : "";
        if (word[0] == '@' && word[1])
            add_response_file(ctx, words, word + 1);
        else
            ARRAY_PUSH(ctx, words, word);
    }
}

/* A line copied from a build log starts with the compiler. */
static bool names_compiler(const char *word)
{
    for (const char *c = word; *c; c++) {
        if (*c == '/' || *c == '\\')
            word = c + 1;
    }
    return strcmp(word, "hlslc") == 0 || strcmp(word, "dxc") == 0 ||
           text_equal_ignoring_case(word, "hlslc.exe") || text_equal_ignoring_case(word, "dxc.exe");
}

StringList words_of_request(Context *ctx, const hlslc_request *request)
{
    StringList words = {0}, line = {0};
    add_words(ctx, &words, request->args, request->arg_count);
    if (request->command_line)
        words_split(ctx, &line, request->command_line, strlen(request->command_line));
    if (line.count) {
        uint32_t first = line.items[0][0] != '-' && names_compiler(line.items[0]);
        add_words(ctx, &words, line.items + first, line.count - first);
    }
    return words;
}

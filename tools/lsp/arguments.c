/* Splits command lines, reads response files and weeds out the flags that the compiler refuses. */
#include "tools/lsp/arguments.h"

#include <stdlib.h>
#include <string.h>

#include "tools/lsp/disk.h"
#include "tools/lsp/paths.h"

enum { MOST_RESPONSE_FILES = 16, MOST_WORDS_OF_A_FLAG = 5 };

/* Appends one piece of a word, and returns what follows it. */
static const char *take_piece(Buffer *word, const char *at, bool *is_quoted)
{
    size_t backslashes = strspn(at, "\\");
    if (at[backslashes] == '"') {
        buffer_append(word, at, backslashes / 2);
        if (backslashes % 2)
            buffer_append_string(word, "\"");
        else
            *is_quoted = !*is_quoted;
        return at + backslashes + 1;
    }
    if (*at == '\'' && !*is_quoted && (!word->size || word->bytes[word->size - 1] == '=')) {
        size_t length = strcspn(at + 1, "'\r\n");
        if (at[1 + length] == '\'') {
            buffer_append(word, at + 1, length);
            return at + length + 2;
        }
    }
    size_t length = backslashes ? backslashes : 1;
    buffer_append(word, at, length);
    return at + length;
}

/* The line is quoted as docs/command-line.md says of response files. */
static void append_words(json_t *args, const char *line)
{
    for (bool starts_line = true; *(line += strspn(line, " \t"));) {
        size_t rest = strcspn(line, "\r\n");
        if (!rest || (starts_line && *line == '#')) {
            line += rest ? rest : 1;
            starts_line = true;
            continue;
        }
        Buffer word = {0};
        bool is_quoted = false;
        for (const char *end = line + rest; line < end && (is_quoted || !strchr(" \t", *line));)
            line = take_piece(&word, line, &is_quoted);
        append_string(args, word.bytes);
        buffer_free(&word);
        starts_line = false;
    }
}

void arguments_append(json_t *args, json_t *more)
{
    if (json_is_string(more))
        append_words(args, json_string_value(more));
    else
        json_array_extend(args, more);
}

/* A file that cannot be read, or is in UTF-16, is left to the compiler. */
static json_t *read_response_file(const char *folder, const char *name)
{
    char *path = path_resolve(folder, name);
    Buffer text = {0};
    json_t *words = NULL;
    if (disk_read(path, &text) && strlen(text.bytes) == text.size) {
        words = json_array();
        append_words(words, text.bytes + byte_order_mark_length(text.bytes));
    }
    buffer_free(&text);
    free(path);
    return words;
}

bool arguments_expand(json_t *args, const char *folder)
{
    int count = 0;
    for (size_t i = 0; i < json_array_size(args);) {
        const char *word = string_at(args, i);
        json_t *words = *word == '@' && count++ < MOST_RESPONSE_FILES
                            ? read_response_file(folder, word + 1)
                            : NULL;
        if (!words) {
            i++;
            continue;
        }
        json_array_remove(args, i);
        for (size_t k = 0; k < json_array_size(words); k++)
            json_array_insert(args, i + k, json_array_get(words, k));
        json_decref(words);
    }
    return count > 0;
}

const char *arguments_value(const json_t *args, const char *flag)
{
    size_t length = strlen(flag);
    for (size_t i = json_array_size(args); i--;) {
        const char *word = string_at(args, i);
        bool is_flag = *word == '-' || (*word == '/' && !strchr(word + 1, '/'));
        if (is_flag && strncmp(word + 1, flag, length) == 0) {
            const char *joined = word + 1 + length;
            return *joined ? joined + strspn(joined, " =") : string_at(args, i + 1);
        }
    }
    return NULL;
}

void arguments_to_request(const json_t *args, hlslc_request *request)
{
    const char **vector = allocate_or_exit(json_array_size(args) + 1, sizeof *vector);
    vector[0] = "-ignore-line-directives";
    for (size_t i = 0; i < json_array_size(args); i++)
        vector[i + 1] = string_at(args, i);
    request->args = vector;
    request->arg_count = json_array_size(args) + 1;
}

static bool are_accepted(const json_t *args, const char *input)
{
    hlslc_request request = HLSLC_REQUEST_INIT;
    request.source = "";
    request.path = input;
    arguments_to_request(args, &request);
    request.file_access = HLSLC_FILES_NONE;
    hlslc_analysis *analysis = hlslc_analyze(&request);
    bool is_accepted =
        analysis && hlslc_result_status(hlslc_analysis_result(analysis)) != HLSLC_BAD_REQUEST;
    hlslc_analysis_free(analysis);
    free((void *)request.args);
    return is_accepted;
}

/* Adds the fewest words from `first` on that make a flag which the compiler accepts after `kept`.
 * Returns how many those are, or 0. */
static size_t keep_flag(json_t *kept, const json_t *args, size_t first, const char *input)
{
    size_t size = json_array_size(kept);
    for (size_t count = 1; count <= MOST_WORDS_OF_A_FLAG && first + count <= json_array_size(args);
         count++) {
        json_array_append(kept, json_array_get(args, first + count - 1));
        if (are_accepted(kept, input))
            return count;
    }
    while (json_array_size(kept) > size)
        json_array_remove(kept, size);
    return 0;
}

json_t *arguments_without_refused(const json_t *args, const char *input, Buffer *dropped)
{
    json_t *kept = json_array();
    for (size_t i = 0; i < json_array_size(args);) {
        size_t count = keep_flag(kept, args, i, input);
        if (!count)
            buffer_format(dropped, "%s%s", dropped->size ? " " : "", string_at(args, i));
        i += count ? count : 1;
    }
    return kept;
}

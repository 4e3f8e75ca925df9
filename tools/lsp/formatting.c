/* Formatting, by clang-format. It sees a disguise of the document, and of its replacements only
 * those of white space by white space are kept, so formatting never changes what a shader means. */
#include "tools/lsp/disguise.h"
#include "tools/lsp/process.h"
#include "tools/lsp/server.h"

static const char program_name[] = "clang-format", switch_start[] = "clang-format o";

typedef struct Formatting {
    LineCounter lines; /* of the document */
    size_t begin, end; /* of the part to format */
    size_t edited;     /* the end of the last edit */
    const Mask *masks;
    size_t mask_count, passed; /* how many masks lie before the last replacement */
    const char *next_switch;   /* the next "clang-format off" or "on" in the document, or NULL */
    bool is_switched_off;
    json_t *edits;
} Formatting;

static bool is_blank(const char *text, size_t length)
{
    return strspn(text, " \t\r\n") >= length;
}

static void add_edit(Formatting *formatting, size_t begin, size_t end, const char *text)
{
    TextView source = formatting->lines.text;
    if (begin < formatting->edited || end < begin || end > source.size)
        return;
    const char *old = source.bytes + begin;
    bool is_same = strlen(text) == end - begin && memcmp(old, text, end - begin) == 0;
    /* Before HLSL 2021, DXC reads `>>` only as a shift. */
    bool makes_shift = !*text && begin && old[-1] == '>' && source.bytes[end] == '>';
    /* This is half of reflowing a comment, whose other half is not white space. */
    bool joins_comment = memchr(old, '\n', end - begin) && !strchr(text, '\n') &&
                         starts_with(source.bytes + end, "//");
    if (is_same || makes_shift || joins_comment || !is_blank(old, end - begin) ||
        !is_blank(text, strlen(text)))
        return;
    json_t *start = count_position(&formatting->lines, begin);
    json_array_append_new(formatting->edits,
                          json_pack("{s{soso} ss}", "range", "start", start, "end",
                                    count_position(&formatting->lines, end), "newText", text));
    formatting->edited = end;
}

/* The offset may only grow from call to call. */
static bool is_switched_off(Formatting *formatting, size_t offset)
{
    const char *at = formatting->next_switch;
    for (; at && at < formatting->lines.text.bytes + offset; at = strstr(at + 1, switch_start))
        formatting->is_switched_off = at[strlen(switch_start)] == 'f';
    formatting->next_switch = at;
    return formatting->is_switched_off;
}

/* Moves past the masks that end by an offset of the disguise, and spaces their colons. */
static void pass_masks(Formatting *formatting, size_t offset)
{
    for (; formatting->passed < formatting->mask_count; formatting->passed++) {
        const Mask *mask = &formatting->masks[formatting->passed];
        if (mask->disguised_end > offset)
            break;
        if (!mask->colon || mask->end < formatting->begin || mask->begin > formatting->end ||
            is_switched_off(formatting, mask->begin))
            continue;
        if (mask->joins_name)
            add_edit(formatting, mask->begin, mask->colon, " ");
        add_edit(formatting, mask->colon + 1, mask->name, " ");
    }
}

static void take_replacement(Formatting *formatting, size_t offset, size_t length, const char *text)
{
    pass_masks(formatting, offset);
    size_t passed = formatting->passed;
    if (passed < formatting->mask_count &&
        formatting->masks[passed].disguised_begin < offset + length)
        return;
    if (passed)
        offset = offset - formatting->masks[passed - 1].disguised_end +
                 formatting->masks[passed - 1].end;
    add_edit(formatting, offset, offset + length, text);
}

/* Each is "<replacement offset='1' length='2'>&#10; </replacement>", in the order of the text. */
static void take_replacements(Formatting *formatting, const char *xml)
{
    static const char head[] = "<replacement offset='", middle[] = "' length='", tail[] = "'>";
    Buffer text = {0};
    for (const char *line = xml; (line = strstr(line, head)); line++) {
        char *at;
        size_t offset = strtoul(line + strlen(head), &at, 10);
        if (!starts_with(at, middle))
            continue;
        size_t length = strtoul(at + strlen(middle), &at, 10);
        if (!starts_with(at, tail))
            continue;
        text.size = 0;
        buffer_append(&text, "", 0);
        for (at += strlen(tail); *at && *at != '<'; at += *at != '\0') {
            char byte = at[0] == '&' && at[1] == '#' ? (char)strtol(at + 2, &at, 10) : *at;
            buffer_append(&text, &byte, 1);
        }
        take_replacement(formatting, offset, length, text.bytes);
    }
    buffer_free(&text);
    pass_masks(formatting, SIZE_MAX);
}

static size_t disguised_offset(const Formatting *formatting, size_t offset)
{
    size_t result = offset;
    for (size_t i = 0; i < formatting->mask_count && formatting->masks[i].begin <= offset; i++) {
        const Mask *mask = &formatting->masks[i];
        result =
            offset < mask->end ? mask->disguised_begin : offset - mask->end + mask->disguised_end;
    }
    return result;
}

static bool has_style_file(const char *path)
{
    bool is_found = false;
    char *folder = path_parent(path);
    while (folder) {
        for (int i = 0; i < 2; i++) {
            char *file = path_join(folder, i ? "_clang-format" : ".clang-format");
            json_t *stamp = disk_stamp(file);
            is_found |= stamp != NULL;
            json_decref(stamp);
            free(file);
        }
        char *parent = path_parent(folder);
        free(folder);
        folder = parent;
    }
    return is_found;
}

/* Without a style file, it is Microsoft's style with the editor's indentation. */
static void append_style(Buffer *flag, const Call *call)
{
    enum { USUAL_WIDTH = 4, GREATEST_WIDTH = 32 };
    if (has_style_file(call->document->path)) {
        buffer_append_string(flag, "--style=file");
        return;
    }
    json_int_t asked = json_integer_value(nested_value(call->params, "options.tabSize"));
    int width = asked > 0 && asked <= GREATEST_WIDTH ? (int)asked : USUAL_WIDTH;
    bool uses_tabs = json_is_false(nested_value(call->params, "options.insertSpaces"));
    buffer_format(flag,
                  "--style={BasedOnStyle: Microsoft, IndentWidth: %d, TabWidth: %d, "
                  "ContinuationIndentWidth: %d, UseTab: %s}",
                  width, width, width, uses_tabs ? "ForIndentation" : "Never");
}

/* The name that is assumed leads clang-format to the style file, and its ending to C++. */
static bool run_clang_format(const Call *call, const char *program, const Formatting *formatting,
                             const Buffer *text, Buffer *output)
{
    enum { NAME, STYLE, OFFSET, LENGTH, FLAG_COUNT };
    Buffer flags[FLAG_COUNT] = {{0}};
    size_t begin = disguised_offset(formatting, formatting->begin);
    size_t end = disguised_offset(formatting, formatting->end);
    buffer_format(&flags[NAME], "--assume-filename=%s.cpp", call->document->path);
    append_style(&flags[STYLE], call);
    buffer_format(&flags[OFFSET], "--offset=%zu", begin);
    buffer_format(&flags[LENGTH], "--length=%zu", end - begin);
    const char *words[] = {program,
                           "--output-replacements-xml",
                           "--sort-includes=false",
                           flags[NAME].bytes,
                           flags[STYLE].bytes,
                           flags[OFFSET].bytes,
                           flags[LENGTH].bytes,
                           NULL};
    bool has_succeeded = process_run(words, text, output);
    for (int i = 0; i < FLAG_COUNT; i++)
        buffer_free(&flags[i]);
    return has_succeeded;
}

void withdraw_missing_formatter(json_t *capabilities)
{
    char *program = process_find(program_name);
    if (!program) {
        json_object_del(capabilities, "documentFormattingProvider");
        json_object_del(capabilities, "documentRangeFormattingProvider");
    }
    free(program);
}

static json_t *format_part(Call *call, Formatting *formatting)
{
    char *program = process_find(program_name);
    if (!program)
        return call_fail(call, ERROR_REQUEST_FAILED, "formatting needs clang-format in PATH");
    Disguise disguise = disguise_source(formatting->lines.text.bytes);
    formatting->masks = disguise_masks(&disguise, &formatting->mask_count);
    Buffer output = {0};
    buffer_append(&output, "", 0);
    if (run_clang_format(call, program, formatting, &disguise.text, &output)) {
        formatting->edits = json_array();
        take_replacements(formatting, output.bytes);
    } else {
        call_fail(call, ERROR_REQUEST_FAILED, "clang-format failed: ");
        buffer_format(&call->error_message, "%.500s",
                      output.size ? output.bytes : "it could not start, or took too long");
    }
    buffer_free(&output);
    disguise_free(&disguise);
    free(program);
    return formatting->edits;
}

json_t *format_document(Call *call)
{
    const char *bytes = call->document->text.bytes;
    TextView text = {bytes, strlen(bytes), call->server->counts_bytes};
    Formatting formatting = {
        .lines.text = text, .end = text.size, .next_switch = strstr(bytes, switch_start)};
    const json_t *range = json_object_get(call->params, "range");
    if (range && !(position_to_offset(text, json_object_get(range, "start"), &formatting.begin) &&
                   position_to_offset(text, json_object_get(range, "end"), &formatting.end) &&
                   formatting.begin <= formatting.end))
        return call_fail(call, ERROR_INVALID_PARAMS, "expected a range");
    /* A selection of whole lines ends at the start of the next one. */
    if (range && formatting.end > formatting.begin && bytes[formatting.end - 1] == '\n')
        formatting.end--;
    return formatting.begin < text.size ? format_part(call, &formatting) : json_array();
}

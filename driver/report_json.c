/* Diagnostics as JSON and as SARIF 2.1.0. */
#include "driver/json.h"
#include "driver/report.h"

/* Opens an object with a range and one string. */
static void open_json_item(Context *ctx, Text *text, const hlslc_range *range, const char *key,
                           const char *value)
{
    text_format(ctx, text, "{\"%s\":%s,", key, json_quote(ctx, value));
    if (!range->file) {
        text_append_string(ctx, text, "\"file\":null,\"range\":null");
        return;
    }
    text_format(ctx, text,
                "\"file\":%s,\"range\":{\"start\":{\"line\":%u,\"column\":%u,\"offset\":%u},"
                "\"end\":{\"line\":%u,\"column\":%u,\"offset\":%u}}",
                json_quote(ctx, range->file), range->line, range->column, range->offset,
                range->end_line, range->end_column, range->end_offset);
}

static void append_json_diagnostic(Context *ctx, Text *text, const hlslc_diagnostic *diagnostic)
{
    open_json_item(ctx, text, diagnostic->range, "message", diagnostic->message);
    text_format(ctx, text, ",\"severity\":\"%s\",\"name\":\"%s\",\"notes\":[",
                report_severity_word(diagnostic), diagnostic->name);
    for (size_t i = 0; i < diagnostic->note_count; i++) {
        const hlslc_note *note = diagnostic->notes[i];
        text_append_string(ctx, text, json_comma(i));
        open_json_item(ctx, text, note->range, "message", note->message);
        ARRAY_PUSH(ctx, text, '}');
    }
    text_append_string(ctx, text, "],\"edits\":[");
    for (size_t i = 0; i < diagnostic->edit_count; i++) {
        const hlslc_edit *edit = diagnostic->edits[i];
        text_append_string(ctx, text, json_comma(i));
        open_json_item(ctx, text, edit->range, "replacement", edit->replacement);
        ARRAY_PUSH(ctx, text, '}');
    }
    text_format(ctx, text, "],\"edits_are_guess\":%s}",
                diagnostic->edits_are_guess ? "true" : "false");
}

void report_as_json(Context *ctx, Text *text, const hlslc_result *result)
{
    ARRAY_PUSH(ctx, text, '[');
    for (size_t i = 0; i < result->diagnostic_count; i++) {
        text_append_string(ctx, text, json_comma(i));
        append_json_diagnostic(ctx, text, &result->diagnostics[i]);
    }
    text_append_string(ctx, text, "]\n");
}

static void append_sarif_artifact(Context *ctx, Text *text, const char *path)
{
    bool has_drive = path[0] && path[1] == ':' && (path[2] == '/' || path[2] == '\\');
    text_append_string(ctx, text, "\"artifactLocation\":{\"uri\":\"");
    if (has_drive || path[0] == '/')
        text_append_string(ctx, text, has_drive ? "file:///" : "file://");
    for (size_t i = 0; path[i]; i++) {
        int c = path[i] == '\\' ? '/' : (uint8_t)path[i], lower = c | 0x20;
        if ((lower >= 'a' && lower <= 'z') || (c >= '0' && c <= '9') || strchr("/-._~", c) ||
            (has_drive && i == 1))
            ARRAY_PUSH(ctx, text, (char)c);
        else
            text_format(ctx, text, "%%%02X", c);
    }
    text_append_string(ctx, text, "\"}");
}

/* SARIF counts columns in characters. */
static uint32_t sarif_column(const hlslc_range *range, uint32_t offset, uint32_t byte_column)
{
    const char *end = ((const ReportedRange *)range)->text + offset;
    uint32_t column = 1;
    for (const char *c = end - (byte_column - 1); c < end; column++) {
        uint32_t code_point = 0;
        c += max_u32(utf8_decode(c, end, &code_point), 1);
    }
    return column;
}

static void append_sarif_region(Context *ctx, Text *text, const hlslc_range *range)
{
    text_format(ctx, text, "{\"startLine\":%u,\"startColumn\":%u,\"endLine\":%u,\"endColumn\":%u}",
                max_u32(range->line, 1), sarif_column(range, range->offset, range->column),
                max_u32(range->end_line, 1),
                sarif_column(range, range->end_offset, range->end_column));
}

static void append_sarif_place(Context *ctx, Text *text, const hlslc_range *range)
{
    text_append_string(ctx, text, "\"physicalLocation\":{");
    append_sarif_artifact(ctx, text, range->file);
    text_append_string(ctx, text, ",\"region\":");
    append_sarif_region(ctx, text, range);
    ARRAY_PUSH(ctx, text, '}');
}

/* Each run of edits in one file is one change. */
static void append_sarif_fix(Context *ctx, Text *text, const hlslc_diagnostic *diagnostic)
{
    text_format(ctx, text, ",\"fixes\":[{\"properties\":{\"isGuess\":%s},\"artifactChanges\":[",
                diagnostic->edits_are_guess ? "true" : "false");
    for (size_t i = 0; i < diagnostic->edit_count; i++) {
        const hlslc_edit *edit = diagnostic->edits[i];
        if (i && strcmp(edit->range->file, diagnostic->edits[i - 1]->range->file) == 0) {
            ARRAY_PUSH(ctx, text, ',');
        } else {
            text_append_string(ctx, text, i ? "]},{" : "{");
            append_sarif_artifact(ctx, text, edit->range->file);
            text_append_string(ctx, text, ",\"replacements\":[");
        }
        text_append_string(ctx, text, "{\"deletedRegion\":");
        append_sarif_region(ctx, text, edit->range);
        text_format(ctx, text, ",\"insertedContent\":{\"text\":%s}}",
                    json_quote(ctx, edit->replacement));
    }
    text_append_string(ctx, text, "]}]}]");
}

static void append_sarif_result(Context *ctx, Text *text, const hlslc_diagnostic *diagnostic)
{
    text_format(ctx, text, "{\"ruleId\":\"%s\",\"level\":\"%s\",\"message\":{\"text\":%s}",
                diagnostic->name, report_severity_word(diagnostic),
                json_quote(ctx, diagnostic->message));
    if (diagnostic->range->file) {
        text_append_string(ctx, text, ",\"locations\":[{");
        append_sarif_place(ctx, text, diagnostic->range);
        text_append_string(ctx, text, "}]");
    }
    text_append_string(ctx, text, ",\"relatedLocations\":[");
    for (size_t i = 0; i < diagnostic->note_count; i++) {
        const hlslc_note *note = diagnostic->notes[i];
        text_format(ctx, text, "%s{\"id\":%u,\"message\":{\"text\":%s}", json_comma(i), (uint32_t)i,
                    json_quote(ctx, note->message));
        if (note->range->file) {
            ARRAY_PUSH(ctx, text, ',');
            append_sarif_place(ctx, text, note->range);
        }
        ARRAY_PUSH(ctx, text, '}');
    }
    ARRAY_PUSH(ctx, text, ']');
    if (diagnostic->edit_count)
        append_sarif_fix(ctx, text, diagnostic);
    ARRAY_PUSH(ctx, text, '}');
}

void report_as_sarif(Context *ctx, Text *text, const hlslc_result *result)
{
    text_append_string(ctx, text,
                       "{\"$schema\":\"https://json.schemastore.org/sarif-2.1.0.json\","
                       "\"version\":\"2.1.0\",\"runs\":[{\"tool\":{\"driver\":{\"name\":\"hlslc\","
                       "\"version\":\"" HLSLC_VERSION "\"}},"
                       "\"columnKind\":\"unicodeCodePoints\",\"results\":[");
    for (size_t i = 0; i < result->diagnostic_count; i++) {
        text_append_string(ctx, text, json_comma(i));
        append_sarif_result(ctx, text, &result->diagnostics[i]);
    }
    text_append_string(ctx, text, "]}]}\n");
}

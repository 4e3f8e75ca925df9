/* Diagnostics as SARIF 2.1.0. */
#include "driver/json.h"
#include "driver/report.h"

typedef struct SarifWriter {
    Context *ctx;
    Text *text;
    Map columns; /* by the start of a line: the column of each of its bytes */
} SarifWriter;

static void append_sarif_artifact(SarifWriter *w, const char *path)
{
    bool has_drive = path[0] && path[1] == ':' && (path[2] == '/' || path[2] == '\\');
    text_append_string(w->ctx, w->text, "\"artifactLocation\":{\"uri\":\"");
    if (has_drive || path[0] == '/')
        text_append_string(w->ctx, w->text, has_drive ? "file:///" : "file://");
    for (size_t i = 0; path[i]; i++) {
        int c = path[i] == '\\' ? '/' : (uint8_t)path[i], lower = c | 0x20;
        if ((lower >= 'a' && lower <= 'z') || (c >= '0' && c <= '9') || strchr("/-._~", c) ||
            (has_drive && i == 1))
            ARRAY_PUSH(w->ctx, w->text, (char)c);
        else
            text_format(w->ctx, w->text, "%%%02X", c);
    }
    text_append_string(w->ctx, w->text, "\"}");
}

static uint32_t *count_line_columns(Context *ctx, const char *line, const char *text_end)
{
    const char *end = line;
    while (end < text_end && *end != '\n' && *end != '\r')
        end++;
    /* A range may end on the line feed that follows a carriage return. */
    uint32_t *columns = NEW_ARRAY(ctx, uint32_t, (size_t)(end - line) + 2), column = 1;
    for (const char *c = line; c < end; column++) {
        uint32_t code_point = 0;
        for (uint32_t rest = max_u32(utf8_decode(c, end, &code_point), 1); rest; rest--)
            columns[c++ - line] = column;
    }
    columns[end - line] = columns[end - line + 1] = column;
    return columns;
}

/* SARIF counts columns in characters. Each line is counted once, however many ranges it has. */
static uint32_t sarif_column(SarifWriter *w, const hlslc_range *range, uint32_t offset,
                             uint32_t byte_column)
{
    const SourceFile *file = ((const ReportedRange *)range)->source;
    const char *line = file->text + offset - (byte_column - 1);
    uint32_t *columns = map_get(&w->columns, line, 0);
    if (!columns) {
        columns = count_line_columns(w->ctx, line, file->text + file->size);
        map_put(w->ctx, &w->columns, line, 0, columns);
    }
    return columns[byte_column - 1];
}

static void append_sarif_region(SarifWriter *w, const hlslc_range *range)
{
    text_format(
        w->ctx, w->text, "{\"startLine\":%u,\"startColumn\":%u,\"endLine\":%u,\"endColumn\":%u}",
        max_u32(range->line, 1), sarif_column(w, range, range->offset, range->column),
        max_u32(range->end_line, 1), sarif_column(w, range, range->end_offset, range->end_column));
}

static void append_sarif_place(SarifWriter *w, const hlslc_range *range)
{
    text_append_string(w->ctx, w->text, "\"physicalLocation\":{");
    append_sarif_artifact(w, range->file);
    text_append_string(w->ctx, w->text, ",\"region\":");
    append_sarif_region(w, range);
    ARRAY_PUSH(w->ctx, w->text, '}');
}

/* Each run of edits in one file is one change. */
static void append_sarif_fix(SarifWriter *w, const hlslc_diagnostic *diagnostic)
{
    text_format(w->ctx, w->text,
                ",\"fixes\":[{\"properties\":{\"isGuess\":%s},\"artifactChanges\":[",
                diagnostic->edits_are_guess ? "true" : "false");
    for (size_t i = 0; i < diagnostic->edit_count; i++) {
        const hlslc_edit *edit = diagnostic->edits[i];
        if (i && strcmp(edit->range->file, diagnostic->edits[i - 1]->range->file) == 0) {
            ARRAY_PUSH(w->ctx, w->text, ',');
        } else {
            text_append_string(w->ctx, w->text, i ? "]},{" : "{");
            append_sarif_artifact(w, edit->range->file);
            text_append_string(w->ctx, w->text, ",\"replacements\":[");
        }
        text_append_string(w->ctx, w->text, "{\"deletedRegion\":");
        append_sarif_region(w, edit->range);
        text_format(w->ctx, w->text, ",\"insertedContent\":{\"text\":%s}}",
                    json_quote(w->ctx, edit->replacement));
    }
    text_append_string(w->ctx, w->text, "]}]}]");
}

/* A single brace would mark a placeholder in SARIF, so each is doubled. */
static void append_sarif_message(SarifWriter *w, const char *message)
{
    text_append_string(w->ctx, w->text, "\"message\":{\"text\":");
    for (const char *c = json_quote(w->ctx, message); *c; c++) {
        if (*c == '{' || *c == '}')
            ARRAY_PUSH(w->ctx, w->text, *c);
        ARRAY_PUSH(w->ctx, w->text, *c);
    }
    ARRAY_PUSH(w->ctx, w->text, '}');
}

static void append_sarif_result(SarifWriter *w, const hlslc_diagnostic *diagnostic)
{
    text_format(w->ctx, w->text, "{\"ruleId\":\"%s\",\"level\":\"%s\",", diagnostic->name,
                report_severity_word(diagnostic));
    append_sarif_message(w, diagnostic->message);
    if (diagnostic->range->file) {
        text_append_string(w->ctx, w->text, ",\"locations\":[{");
        append_sarif_place(w, diagnostic->range);
        text_append_string(w->ctx, w->text, "}]");
    }
    text_append_string(w->ctx, w->text, ",\"relatedLocations\":[");
    for (size_t i = 0; i < diagnostic->note_count; i++) {
        const hlslc_note *note = diagnostic->notes[i];
        text_format(w->ctx, w->text, "%s{\"id\":%u,", json_comma(i), (uint32_t)i);
        append_sarif_message(w, note->message);
        if (note->range->file) {
            ARRAY_PUSH(w->ctx, w->text, ',');
            append_sarif_place(w, note->range);
        }
        ARRAY_PUSH(w->ctx, w->text, '}');
    }
    ARRAY_PUSH(w->ctx, w->text, ']');
    if (diagnostic->edit_count)
        append_sarif_fix(w, diagnostic);
    ARRAY_PUSH(w->ctx, w->text, '}');
}

void report_as_sarif(Context *ctx, Text *text, const hlslc_result *result)
{
    SarifWriter writer = {ctx, text, {0}};
    text_append_string(ctx, text,
                       "{\"$schema\":\"https://json.schemastore.org/sarif-2.1.0.json\","
                       "\"version\":\"2.1.0\",\"runs\":[{\"tool\":{\"driver\":{\"name\":\"hlslc\","
                       "\"version\":\"" HLSLC_VERSION "\"}},"
                       "\"columnKind\":\"unicodeCodePoints\",\"results\":[");
    for (size_t i = 0; i < result->diagnostic_count; i++) {
        text_append_string(ctx, text, json_comma(i));
        append_sarif_result(&writer, &result->diagnostics[i]);
    }
    text_append_string(ctx, text, "]}]}\n");
}

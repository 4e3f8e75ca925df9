/* Diagnostics as JSON. */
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

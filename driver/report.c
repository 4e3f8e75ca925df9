/* Turns diagnostics into the structs and the text of a result. */
#include "driver/report.h"

#include "base/render.h"
#include "base/warning_level.h"

const hlslc_range *publish_range(Context *ctx, FileRange range, bool follows_line_marks)
{
    ReportedRange *reported = NEW(ctx, ReportedRange);
    if (!range.file)
        return &reported->range;
    Position begin = source_position(ctx, range.file->begin + range.begin);
    Position end = source_position(ctx, range.file->begin + range.end);
    const char *path = follows_line_marks ? begin.path : range.file->path;
    uint32_t line = follows_line_marks ? begin.line : begin.true_line;
    reported->source = range.file;
    reported->range = (hlslc_range){
        .file = arena_copy_string(ctx, path),
        .line = line,
        .column = begin.column,
        .end_line = line + (end.true_line - begin.true_line),
        .end_column = end.column,
        .offset = range.begin,
        .end_offset = range.end,
    };
    return &reported->range;
}

static void publish_notes(Context *ctx, const Diag *diag, hlslc_diagnostic *published)
{
    Diag whole = diag_with_origins(ctx, diag);
    hlslc_note *notes = NEW_ARRAY(ctx, hlslc_note, whole.notes.count);
    const hlslc_note **pointers = NEW_ARRAY(ctx, const hlslc_note *, whole.notes.count);
    for (uint32_t i = 0; i < whole.notes.count; i++) {
        const DiagNote *note = &whole.notes.items[i];
        notes[i].range = note->span.begin ? publish_range(ctx, source_range(ctx, note->span), true)
                                          : published->range;
        notes[i].message = arena_copy_string(ctx, note->message);
        pointers[i] = &notes[i];
    }
    published->notes = pointers;
    published->note_count = whole.notes.count;
}

/* A fix is whole or absent: one edit that has no place in a file drops them all. */
static void publish_edits(Context *ctx, const Diag *diag, hlslc_diagnostic *published)
{
    hlslc_edit *edits = NEW_ARRAY(ctx, hlslc_edit, diag->edits.count);
    const hlslc_edit **pointers = NEW_ARRAY(ctx, const hlslc_edit *, diag->edits.count);
    bool is_guess = diag->edits_are_guess;
    for (uint32_t i = 0; i < diag->edits.count; i++) {
        FileRange range = source_spelling(ctx, diag->edits.items[i].span);
        if (!range.file)
            return;
        /* A macro's other uses may not bear the change. */
        is_guess = is_guess || range.touches_macro;
        edits[i] = (hlslc_edit){publish_range(ctx, range, false),
                                arena_copy_string(ctx, diag->edits.items[i].replacement)};
        pointers[i] = &edits[i];
    }
    published->edits = pointers;
    published->edit_count = diag->edits.count;
    published->edits_are_guess = is_guess && diag->edits.count;
}

static void append_msvc_line(Context *ctx, Text *text, const hlslc_range *range,
                             const char *severity, const char *message)
{
    const char *path = range->file ? range->file : "hlslc";
    render_printable(ctx, text, path, strlen(path));
    if (range->file)
        text_format(ctx, text, "(%u,%u)", range->line, range->column);
    text_format(ctx, text, ": %s: ", severity);
    render_printable(ctx, text, message, strlen(message));
}

static void report_as_msvc(Context *ctx, Text *text, const hlslc_diagnostic *diagnostic)
{
    append_msvc_line(ctx, text, diagnostic->range, report_severity_word(diagnostic),
                     diagnostic->message);
    if (diag_is_warning_name(diagnostic->name))
        text_format(ctx, text, " [-W%s]", diagnostic->name);
    ARRAY_PUSH(ctx, text, '\n');
    for (size_t i = 0; i < diagnostic->note_count; i++) {
        append_msvc_line(ctx, text, diagnostic->notes[i]->range, "note",
                         diagnostic->notes[i]->message);
        ARRAY_PUSH(ctx, text, '\n');
    }
}

void report_diagnostics(Context *ctx, const Invocation *invocation, hlslc_result *result)
{
    uint32_t count = ctx->diagnostics.list.count;
    hlslc_diagnostic *published = NEW_ARRAY(ctx, hlslc_diagnostic, count);
    bool color = invocation->color && !invocation->messages_path;
    Text text = {0};
    for (uint32_t i = 0; i < count; i++) {
        const Diag *diag = ctx->diagnostics.list.items[i];
        published[i].severity = diag->is_error ? HLSLC_SEVERITY_ERROR : HLSLC_SEVERITY_WARNING;
        published[i].name = diag_code_name(diag->code);
        published[i].range = publish_range(ctx, source_range(ctx, diag->span), true);
        published[i].message = arena_copy_string(ctx, diag->message);
        publish_notes(ctx, diag, &published[i]);
        publish_edits(ctx, diag, &published[i]);
        if (invocation->message_format == HLSLC_MESSAGES_CLANG)
            diag_render(ctx, &text, diag, color);
        if (invocation->message_format == HLSLC_MESSAGES_MSVC)
            report_as_msvc(ctx, &text, &published[i]);
    }
    result->diagnostics = published;
    result->diagnostic_count = count;
    result->message_format = invocation->message_format;

    bool is_compile = !result->batch && !invocation_shows_text(invocation);
    if (invocation->message_format == HLSLC_MESSAGES_JSON && (is_compile || count))
        report_as_json(ctx, &text, result);
    if (invocation->message_format == HLSLC_MESSAGES_SARIF && (is_compile || count))
        report_as_sarif(ctx, &text, result);
    result->messages = text.count ? text_finish(ctx, &text) : "";
}

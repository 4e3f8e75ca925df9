/* Compares a compile's diagnostics with those that a test lists. */
#include "test/runner/diagnostics.h"

#include <stdlib.h>
#include <string.h>

/* A diagnostic, a note or an edit, in the words that a test would use for it. */
typedef struct Report {
    DirectiveKind kind;
    const hlslc_range *range;
    const char *text;
    bool is_listed;
} Report;

typedef LIST(Report) Reports;

static size_t offset_of(const hlslc_request *request, uint32_t line, uint32_t column)
{
    size_t offset = 0;
    for (; line > 1 && offset < request->source_size; offset++)
        line -= request->source[offset] == '\n';
    offset += column - 1;
    return offset < request->source_size ? offset : request->source_size;
}

static bool is_in_test(const hlslc_request *request, const hlslc_range *range)
{
    return range->file && equal(range->file, request->path);
}

static const char *without_spaces(const char *text)
{
    Strings words = split(text, " \t\r\n");
    const char *joined = "";
    for (size_t i = 0; i < words.count; i++)
        joined = format("%s%s", joined, words.items[i]);
    return joined;
}

static const char *describe_edit(const hlslc_request *request, const hlslc_edit *edit)
{
    const hlslc_range *range = edit->range;
    size_t begin = offset_of(request, range->line, range->column);
    size_t end = offset_of(request, range->end_line, range->end_column);
    int length = is_in_test(request, range) && end > begin ? (int)(end - begin) : 0;
    return format("%.*s -> %s", length, request->source + begin, edit->replacement);
}

static Reports collect_reports(const hlslc_request *request, const hlslc_result *result)
{
    Reports reports = {0};
    const hlslc_diagnostic *diagnostic;
    for (size_t i = 0; (diagnostic = hlslc_result_diagnostic(result, i)); i++) {
        DirectiveKind kind =
            diagnostic->severity == HLSLC_SEVERITY_ERROR ? DIRECTIVE_ERROR : DIRECTIVE_WARNING;
        APPEND(reports, (Report){kind, diagnostic->range, diagnostic->message, false});
        for (size_t j = 0; j < diagnostic->note_count; j++) {
            const hlslc_note *note = diagnostic->notes[j];
            APPEND(reports, (Report){DIRECTIVE_NOTE, note->range, note->message, false});
        }
        for (size_t j = 0; j < diagnostic->edit_count; j++) {
            const hlslc_edit *edit = diagnostic->edits[j];
            const char *text = describe_edit(request, edit);
            APPEND(reports, (Report){DIRECTIVE_FIX, edit->range, text, false});
        }
    }
    return reports;
}

/* 0 stands for anywhere. */
static long expected_line(const Directive *directive)
{
    const char *subject = directive->subject;
    if (*subject == '+' || *subject == '-')
        return directive->line + strtol(subject, NULL, 10);
    if (*subject && !equal(subject, "anywhere"))
        fail("line %u: expected +N, -N or 'anywhere', found '%s'", directive->line, subject);
    return *subject ? 0 : directive->code_line;
}

static bool lists(const Directive *directive, const Report *report, const hlslc_request *request)
{
    long line = expected_line(directive);
    if (report->kind != directive->kind ||
        (line && !(is_in_test(request, report->range) && report->range->line == line)))
        return false;
    if (report->kind == DIRECTIVE_FIX)
        return equal(without_spaces(report->text), without_spaces(directive->text));
    return strstr(report->text, directive->text);
}

static bool claim_report(const Directive *directive, Reports reports, const hlslc_request *request)
{
    for (size_t i = 0; i < reports.count; i++) {
        Report *report = &reports.items[i];
        if (!report->is_listed && lists(directive, report, request)) {
            report->is_listed = true;
            return true;
        }
    }
    return false;
}

static const char *describe_report(const Report *report, const hlslc_request *request)
{
    const hlslc_range *range = report->range;
    const char *place = !range->file                 ? "no place"
                        : is_in_test(request, range) ? format("line %u", range->line)
                                                     : format("%s:%u", range->file, range->line);
    return format("%s: unlisted %s: %s", place, directive_keyword(report->kind), report->text);
}

void check_diagnostics(Directives directives, const hlslc_request *request,
                       const hlslc_result *result)
{
    Reports reports = collect_reports(request, result);
    const char *missing = "", *unlisted = "";
    for (size_t i = 0; i < directives.count; i++) {
        const Directive *directive = &directives.items[i];
        if (directive->kind >= DIRECTIVE_ERROR && directive->kind <= DIRECTIVE_FIX &&
            !claim_report(directive, reports, request))
            missing = format("%s\nline %u: missing %s: %s", missing, directive->line,
                             directive_keyword(directive->kind), directive->text);
    }
    /* Unlisted notes and fixes are allowed, and shown only to explain what is missing. */
    for (size_t i = 0; i < reports.count; i++) {
        const Report *report = &reports.items[i];
        if (!report->is_listed && (report->kind <= DIRECTIVE_WARNING || *missing))
            unlisted = format("%.2000s\n%s", unlisted, describe_report(report, request));
    }
    if (*missing || *unlisted)
        fail("the diagnostics differ%s%s", missing, unlisted);
}

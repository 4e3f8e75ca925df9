/* The compiler's diagnostics and inactive lines, as one document shows them. */
#include "tools/lsp/server.h"

enum { SEVERITY_HINT = 4, TAG_UNNECESSARY = 1 };

static json_t *new_diagnostic(json_t *range, int severity, const char *code, const char *message)
{
    if (!range)
        range = json_pack("{s{sisi}s{sisi}}", "start", "line", 0, "character", 0, "end", "line", 0,
                          "character", 0);
    return json_pack("{so si ss ss so}", "range", range, "severity", severity, "code", code,
                     "source", "hlslc", "message", text_to_json(message));
}

static void add_related(json_t *related, const Unit *unit, const hlslc_range *range,
                        const char *message)
{
    json_t *location = unit_location(unit, range);
    if (location)
        json_array_append_new(
            related, json_pack("{soso}", "location", location, "message", text_to_json(message)));
}

static bool is_include_note(const hlslc_note *note)
{
    return strstr(note->message, "' is included from here") != NULL;
}

/* An error in another file shows where the document leads to it: at an #include, or where it uses a
 * template. */
static const hlslc_range *find_way_in(const Unit *unit, const Document *document,
                                      const hlslc_diagnostic *diagnostic)
{
    for (size_t i = 0; i < diagnostic->note_count; i++) {
        const hlslc_note *note = diagnostic->notes[i];
        if (unit_range_is_in(unit, note->range, document->path) &&
            (is_include_note(note) || strcmp(unit->settings.path, document->path) == 0))
            return note->range;
    }
    return NULL;
}

json_t *diagnostic_to_json(const Unit *unit, const Document *document,
                           const hlslc_diagnostic *diagnostic)
{
    const hlslc_range *range = diagnostic->range;
    bool is_elsewhere = range->file && !unit_range_is_in(unit, range, document->path);
    const hlslc_range *shown = is_elsewhere ? find_way_in(unit, document, diagnostic) : range;
    if ((is_elsewhere && diagnostic->severity != HLSLC_SEVERITY_ERROR) ||
        ((!shown || !range->file) && strcmp(unit->settings.path, document->path) != 0))
        return NULL;

    Buffer message = {0};
    json_t *related = json_array();
    if (is_elsewhere) {
        buffer_format(&message, "in %s:%u: ", path_base_name(range->file), (unsigned)range->line);
        add_related(related, unit, range, diagnostic->message);
    }
    buffer_append_string(&message, diagnostic->message);
    for (size_t i = 0; i < diagnostic->note_count; i++) {
        const hlslc_note *note = diagnostic->notes[i];
        bool is_same_place =
            /* NOLINTNEXTLINE(*NullDereference): a diagnostic always has a range */
            note->range->file == range->file && note->range->offset == range->offset;
        if (is_same_place)
            buffer_format(&message, "\n%s", note->message);
        else
            add_related(related, unit, note->range, note->message);
    }
    json_t *json = new_diagnostic(shown ? unit_range(unit, shown) : NULL, (int)diagnostic->severity,
                                  diagnostic->name, message.bytes);
    if (json_array_size(related))
        json_object_set(json, "relatedInformation", related);
    json_decref(related);
    buffer_free(&message);
    return json;
}

/* Makes one message of the errors that missing defines explain, in the place of the first. */
static void explain_missing_defines(json_t *first, const Unit *unit, json_t *flags)
{
    Buffer message = {0};
    const char *old = string_member(first, "message");
    buffer_append(&message, old, strcspn(old, "\n"));
    advise_on_defines(&message, unit, flags);
    json_object_set_new(first, "message", text_to_json(message.bytes));
    json_object_set_new(first, "code", json_string("missing-define"));
    buffer_free(&message);
}

/* A guessed entry point may just have been renamed, which the next guess will find. */
static bool is_stale_guess(const Unit *unit, const hlslc_diagnostic *diagnostic)
{
    const json_t *basis =
        json_object_get(json_object_get(unit->server->guesses, unit->settings.path), "basis");
    return !unit->settings.is_command && !diagnostic->range->file &&
           strcmp(diagnostic->name, "bad-entry-point") == 0 &&
           !arguments_value(json_object_get(json_array_get(basis, 0), "args"), "T");
}

/* If a header has errors on its own, returns a file whose #include of it is never compiled. */
static const char *find_lost_includer(const Unit *unit)
{
    const char *path = unit->settings.path;
    if (!is_header_path(path) || unit->settings.is_command || !unit_count_errors(unit, NULL))
        return NULL;
    return string_at(listed_by_name(unit->server->listing.includers, path), 0);
}

static json_t *explain_lost_includer(const char *includer)
{
    Buffer message = {0};
    buffer_format(&message,
                  "this header is checked alone, as no variant compiles its #include in %s\n"
                  "Give that shader its defines in hlslc.json, or give the header an \"includer\".",
                  path_base_name(includer));
    json_t *diagnostic = new_diagnostic(NULL, HLSLC_SEVERITY_WARNING, "no-includer", message.bytes);
    buffer_free(&message);
    return diagnostic;
}

json_t *list_diagnostics(const Unit *unit, const Document *document)
{
    json_t *list = json_array();
    if (unit->settings.problem.size)
        json_array_append_new(list, new_diagnostic(NULL, HLSLC_SEVERITY_ERROR, "settings",
                                                   unit->settings.problem.bytes));
    if (unit->refusal.size)
        json_array_append_new(
            list, new_diagnostic(NULL, HLSLC_SEVERITY_WARNING, "bad-flag", unit->refusal.bytes));
    const char *lost_includer = find_lost_includer(unit);
    if (lost_includer)
        json_array_append_new(list, explain_lost_includer(lost_includer));
    const hlslc_result *result = unit_result(unit);
    json_t *explained = json_object(), *flags = json_object(), *first_explained = NULL;
    for (size_t i = 0; result && i < hlslc_result_diagnostic_count(result); i++) {
        const hlslc_diagnostic *diagnostic = hlslc_result_diagnostic(result, i);
        const char *flag = lost_includer ? NULL : find_missing_define(unit, diagnostic, explained);
        if (flag)
            json_object_set(flags, flag, json_true());
        if ((flag && first_explained) || is_stale_guess(unit, diagnostic))
            continue;
        json_t *json = diagnostic_to_json(unit, document, diagnostic);
        json_array_append_new(list, json);
        first_explained = flag ? json : first_explained;
    }
    if (first_explained)
        explain_missing_defines(first_explained, unit, flags);
    json_decref(flags);
    json_decref(explained);
    return list;
}

void append_inactive_hints(json_t *list, Unit *unit, const Document *document)
{
    for (const hlslc_item *const *region = unit_ask(unit, HLSLC_ASK_INACTIVE, document->path, 0);
         *region; region++) {
        json_t *hint = new_diagnostic(unit_range(unit, (*region)->range), SEVERITY_HINT, "inactive",
                                      "left out by the preprocessor");
        json_object_set_new(hint, "tags", json_pack("[i]", TAG_UNNECESSARY));
        json_array_append_new(list, hint);
    }
}

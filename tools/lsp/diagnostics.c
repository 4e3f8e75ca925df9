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
            (is_include_note(note) || strcmp(unit->path, document->path) == 0))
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
        ((!shown || !range->file) && strcmp(unit->path, document->path) != 0))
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

static void publish_result(Server *server, Document *document, Unit *unit,
                           const hlslc_result *result)
{
    json_t *list = json_array();
    if (unit->settings.problem.size)
        json_array_append_new(list, new_diagnostic(NULL, HLSLC_SEVERITY_ERROR, "settings",
                                                   unit->settings.problem.bytes));
    for (size_t i = 0; result && i < hlslc_result_diagnostic_count(result); i++)
        json_array_append_new(
            list, diagnostic_to_json(unit, document, hlslc_result_diagnostic(result, i)));
    for (const hlslc_item *const *region = unit_ask(unit, HLSLC_ASK_INACTIVE, document->path, 0);
         *region; region++) {
        json_t *hint = new_diagnostic(unit_range(unit, (*region)->range), SEVERITY_HINT, "inactive",
                                      "left out by the preprocessor");
        json_object_set_new(hint, "tags", json_pack("[i]", TAG_UNNECESSARY));
        json_array_append_new(list, hint);
    }
    server_notify(server, "textDocument/publishDiagnostics",
                  json_pack("{sssIso}", "uri", document->uri, "version", document->version,
                            "diagnostics", list));
}

void publish_diagnostics(Server *server, Document *document)
{
    Unit *unit = document_unit(server, document);
    const hlslc_result *result = unit->analysis ? hlslc_analysis_result(unit->analysis) : NULL;
    publish_result(server, document, unit, result);
    document->awaits_publishing = false;
    document->awaits_build = result && hlslc_result_status(result) == HLSLC_OK;
}

void publish_build_diagnostics(Server *server, Document *document)
{
    document->awaits_build = false;
    Unit *unit = document_unit(server, document);
    hlslc_result *built = unit_build(unit);
    /* Without a profile the request is refused, and there is nothing to add. */
    if (hlslc_result_status(built) != HLSLC_BAD_REQUEST && unit->analysis &&
        hlslc_result_diagnostic_count(built) >
            hlslc_result_diagnostic_count(hlslc_analysis_result(unit->analysis)))
        publish_result(server, document, unit, built);
    hlslc_result_free(built);
}

/* The steps in which a changed document is checked, and what is published after each. */
#include "tools/lsp/server.h"

enum { MOST_VARIANTS_NAMED = 3 };

/* Merging the variants' findings */

static char *finding_key(const json_t *diagnostic)
{
    json_t *key = json_pack("[OO]", json_object_get(diagnostic, "range"),
                            json_object_get(diagnostic, "message"));
    char *text = json_dumps(key, JSON_COMPACT);
    json_decref(key);
    return text;
}

/* `merged` has for each finding its "diagnostic" and the indices of its "variants". */
static void merge_findings(json_t *merged, const json_t *found, size_t variant)
{
    for (size_t i = 0; i < json_array_size(found); i++) {
        char *key = finding_key(json_array_get(found, i));
        if (!json_object_get(merged, key))
            json_object_set_new(merged, key,
                                json_pack("{sO}", "diagnostic", json_array_get(found, i)));
        json_t *variants = array_member(json_object_get(merged, key), "variants");
        const json_t *last = json_array_get(variants, json_array_size(variants) - 1);
        if (!last || json_integer_value(last) != (json_int_t)variant)
            json_array_append_new(variants, json_integer((json_int_t)variant));
        free(key);
    }
}

/* The names go on the first line, which is all that some editors show beside the code. */
static json_t *with_variant_names(json_t *diagnostic, const json_t *indices, const Unit *unit)
{
    const char *old = string_member(diagnostic, "message");
    int first_line = (int)strcspn(old, "\n");
    size_t count = json_array_size(indices);
    Buffer message = {0};
    buffer_format(&message, "%.*s [variant%s ", first_line, old, count > 1 ? "s" : "");
    for (size_t i = 0; i < count && i < MOST_VARIANTS_NAMED; i++) {
        size_t index = (size_t)json_integer_value(json_array_get(indices, i));
        buffer_format(&message, "%s%s", i ? "; " : "", variant_name(&unit->settings, index));
    }
    if (count > MOST_VARIANTS_NAMED)
        buffer_format(&message, "; and %u more", (unsigned)(count - MOST_VARIANTS_NAMED));
    buffer_format(&message, "]%s", old + first_line);
    json_t *named = json_copy(diagnostic);
    json_object_set_new(named, "message", text_to_json(message.bytes));
    json_object_set_new(named, "data", json_pack("{sO}", "variant", json_array_get(indices, 0)));
    buffer_free(&message);
    return named;
}

static json_t *list_findings(const Document *document, const Unit *unit)
{
    json_t *list = json_array(), *finding;
    const char *key;
    json_object_foreach(document->findings, key, finding)
    {
        json_t *diagnostic = json_object_get(finding, "diagnostic");
        const json_t *variants = json_object_get(finding, "variants");
        json_array_append_new(list, json_array_size(variants) < document->checked_count
                                        ? with_variant_names(diagnostic, variants, unit)
                                        : json_incref(diagnostic));
    }
    return list;
}

static void publish_if_changed(Server *server, Document *document)
{
    Unit *unit = document_unit(server, document);
    json_t *list = list_findings(document, unit);
    if (json_equal(list, document->published)) {
        json_decref(list);
        return;
    }
    json_decref(document->published);
    document->published = list;
    list = json_copy(list);
    append_inactive_hints(list, unit, document);
    server_notify(server, "textDocument/publishDiagnostics",
                  json_pack("{sssIso}", "uri", document->uri, "version", document->version,
                            "diagnostics", list));
}

static void add_findings(Document *document, const Unit *unit)
{
    json_t *found = list_diagnostics(unit, document);
    merge_findings(document->findings, found, unit->variant);
    document->checked_count++;
    json_decref(found);
}

/* The steps */

bool is_likely_c(const Document *document, const Unit *unit)
{
    return is_c_header_path(document->path) && strcmp(unit->settings.path, document->path) == 0 &&
           !unit->settings.is_command && !unit_has_profile(unit);
}

static void publish_view(Server *server, Document *document)
{
    const Unit *unit = document_unit(server, document);
    json_object_clear(document->findings);
    document->checked_count = 0;
    if (!is_likely_c(document, unit))
        add_findings(document, unit);
    publish_if_changed(server, document);
}

void check_view(Server *server, Document *document)
{
    json_decref(document->published);
    document->published = NULL;
    publish_view(server, document);
    document->next_step = is_likely_c(document, document->unit) ? STEP_NONE : STEP_GUESS;
}

static void check_guesses(Server *server, Document *document)
{
    document->next_step = STEP_BUILD;
    Unit *unit = document_unit(server, document);
    char *path = copy_string(unit->settings.path);
    if (guess_again(unit, document->path))
        recheck_shader(server, path);
    free(path);
}

static void build_view(Server *server, Document *document)
{
    Unit *unit = document_unit(server, document);
    unit_build(unit);
    if (unit->built)
        publish_view(server, document);
    document->next_step = STEP_OTHER_VARIANTS;
    document->next_variant = 0;
}

static void check_next_variant(Server *server, Document *document)
{
    const Unit *view = document_unit(server, document);
    size_t variant = document->next_variant++;
    if (variant >= json_array_size(view->settings.variants)) {
        publish_if_changed(server, document);
        document->next_step = STEP_NONE;
    } else if (variant != view->variant) {
        Unit *unit = unit_new(server, &view->settings, variant, server->header_cache);
        json_object_update(document->files_read, unit->spellings);
        if (unit_spelling(unit, document->path)) {
            unit_build(unit);
            add_findings(document, unit);
        }
        unit_free(unit);
    }
}

/* The server cannot send tokens or hints unasked, but it can have the client ask again. */
static void ask_for_refresh(Server *server)
{
    static const char *const features[] = {"semanticTokens", "inlayHint"};
    for (size_t i = 0; i < sizeof features / sizeof *features; i++) {
        const json_t *feature =
            json_object_get(json_object_get(server->client, "workspace"), features[i]);
        if (json_is_true(json_object_get(feature, "refreshSupport")))
            server_send(server, json_pack("{sIso}", "id", ++server->request_count, "method",
                                          json_sprintf("workspace/%s/refresh", features[i])));
    }
    server->owes_refresh = false;
}

bool checks_do_step(Server *server)
{
    Document *first = NULL;
    for (Document *document = server->documents; document; document = document->next) {
        if (!first || document->next_step < first->next_step)
            first = document;
    }
    CheckStep step = first ? first->next_step : STEP_NONE;
    if (server->owes_refresh && step != STEP_CHECK)
        ask_for_refresh(server);
    switch (step) {
    case STEP_CHECK: check_view(server, first); break;
    case STEP_GUESS: check_guesses(server, first); break;
    case STEP_BUILD: build_view(server, first); break;
    case STEP_OTHER_VARIANTS: check_next_variant(server, first); break;
    case STEP_NONE: return false;
    }
    return true;
}

/* The open documents, which unit each is checked in, and what a change makes stale. */
#include "tools/lsp/server.h"

enum {
    MOST_INCLUDERS_TRIED = 32,
    MOST_QUESTIONS = 100, /* to one analysis, which keeps every answer */
};

Document *document_at(const Server *server, const char *path)
{
    Document *document = path ? server->documents : NULL;
    while (document && strcmp(document->path, path) != 0)
        document = document->next;
    return document;
}

void document_free(Document *document)
{
    unit_free(document->unit);
    buffer_free(&document->text);
    free(document->includer);
    free(document->path);
    free(document->uri);
    free(document);
}

/* Units */

static bool try_includer(Server *server, Document *document, const char *includer)
{
    Unit *unit = unit_new(server, includer);
    if (!unit_spelling(unit, document->path)) {
        unit_free(unit);
        return false;
    }
    free(document->includer);
    document->includer = copy_string(unit->path);
    document->unit = unit;
    return true;
}

/* Open shaders come first, as they are the ones being worked on. */
static bool seek_includer(Server *server, Document *document)
{
    document->has_sought_includer = true;
    json_t *candidates =
        find_likely_includers(server, document->path, is_header_path(document->path));
    int tries = MOST_INCLUDERS_TRIED;
    for (int wants_open = 1; wants_open >= 0; wants_open--) {
        for (size_t i = 0; !document->unit && tries && i < json_array_size(candidates); i++) {
            const char *path = json_string_value(json_array_get(candidates, i));
            if ((document_at(server, path) != NULL) == wants_open &&
                !try_includer(server, document, path))
                tries--;
        }
    }
    json_decref(candidates);
    return document->unit != NULL;
}

static bool check_through_includer(Server *server, Document *document, const Settings *settings)
{
    if (settings->includer && try_includer(server, document, settings->includer))
        return true;
    if (settings->is_command)
        return false;
    if (document->has_sought_includer && !document->includer)
        return false;
    if (document->has_sought_includer && try_includer(server, document, document->includer))
        return true;
    free(document->includer);
    document->includer = NULL;
    return seek_includer(server, document);
}

Unit *document_unit(Server *server, Document *document)
{
    if (document->unit && document->unit->question_count < MOST_QUESTIONS)
        return document->unit;
    unit_free(document->unit);
    document->unit = NULL;
    Settings settings = settings_for(server->settings_cache, document->path);
    if (!check_through_includer(server, document, &settings))
        document->unit = unit_new(server, document->path);
    settings_free(&settings);
    return document->unit;
}

const hlslc_item *const *call_ask(const Call *call, hlslc_question question)
{
    return unit_ask(document_unit(call->server, call->document), question, call->document->path,
                    call->offset);
}

/* Changes */

static void make_stale(Document *document)
{
    unit_free(document->unit);
    document->unit = NULL;
    document->awaits_publishing = true;
    document->awaits_build = false;
}

/* A file that comes or goes may change what any #include finds, and which includer is best. */
json_t *did_change_on_disk(Call *call)
{
    for (Document *document = call->server->documents; document; document = document->next) {
        make_stale(document);
        document->has_sought_includer = false;
    }
    return NULL;
}

static void unlink_document(Server *server, const Document *document)
{
    Document **link = &server->documents;
    while (*link && *link != document)
        link = &(*link)->next;
    if (*link)
        *link = document->next;
}

static void set_text(Server *server, Document *document, const json_t *text,
                     const json_t *identifier)
{
    document->text.size = 0;
    buffer_append(&document->text, json_string_value(text), json_string_length(text));
    document->version = json_integer_value(json_object_get(identifier, "version"));
    unlink_document(server, document);
    document->next = server->documents;
    server->documents = document;
}

json_t *did_open(Call *call)
{
    const json_t *item = json_object_get(call->params, "textDocument");
    const char *uri = json_string_value(json_object_get(item, "uri"));
    const json_t *text = json_object_get(item, "text");
    if (!uri || !json_is_string(text))
        return call_fail(call, ERROR_INVALID_PARAMS, "expected a document with a URI and a text");
    char *path = path_from_uri(uri);
    Document *document = document_at(call->server, path);
    if (!document)
        document = allocate_or_exit(1, sizeof *document);
    free(document->path);
    free(document->uri);
    document->path = path;
    document->uri = copy_string(uri);
    set_text(call->server, document, text, item);
    return did_change_on_disk(call);
}

json_t *did_change(Call *call)
{
    const json_t *changes = json_object_get(call->params, "contentChanges");
    const json_t *last = json_array_get(changes, json_array_size(changes) - 1);
    const json_t *text = json_object_get(last, "text");
    if (!json_is_string(text) || json_is_object(json_object_get(last, "range")))
        return call_fail(call, ERROR_INVALID_PARAMS, "expected the document's whole text");
    Document *changed = call->document;
    set_text(call->server, changed, text, json_object_get(call->params, "textDocument"));
    for (Document *document = changed; document; document = document->next) {
        if (document == changed || (document->unit && unit_spelling(document->unit, changed->path)))
            make_stale(document);
    }
    return NULL;
}

json_t *did_close(Call *call)
{
    server_notify(call->server, "textDocument/publishDiagnostics",
                  json_pack("{sss[]}", "uri", call->document->uri, "diagnostics"));
    unlink_document(call->server, call->document);
    document_free(call->document);
    return did_change_on_disk(call);
}

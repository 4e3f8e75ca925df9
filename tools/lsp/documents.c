/* The open documents, and what a change makes stale. */
#include "tools/lsp/server.h"

enum { LISTING_STEPS_AT_OPENING = 32 };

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
    json_decref(document->findings);
    json_decref(document->files_read);
    json_decref(document->published);
    buffer_free(&document->text);
    free(document->includer);
    free(document->path);
    free(document->uri);
    free(document);
}

static void make_stale(Document *document)
{
    unit_free(document->unit);
    document->unit = NULL;
    json_object_clear(document->files_read);
    document->next_step = STEP_CHECK;
}

/* For a cause other than an edit of the document, which the client would know of. */
static void recheck(Server *server, Document *document)
{
    make_stale(document);
    server->owes_refresh = true;
}

static bool depends_on(const Document *document, const char *path)
{
    return (document->unit && unit_spelling(document->unit, path)) ||
           json_object_get(document->files_read, path);
}

void recheck_documents(Server *server)
{
    for (Document *document = server->documents; document; document = document->next) {
        recheck(server, document);
        document->has_sought_includer = false;
    }
}

void recheck_shader(Server *server, const char *path)
{
    for (Document *document = server->documents; document; document = document->next) {
        if (document->unit && strcmp(document->unit->settings.path, path) == 0)
            recheck(server, document);
    }
}

/* A file that comes or goes may change what any #include finds, and which includer is best. */
json_t *did_change_on_disk(Call *call)
{
    Server *server = call->server;
    json_object_clear(server->real_paths);
    json_object_clear(server->stamps);
    recheck_documents(server);
    listing_restart(server);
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
    const char *uri = string_member(item, "uri");
    const json_t *text = json_object_get(item, "text");
    if (!uri || !json_is_string(text))
        return call_fail(call, ERROR_INVALID_PARAMS, "expected a document with a URI and a text");
    char *path = path_from_uri(uri);
    Document *document = document_at(call->server, path);
    if (!document) {
        document = allocate_or_exit(1, sizeof *document);
        document->findings = json_object();
        document->files_read = json_object();
    }
    free(document->path);
    free(document->uri);
    document->path = path;
    document->uri = copy_string(uri);
    set_text(call->server, document, text, item);
    learn_uri(call->server, uri);
    did_change_on_disk(call);
    /* The first check needs a listing. In a large workspace, the one before will do. */
    for (int i = 0; i < LISTING_STEPS_AT_OPENING || !call->server->listing.files; i++)
        listing_do_step(call->server);
    return NULL;
}

json_t *did_change(Call *call)
{
    const json_t *changes = json_object_get(call->params, "contentChanges");
    const json_t *last = json_array_get(changes, json_array_size(changes) - 1);
    const json_t *text = json_object_get(last, "text");
    if (!json_is_string(text) || json_is_object(json_object_get(last, "range")))
        return call_fail(call, ERROR_INVALID_PARAMS, "expected the document's whole text");
    Document *changed = call->document;
    abandon_requests(call->server, changed);
    set_text(call->server, changed, text, json_object_get(call->params, "textDocument"));
    make_stale(changed);
    for (Document *document = call->server->documents; document; document = document->next) {
        if (depends_on(document, changed->path))
            recheck(call->server, document);
    }
    return NULL;
}

json_t *did_save(Call *call)
{
    return did_change_on_disk(call);
}

json_t *did_close(Call *call)
{
    server_notify(call->server, "textDocument/publishDiagnostics",
                  json_pack("{sss[]}", "uri", call->document->uri, "diagnostics"));
    abandon_requests(call->server, call->document);
    unlink_document(call->server, call->document);
    document_free(call->document);
    return did_change_on_disk(call);
}

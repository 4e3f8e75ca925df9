/* The way from a message to its handler, and the work between messages. */
#include "tools/lsp/server.h"

json_t *call_fail(Call *call, ErrorCode code, const char *message)
{
    call->error = code;
    buffer_append_string(&call->error_message, message);
    return NULL;
}

void server_send(Server *server, json_t *message)
{
    if (!transport_send(&server->transport, message))
        server->has_exited = true;
}

void server_notify(Server *server, const char *method, json_t *params)
{
    server_send(server, json_pack("{ssso}", "method", method, "params", params));
}

const json_t *nested_value(const json_t *value, const char *keys)
{
    for (size_t length; (length = strcspn(keys, ".")); keys += length + 1)
        value = json_object_getn(value, keys, length);
    return value;
}

typedef enum Takes { TAKES_ANYTHING, TAKES_DOCUMENT, TAKES_POSITION } Takes;

typedef struct Method {
    const char *name;
    Handler *handler;
    bool is_request;
    Takes takes;
} Method;

static const Method methods[] = {
    {"initialize", initialize, true, TAKES_ANYTHING},
    {"initialized", initialized, false, TAKES_ANYTHING},
    {"shutdown", shut_down, true, TAKES_ANYTHING},
    {"exit", exit_server, false, TAKES_ANYTHING},
    {"workspace/didChangeWatchedFiles", did_change_on_disk, false, TAKES_ANYTHING},
    {"textDocument/didOpen", did_open, false, TAKES_ANYTHING},
    {"textDocument/didChange", did_change, false, TAKES_DOCUMENT},
    {"textDocument/didSave", did_change_on_disk, false, TAKES_ANYTHING},
    {"textDocument/didClose", did_close, false, TAKES_DOCUMENT},
    {"textDocument/codeAction", code_action, true, TAKES_DOCUMENT},
    {"textDocument/documentSymbol", document_symbol, true, TAKES_DOCUMENT},
    {"textDocument/hover", hover, true, TAKES_POSITION},
    {"textDocument/completion", completion, true, TAKES_POSITION},
    {"textDocument/signatureHelp", signature_help, true, TAKES_POSITION},
    {"textDocument/definition", definition, true, TAKES_POSITION},
    {"textDocument/references", references, true, TAKES_POSITION},
    {"textDocument/documentHighlight", document_highlight, true, TAKES_POSITION},
    {"textDocument/prepareRename", prepare_rename, true, TAKES_POSITION},
    {"textDocument/rename", rename_symbol, true, TAKES_POSITION},
};

static const Method *find_method(const char *name, bool is_request)
{
    for (size_t i = 0; i < sizeof methods / sizeof *methods; i++) {
        if (methods[i].is_request == is_request && strcmp(methods[i].name, name) == 0)
            return &methods[i];
    }
    return NULL;
}

static json_t *call_method(Call *call, const Method *method)
{
    Server *server = call->server;
    if (!server->is_initialized && method->handler != initialize && method->handler != exit_server)
        return call_fail(call, ERROR_NOT_INITIALIZED, "expected 'initialize' first");
    if (server->is_shut_down && method->handler != exit_server)
        return call_fail(call, ERROR_INVALID_REQUEST, "expected 'exit' after 'shutdown'");
    if (method->takes != TAKES_ANYTHING) {
        const char *uri = json_string_value(nested_value(call->params, "textDocument.uri."));
        char *path = uri ? path_from_uri(uri) : NULL;
        call->document = document_at(server, path);
        free(path);
        if (!call->document)
            return call_fail(call, ERROR_INVALID_PARAMS, "expected the URI of an open document");
    }
    if (method->takes == TAKES_POSITION) {
        TextView text = unit_text(document_unit(server, call->document), call->document->path);
        if (!position_to_offset(text, json_object_get(call->params, "position"), &call->offset))
            return call_fail(call, ERROR_INVALID_PARAMS, "expected a position");
    }
    return method->handler(call);
}

static void send_error(Server *server, json_t *id, ErrorCode code, const char *message)
{
    server_send(server, json_pack("{sO? s{siso}}", "id", id, "error", "code", (int)code, "message",
                                  text_to_json(message)));
}

static void publish_waiting(Server *server)
{
    for (Document *document = server->documents; document; document = document->next) {
        if (document->awaits_publishing && !server->is_shut_down)
            publish_diagnostics(server, document);
    }
}

static void handle_request(Call *call, const char *name, json_t *id)
{
    publish_waiting(call->server);
    const Method *method = find_method(name, true);
    json_t *result = method ? call_method(call, method)
                            : call_fail(call, ERROR_UNKNOWN_METHOD, "unknown method ");
    if (!method)
        buffer_format(&call->error_message, "'%s'", name);
    if (call->error)
        send_error(call->server, id, call->error, call->error_message.bytes);
    else
        server_send(call->server, json_pack("{sOso?}", "id", id, "result", result));
}

/* The protocol allows no reply to a notification, so a bad one is reported in the client's log. */
static void handle_notification(Call *call, const char *name)
{
    const Method *method = find_method(name, false);
    if (method)
        json_decref(call_method(call, method));
    if (!call->error)
        return;
    buffer_format(&call->error_message, " in '%s'", name);
    server_notify(
        call->server, "window/logMessage",
        json_pack("{siso}", "type", 1, "message", text_to_json(call->error_message.bytes)));
}

static void handle_message(Server *server, const json_t *message)
{
    json_t *id = json_object_get(message, "id");
    const char *name = json_string_value(json_object_get(message, "method"));
    bool has_good_id = json_is_number(id) || json_is_string(id);
    bool is_response =
        id && (json_object_get(message, "result") || json_object_get(message, "error"));
    Call call = {.server = server, .params = json_object_get(message, "params")};
    if (name && has_good_id)
        handle_request(&call, name, id);
    else if (name && !id)
        handle_notification(&call, name);
    else if (!is_response)
        send_error(server, has_good_id ? id : NULL, ERROR_INVALID_REQUEST,
                   "expected an object with a method, and a number or a string as any id");
    buffer_free(&call.error_message);
}

bool server_do_waiting_step(Server *server)
{
    for (Document *document = server->documents; document; document = document->next) {
        if (document->awaits_publishing) {
            publish_diagnostics(server, document);
            return true;
        }
    }
    for (Document *document = server->documents; document; document = document->next) {
        if (document->awaits_build) {
            publish_build_diagnostics(server, document);
            return true;
        }
    }
    return false;
}

void server_take_message(Server *server)
{
    json_t *message = NULL;
    Buffer problem = {0};
    switch (transport_receive(&server->transport, &message, &problem)) {
    case RECEIVED_MESSAGE: handle_message(server, message); break;
    case RECEIVED_MALFORMED: send_error(server, NULL, ERROR_PARSE, problem.bytes); break;
    case RECEIVED_END: server->has_exited = true; break;
    }
    json_decref(message);
    buffer_free(&problem);
}

void server_start(Server *server, int input, int output)
{
    *server = (Server){.transport = {.input = input, .output = output},
                       .roots = json_array(),
                       .settings_cache = json_object(),
                       .header_cache = hlslc_cache_new(NULL)};
}

void server_free(Server *server)
{
    while (server->documents) {
        Document *document = server->documents;
        server->documents = document->next;
        document_free(document);
    }
    json_decref(server->roots);
    json_decref(server->settings_cache);
    hlslc_cache_free(server->header_cache);
}

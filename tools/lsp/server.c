/* The way from a message to its handler, and the work between messages. */
#include "tools/lsp/server.h"

#include "tools/lsp/index.h"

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

bool call_take_document(Call *call, const char *uri)
{
    char *path = uri ? path_from_uri(uri) : NULL;
    call->document = document_at(call->server, path);
    free(path);
    if (!call->document)
        call_fail(call, ERROR_INVALID_PARAMS, "expected the URI of an open document");
    return call->document != NULL;
}

typedef enum Takes { TAKES_ANYTHING, TAKES_DOCUMENT, TAKES_POSITION } Takes;

typedef struct Method {
    const char *name;
    Handler *handler;
    bool is_request;
    Takes takes;
} Method;

static const Method methods[] = {
#define REQUEST(name, handler, takes, capability) {name, handler, true, TAKES_##takes},
#define NOTIFICATION(name, handler, takes, capability) {name, handler, false, TAKES_##takes},
#include "tools/lsp/methods.def"
#undef REQUEST
#undef NOTIFICATION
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
        const char *uri = json_string_value(nested_value(call->params, "textDocument.uri"));
        if (!call_take_document(call, uri))
            return NULL;
        if (method->is_request && call->document->next_step == STEP_CHECK)
            check_view(server, call->document);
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

static void handle_request(Call *call, const char *name, json_t *id)
{
    const Method *method = find_method(name, true);
    json_t *result = method ? call_method(call, method)
                            : call_fail(call, ERROR_UNKNOWN_METHOD, "unknown method ");
    if (!method)
        buffer_format(&call->error_message, "'%s'", name);
    if (call->must_wait)
        return;
    if (call->error)
        send_error(call->server, id, call->error, call->error_message.bytes);
    else
        server_send(call->server, json_pack("{sOso?}", "id", id, "result", result));
}

/* The protocol allows no reply to a notification, so a bad one is reported in the client's log.
 * Before `initialize` it allows no message at all. */
static void handle_notification(Call *call, const char *name)
{
    const Method *method = find_method(name, false);
    if (method)
        json_decref(call_method(call, method));
    if (!call->error || !call->server->is_initialized)
        return;
    buffer_format(&call->error_message, " in '%s'", name);
    server_notify(
        call->server, "window/logMessage",
        json_pack("{siso}", "type", 1, "message", text_to_json(call->error_message.bytes)));
}

static void handle_message(Server *server, json_t *message, bool has_waited)
{
    json_t *id = json_object_get(message, "id");
    const char *name = string_member(message, "method");
    bool has_good_id = json_is_number(id) || json_is_string(id);
    bool is_response =
        id && (json_object_get(message, "result") || json_object_get(message, "error"));
    Call call = {
        .server = server, .params = json_object_get(message, "params"), .has_waited = has_waited};
    if (name && has_good_id)
        handle_request(&call, name, id);
    else if (name && !id)
        handle_notification(&call, name);
    else if (!is_response)
        send_error(server, has_good_id ? id : NULL, ERROR_INVALID_REQUEST,
                   "expected an object with a method, and a number or a string as any id");
    if (call.must_wait)
        json_array_append(server->waiting_requests, message);
    buffer_free(&call.error_message);
}

/* Requests that wait for the index */

/* Unless the client reports changes on disk, any file may have come or gone. */
bool call_must_wait_for_index(Call *call)
{
    Server *server = call->server;
    if (call->has_waited)
        return false;
    if (!server->watches_files || (!server->listing.files && !server->walk))
        listing_restart(server);
    sweep_restart(server, false);
    return call->must_wait = true;
}

static void fail_waiting(Server *server, size_t index, ErrorCode code, const char *message)
{
    send_error(server, json_object_get(json_array_get(server->waiting_requests, index), "id"), code,
               message);
    json_array_remove(server->waiting_requests, index);
}

json_t *cancel_request(Call *call)
{
    json_t *waiting = call->server->waiting_requests;
    for (size_t i = json_array_size(waiting); i--;) {
        if (json_equal(json_object_get(json_array_get(waiting, i), "id"),
                       json_object_get(call->params, "id")))
            fail_waiting(call->server, i, ERROR_CANCELLED, "the request is cancelled");
    }
    return NULL;
}

void abandon_requests(Server *server, const Document *document)
{
    for (size_t i = json_array_size(server->waiting_requests); i--;) {
        const char *uri = json_string_value(
            nested_value(json_array_get(server->waiting_requests, i), "params.textDocument.uri"));
        if (!document)
            fail_waiting(server, i, ERROR_CANCELLED, "the server is shutting down");
        else if (uri && strcmp(uri, document->uri) == 0)
            fail_waiting(server, i, ERROR_CONTENT_MODIFIED, "the document has changed");
    }
    if (json_array_size(server->waiting_requests))
        sweep_restart(server, false);
}

static bool answer_waiting_request(Server *server)
{
    json_t *request = json_incref(json_array_get(server->waiting_requests, 0));
    if (!request)
        return false;
    json_array_remove(server->waiting_requests, 0);
    handle_message(server, request, true);
    json_decref(request);
    return true;
}

/* The session */

bool server_do_waiting_step(Server *server)
{
    return checks_do_step(server) || listing_do_step(server) || sweep_do_step(server) ||
           answer_waiting_request(server);
}

void server_take_message(Server *server)
{
    json_t *message = NULL;
    Buffer problem = {0};
    switch (transport_receive(&server->transport, &message, &problem)) {
    case RECEIVED_MESSAGE: handle_message(server, message, false); break;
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
                       .uris = json_object(),
                       .real_paths = json_object(),
                       .stamps = json_object(),
                       .settings_cache = json_object(),
                       .guesses = json_object(),
                       .chosen_variants = json_object(),
                       .index = workspace_index_new(),
                       .waiting_requests = json_array(),
                       .header_cache = hlslc_cache_new(NULL)};
}

void server_free(Server *server)
{
    while (server->documents) {
        Document *document = server->documents;
        server->documents = document->next;
        document_free(document);
    }
    json_decref(server->client);
    json_decref(server->roots);
    listing_close(server);
    json_decref(server->uris);
    json_decref(server->real_paths);
    json_decref(server->stamps);
    json_decref(server->settings_cache);
    json_decref(server->guesses);
    json_decref(server->chosen_variants);
    workspace_index_free(server->index);
    json_decref(server->waiting_requests);
    hlslc_cache_free(server->sweep_cache);
    hlslc_cache_free(server->header_cache);
}

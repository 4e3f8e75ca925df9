/* The messages that begin and end a session, and what the two sides tell of themselves. */
#include "tools/lsp/server.h"

static bool list_offers(const json_t *list, const char *word)
{
    for (size_t i = 0; i < json_array_size(list); i++) {
        const char *item = string_at(list, i);
        if (item && strcmp(item, word) == 0)
            return true;
    }
    return false;
}

static void add_root(Server *server, const json_t *uri)
{
    if (!json_is_string(uri))
        return;
    learn_uri(server, json_string_value(uri));
    char *path = path_from_uri(json_string_value(uri));
    append_string(server->roots, path);
    free(path);
}

static void add_roots(Server *server, const json_t *folders)
{
    for (size_t i = 0; i < json_array_size(folders); i++)
        add_root(server, json_object_get(json_array_get(folders, i), "uri"));
}

static void remove_root(Server *server, const char *uri)
{
    char *path = uri ? path_from_uri(uri) : NULL;
    for (size_t i = json_array_size(server->roots); path && i--;) {
        if (strcmp(string_at(server->roots, i), path) == 0)
            json_array_remove(server->roots, i);
    }
    free(path);
}

json_t *did_change_folders(Call *call)
{
    const json_t *removed = nested_value(call->params, "event.removed");
    for (size_t i = 0; i < json_array_size(removed); i++)
        remove_root(call->server, string_member(json_array_get(removed, i), "uri"));
    add_roots(call->server, nested_value(call->params, "event.added"));
    return did_change_on_disk(call);
}

static void read_client_capabilities(Server *server, const json_t *client)
{
    const json_t *document = json_object_get(client, "textDocument");
    server->counts_bytes = list_offers(nested_value(client, "general.positionEncodings"), "utf-8");
    server->takes_markdown = list_offers(nested_value(document, "hover.contentFormat"), "markdown");
    server->takes_symbol_tree =
        json_is_true(nested_value(document, "documentSymbol.hierarchicalDocumentSymbolSupport"));
    server->takes_label_offsets = json_is_true(nested_value(
        document, "signatureHelp.signatureInformation.parameterInformation.labelOffsetSupport"));
    server->watches_files =
        json_is_true(nested_value(client, "workspace.didChangeWatchedFiles.dynamicRegistration"));
}

static json_t *list_capabilities(void)
{
    static const char *const rows[] = {
#define REQUEST(name, handler, takes, capability) "{" capability "}",
#define NOTIFICATION REQUEST
#include "tools/lsp/methods.def"
#undef REQUEST
#undef NOTIFICATION
    };
    json_t *capabilities = json_object();
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        char *text = copy_string(rows[i]);
        replace_all(text, '\'', '"');
        json_object_update_new(capabilities, json_loads(text, 0, NULL));
        free(text);
    }
    return capabilities;
}

json_t *initialize(Call *call)
{
    Server *server = call->server;
    if (server->is_initialized)
        return call_fail(call, ERROR_INVALID_REQUEST, "the server is already initialized");
    server->is_initialized = true;
    server->client = json_incref(json_object_get(call->params, "capabilities"));
    read_client_capabilities(server, server->client);
    add_roots(server, json_object_get(call->params, "workspaceFolders"));
    add_root(server, json_object_get(call->params, "rootUri"));

    json_t *capabilities = list_capabilities();
    withdraw_missing_formatter(capabilities);
    json_object_set_new(capabilities, "positionEncoding",
                        json_string(server->counts_bytes ? "utf-8" : "utf-16"));
    return json_pack("{so s{ssss}}", "capabilities", capabilities, "serverInfo", "name",
                     "hlslc-lsp", "version", hlslc_version());
}

json_t *initialized(Call *call)
{
    listing_restart(call->server);
    if (!call->server->watches_files)
        return NULL;
    json_t *registration =
        json_pack("{ss ss s{s[{ss}{ss}]}}", "id", "files", "method",
                  "workspace/didChangeWatchedFiles", "registerOptions", "watchers", "globPattern",
                  "**/{hlslc,hlslc_commands,compile_commands}.json", "globPattern", source_glob);
    server_send(call->server,
                json_pack("{ss ss s{s[o]}}", "id", "watch", "method", "client/registerCapability",
                          "params", "registrations", registration));
    return NULL;
}

json_t *shut_down(Call *call)
{
    abandon_requests(call->server, NULL);
    call->server->is_shut_down = true;
    return NULL;
}

json_t *exit_server(Call *call)
{
    call->server->has_exited = true;
    return NULL;
}

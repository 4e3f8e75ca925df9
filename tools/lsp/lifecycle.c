/* The messages that begin and end a session, and what the two sides tell of themselves. */
#include "tools/lsp/server.h"

static bool list_offers(const json_t *list, const char *word)
{
    for (size_t i = 0; i < json_array_size(list); i++) {
        const char *item = json_string_value(json_array_get(list, i));
        if (item && strcmp(item, word) == 0)
            return true;
    }
    return false;
}

static void add_root(Server *server, const json_t *uri)
{
    if (!json_is_string(uri))
        return;
    char *path = path_from_uri(json_string_value(uri));
    json_array_append_new(server->roots, json_string_nocheck(path));
    free(path);
}

static void read_client_capabilities(Server *server, const json_t *client)
{
    const json_t *document = json_object_get(client, "textDocument");
    server->counts_bytes = list_offers(nested_value(client, "general.positionEncodings."), "utf-8");
    server->takes_markdown =
        list_offers(nested_value(document, "hover.contentFormat."), "markdown");
    server->takes_symbol_tree =
        json_is_true(nested_value(document, "documentSymbol.hierarchicalDocumentSymbolSupport."));
    server->takes_label_offsets = json_is_true(nested_value(
        document, "signatureHelp.signatureInformation.parameterInformation.labelOffsetSupport."));
    server->watches_files =
        json_is_true(nested_value(client, "workspace.didChangeWatchedFiles.dynamicRegistration."));
}

json_t *initialize(Call *call)
{
    static const char capabilities_text[] =
        "{\"textDocumentSync\": {\"openClose\": true, \"change\": 1, \"save\": true},"
        " \"codeActionProvider\": {\"codeActionKinds\": [\"quickfix\", \"source.fixAll\"]},"
        " \"completionProvider\": {\"triggerCharacters\": [\".\", \":\"]},"
        " \"signatureHelpProvider\": {\"triggerCharacters\": [\"(\", \",\"]},"
        " \"renameProvider\": {\"prepareProvider\": true},"
        " \"hoverProvider\": true, \"definitionProvider\": true, \"referencesProvider\": true,"
        " \"documentHighlightProvider\": true, \"documentSymbolProvider\": true}";
    Server *server = call->server;
    if (server->is_initialized)
        return call_fail(call, ERROR_INVALID_REQUEST, "the server is already initialized");
    server->is_initialized = true;
    read_client_capabilities(server, json_object_get(call->params, "capabilities"));
    const json_t *folders = json_object_get(call->params, "workspaceFolders");
    for (size_t i = 0; i < json_array_size(folders); i++)
        add_root(server, json_object_get(json_array_get(folders, i), "uri"));
    add_root(server, json_object_get(call->params, "rootUri"));

    json_t *capabilities = json_loads(capabilities_text, 0, NULL);
    json_object_set_new(capabilities, "positionEncoding",
                        json_string(server->counts_bytes ? "utf-8" : "utf-16"));
    return json_pack("{so s{ssss}}", "capabilities", capabilities, "serverInfo", "name",
                     "hlslc-lsp", "version", hlslc_version());
}

json_t *initialized(Call *call)
{
    if (!call->server->watches_files)
        return NULL;
    json_t *registration = json_pack("{ss ss s{s[{ss}{ss}]}}", "id", "files", "method",
                                     "workspace/didChangeWatchedFiles", "registerOptions",
                                     "watchers", "globPattern", "**/{hlslc,compile_commands}.json",
                                     "globPattern", "**/*.{hlsl,hlsli,fx,fxh,h,inc}");
    server_send(call->server,
                json_pack("{ss ss s{s[o]}}", "id", "watch", "method", "client/registerCapability",
                          "params", "registrations", registration));
    return NULL;
}

json_t *shut_down(Call *call)
{
    call->server->is_shut_down = true;
    return NULL;
}

json_t *exit_server(Call *call)
{
    call->server->has_exited = true;
    return NULL;
}

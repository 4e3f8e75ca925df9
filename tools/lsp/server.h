/* The state of the language server, and what its files share. Paths are as path_resolve gives them,
 * unless they are called spellings, which are the compiler's. */
#ifndef HLSLC_TOOLS_LSP_SERVER_H
#define HLSLC_TOOLS_LSP_SERVER_H

#include <stdlib.h>
#include <string.h>

#include "hlslc.h"
#include "tools/lsp/disk.h"
#include "tools/lsp/paths.h"
#include "tools/lsp/positions.h"
#include "tools/lsp/project.h"
#include "tools/lsp/transport.h"

typedef struct Server Server;

/* One main file with all that it includes, checked. */
typedef struct Unit {
    Server *server;
    char *path;
    Settings settings;
    hlslc_analysis *analysis;
    json_t *paths, *spellings; /* of its files, each by the other */
    ColumnMark *mark;
    unsigned question_count;
} Unit;

/* A file that the client has open. */
typedef struct Document {
    struct Document *next;
    char *uri, *path;
    Buffer text;
    json_int_t version;
    Unit *unit;     /* its own or its includer's; NULL after a change */
    char *includer; /* or NULL */
    bool has_sought_includer;
    bool awaits_publishing, awaits_build;
} Document;

typedef enum ErrorCode {
    ERROR_PARSE = -32700,
    ERROR_INVALID_REQUEST = -32600,
    ERROR_UNKNOWN_METHOD = -32601,
    ERROR_INVALID_PARAMS = -32602,
    ERROR_NOT_INITIALIZED = -32002,
    ERROR_REQUEST_FAILED = -32803,
} ErrorCode;

struct Server {
    Transport transport;
    Document *documents; /* the latest to change comes first */
    json_t *roots;       /* the paths of the workspace's folders */
    json_t *settings_cache;
    hlslc_cache *header_cache; /* NULL if there was no memory for it */
    bool is_initialized, is_shut_down, has_exited;
    bool counts_bytes, takes_markdown, takes_symbol_tree, takes_label_offsets, watches_files;
};

/* A request or notification that is being handled. */
typedef struct Call {
    Server *server;
    const json_t *params;
    Document *document; /* if the method takes one */
    size_t offset;      /* if it takes a position */
    ErrorCode error;
    Buffer error_message;
} Call;

/* Returns the result, or NULL for null or after call_fail. */
typedef json_t *Handler(Call *call);

/* server.c */

void server_start(Server *server, int input, int output);
void server_free(Server *server);

/* Waits for a message and acts on it. Sets `has_exited` if the client says `exit` or goes away. */
void server_take_message(Server *server);

/* Checks or builds one document that has changed. Returns false if there is none. */
bool server_do_waiting_step(Server *server);

json_t *call_fail(Call *call, ErrorCode code, const char *message);

/* These take their last argument over. */
void server_send(Server *server, json_t *message);
void server_notify(Server *server, const char *method, json_t *params);

/* A member of a member, and so on. `keys` has a dot after each. */
const json_t *nested_value(const json_t *value, const char *keys);

/* lifecycle.c */

Handler initialize, initialized, shut_down, exit_server;

/* unit.c */

Unit *unit_new(Server *server, const char *path);
void unit_free(Unit *unit);

/* Compiles it all the way. The caller frees the result. */
hlslc_result *unit_build(Unit *unit);

/* Each is NULL if the unit has no such file. */
const char *unit_spelling(const Unit *unit, const char *path);
const char *unit_path(const Unit *unit, const char *spelling);

TextView unit_text(const Unit *unit, const char *path);
const hlslc_item *const *unit_ask(Unit *unit, hlslc_question question, const char *path,
                                  size_t offset);

/* Whether the range lies in that file. */
bool unit_range_is_in(const Unit *unit, const hlslc_range *range, const char *path);

/* These return NULL for a range that is in no file. */
json_t *unit_range(const Unit *unit, const hlslc_range *range);
json_t *unit_uri(const Unit *unit, const hlslc_range *range);
json_t *unit_location(const Unit *unit, const hlslc_range *range);

/* documents.c */

Handler did_open, did_change, did_close, did_change_on_disk;

Document *document_at(const Server *server, const char *path);
void document_free(Document *document);

/* The unit that the document is checked in, up to date. */
Unit *document_unit(Server *server, Document *document);

const hlslc_item *const *call_ask(const Call *call, hlslc_question question);

/* includers.c */

bool is_header_path(const char *path);

/* The paths of the shaders whose text leads to a file of this name, nearest first. Whether one
 * really includes the file only a check can tell. Without `searches_disk` it reads only the open
 * documents. */
json_t *find_likely_includers(const Server *server, const char *path, bool searches_disk);

/* diagnostics.c */

/* A diagnostic as the document shows it, or NULL if it does not. */
json_t *diagnostic_to_json(const Unit *unit, const Document *document,
                           const hlslc_diagnostic *diagnostic);

void publish_diagnostics(Server *server, Document *document);

/* Publishes again if making the module finds more than checking did. */
void publish_build_diagnostics(Server *server, Document *document);

/* fixes.c, features.c and references.c */

Handler code_action;
Handler hover, completion, signature_help, document_symbol;
Handler definition, references, document_highlight, prepare_rename, rename_symbol;

#endif

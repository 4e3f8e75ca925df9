/* The state of the language server, and what its files share. Paths are as path_resolve gives them,
 * unless they are called spellings, which are the compiler's. */
#ifndef HLSLC_TOOLS_LSP_SERVER_H
#define HLSLC_TOOLS_LSP_SERVER_H

#include <stdlib.h>
#include <string.h>

#include "hlslc.h"
#include "tools/lsp/arguments.h"
#include "tools/lsp/disk.h"
#include "tools/lsp/file_kinds.h"
#include "tools/lsp/paths.h"
#include "tools/lsp/positions.h"
#include "tools/lsp/project.h"
#include "tools/lsp/transport.h"

typedef struct Server Server;

typedef struct Walk Walk;
typedef struct WorkspaceIndex WorkspaceIndex;

/* One variant of a main file with all that it includes, checked. */
typedef struct Unit {
    Server *server;
    Settings settings;
    size_t variant;     /* its index in the settings */
    const char *folder; /* that its relative paths start from */
    json_t *args;       /* those of the variant that the compiler accepts */
    Buffer refusal;     /* says which it does not, and why */
    hlslc_cache *cache;
    hlslc_analysis *analysis;
    hlslc_result *built; /* of a whole compile, if one found more than the analysis */
    bool is_build_tried;
    json_t *texts;             /* by path, which stand in for those of files; or NULL */
    json_t *paths, *spellings; /* of its files, each by the other */
    ColumnMark *mark;
    unsigned question_count;
} Unit;

/* What is done after a change, in this order and with a look at the input before each. */
typedef enum CheckStep {
    STEP_CHECK,
    STEP_GUESS,
    STEP_BUILD,
    STEP_OTHER_VARIANTS,
    STEP_NONE
} CheckStep;

/* A file that the client has open. */
typedef struct Document {
    struct Document *next;
    char *uri, *path;
    Buffer text;
    json_int_t version;
    Unit *unit;     /* of the variant in view, its own or its includer's; NULL after a change */
    char *includer; /* or NULL */
    bool has_sought_includer;
    CheckStep next_step;
    size_t next_variant;
    json_t *findings; /* the merged diagnostics of the `checked_count` variants checked so far */
    size_t checked_count;
    json_t *files_read; /* the keys are the paths of the files that the other variants include */
    json_t *published;  /* the diagnostics that the client has, except inactive regions */
} Document;

/* What the workspace's folders hold. Each member is NULL until they have first been listed. */
typedef struct Listing {
    json_t *files;     /* arrays of paths, for listed_by_name; links are not resolved */
    json_t *sources;   /* an object whose keys are the paths of the shaders and headers */
    json_t *includers; /* arrays of sources, for listed_by_name with a file that they may include */
    json_t *command_lists; /* the paths of the files named SHADER_COMMANDS_NAME */
} Listing;

typedef enum ErrorCode {
    ERROR_PARSE = -32700,
    ERROR_INVALID_REQUEST = -32600,
    ERROR_UNKNOWN_METHOD = -32601,
    ERROR_INVALID_PARAMS = -32602,
    ERROR_NOT_INITIALIZED = -32002,
    ERROR_CANCELLED = -32800,
    ERROR_CONTENT_MODIFIED = -32801,
    ERROR_REQUEST_FAILED = -32803,
} ErrorCode;

struct Server {
    Transport transport;
    Document *documents; /* the latest to change comes first */
    json_t *client;      /* its capabilities */
    json_t *roots;       /* the paths of the workspace's folders */
    Listing listing;
    Walk *walk;               /* that makes the next listing, or NULL */
    json_t *uris;             /* the client's, by the paths of some folders */
    json_t *real_paths;       /* by folder and spelling */
    json_t *stamps;           /* by spelling, of what the compiler has read from disk */
    json_t *settings_cache;   /* for settings_for */
    json_t *guesses;          /* by a shader's path */
    json_t *chosen_variants;  /* their names, by a shader's path */
    json_int_t request_count; /* of those sent to the client */
    WorkspaceIndex *index;
    json_t *waiting_requests;  /* for the index, as they came */
    hlslc_cache *sweep_cache;  /* only while shaders are being indexed */
    hlslc_cache *header_cache; /* NULL if there was no memory for it */
    bool owes_refresh; /* the semantic tokens and inlay hints that the client has may be stale */
    bool is_initialized, is_shut_down, has_exited;
    bool counts_bytes, takes_markdown, takes_symbol_tree, takes_label_offsets, watches_files;
};

/* A request or notification that is being handled. */
typedef struct Call {
    Server *server;
    const json_t *params;
    Document *document;         /* if the method takes one */
    size_t offset;              /* if it takes a position */
    bool has_waited, must_wait; /* for the index */
    ErrorCode error;
    Buffer error_message;
} Call;

/* Returns the result, or NULL for null or after call_fail. */
typedef json_t *Handler(Call *call);

#define REQUEST(name, handler, takes, capability) Handler handler;
#define NOTIFICATION REQUEST
#include "tools/lsp/methods.def"
#undef REQUEST
#undef NOTIFICATION

/* server.c */

void server_start(Server *server, int input, int output);
void server_free(Server *server);

/* Waits for a message and acts on it. Sets `has_exited` if the client says `exit` or goes away. */
void server_take_message(Server *server);

/* Does a few milliseconds of the work that waits. Returns false if there is none. */
bool server_do_waiting_step(Server *server);

json_t *call_fail(Call *call, ErrorCode code, const char *message);

/* If this is true, the handler returns NULL, and is called again once the index is up to date.
 * Other messages are handled in the meantime. */
bool call_must_wait_for_index(Call *call);

/* Fails the waiting requests about a document that has changed or closed, or with NULL all. */
void abandon_requests(Server *server, const Document *document);

/* Sets the call's document, or fails the call and returns false. `uri` may be NULL. */
bool call_take_document(Call *call, const char *uri);

/* These take their last argument over. */
void server_send(Server *server, json_t *message);
void server_notify(Server *server, const char *method, json_t *params);

/* unit.c */

/* The unit has a copy of the settings. */
Unit *unit_new(Server *server, const Settings *settings, size_t variant, hlslc_cache *cache);

/* Checks the same variant as if the files had been edited. `texts` has their texts by path. */
Unit *unit_with_texts(const Unit *unit, json_t *texts);

void unit_free(Unit *unit);

const json_t *unit_variant(const Unit *unit);
bool unit_has_profile(const Unit *unit);

/* Compiles it all the way, once, if it has a profile and no errors. */
void unit_build(Unit *unit);

/* All that is known to be wrong with it. NULL if memory ran out. */
const hlslc_result *unit_result(const Unit *unit);

/* Those of one name, or with NULL all. */
size_t unit_count_errors(const Unit *unit, const char *name);
size_t unit_count_errors_in(const Unit *unit, const char *path);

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

Document *document_at(const Server *server, const char *path);
void document_free(Document *document);

/* Has all documents checked anew, with a new search for their includers. */
void recheck_documents(Server *server);

/* Has the documents checked anew whose unit is of that shader. */
void recheck_shader(Server *server, const char *path);

/* includers.c */

/* A new unit of the variant in view, with the file as its main one. */
Unit *check_alone(Server *server, const char *path);

/* The unit that the document is checked in, up to date. */
Unit *document_unit(Server *server, Document *document);

const hlslc_item *const *call_ask(const Call *call, hlslc_question question);

/* uris.c */

/* Notes how the client names a file or folder, and so those around it. */
void learn_uri(Server *server, const char *uri);

json_t *uri_of_path(const Server *server, const char *path);

/* As path_resolve. The server keeps the answer until it hears of a change on disk. */
const char *real_path_of(Server *server, const char *folder, const char *spelling);

/* listing.c */

/* The array for the last part of a path, whatever its letter case, or NULL. */
json_t *listed_by_name(const json_t *lists, const char *path);

void listing_restart(Server *server);
bool listing_do_step(Server *server);
void listing_close(Server *server);

/* The paths of the shaders whose text leads to a file of this name: open ones, then those that
 * nothing includes, then the rest, each nearest first. Whether one really includes the file only a
 * check can tell. */
json_t *find_likely_includers(const Server *server, const char *path);

/* guesses.c and entry_points.c */

/* A file's settings as the user gave them. */
Settings stated_settings(Server *server, const char *path);

/* Completes those with what the source suggests. It is checked for that only the first time. */
void add_guesses(Server *server, Settings *settings, hlslc_cache *cache);

/* Both of the above. */
Settings shader_settings(Server *server, const char *path, hlslc_cache *cache);

/* Checks the guesses behind a unit against its present text. Returns whether they have changed. */
bool guess_again(const Unit *unit, const char *document_path);

/* Returns the stage, as in a profile, of each entry point by its name. */
json_t *guess_entry_points(const Unit *unit);

/* sweep.c */

/* Has the index look for changed files, and with `rereads_settings` for changed settings too. */
void sweep_restart(Server *server, bool rereads_settings);

/* Has the next sweep index again the shaders that missed an include. */
void sweep_retry_includes(Server *server);

/* Returns false if the index is up to date. The listing must be. */
bool sweep_do_step(Server *server);

/* variants.c */

const char *variant_name(const Settings *settings, size_t index);
size_t variant_in_view(const Server *server, const Settings *settings);

/* Adds code actions that bring other variants into view, for the lines from `first` to `last`. */
void offer_variants(json_t *actions, const Call *call, json_int_t first, json_int_t last);

/* item_kinds.c */

/* The protocol's SymbolKind and CompletionItemKind. */
int symbol_kind_of(hlslc_item_kind kind);
int completion_kind_of(hlslc_item_kind kind);

/* fixes.c */

/* Whether a request for code actions wants those of this kind. */
bool call_wants_kind(const Call *call, const char *kind);

/* missing_defines.c */

/* Returns the flag, such as "-DNAME", whose absence may have caused an error, or NULL. `explained`
 * starts as an empty object, and owns the answers. */
const char *find_missing_define(const Unit *unit, const hlslc_diagnostic *diagnostic,
                                json_t *explained);

/* Appends where to put the flags, which are the keys of an object. */
void advise_on_defines(Buffer *message, const Unit *unit, json_t *flags);

/* diagnostics.c */

/* A diagnostic as the document shows it, or NULL if it does not. */
json_t *diagnostic_to_json(const Unit *unit, const Document *document,
                           const hlslc_diagnostic *diagnostic);

/* All that the document shows of one unit. */
json_t *list_diagnostics(const Unit *unit, const Document *document);

void append_inactive_hints(json_t *list, Unit *unit, const Document *document);

/* formatting.c */

/* Takes formatting out of the server's capabilities if clang-format is not installed. */
void withdraw_missing_formatter(json_t *capabilities);

/* include_paths.c */

/* Returns the completion items, or NULL outside the path of an #include. */
json_t *complete_include_path(const Call *call);

/* checks.c */

/* A C header that no shader includes is most likely C, and what it means as HLSL would be noise. */
bool is_likely_c(const Document *document, const Unit *unit);

/* Takes a document's first step, and publishes. */
void check_view(Server *server, Document *document);

/* Takes the most urgent step of any document. Returns false if there is none. */
bool checks_do_step(Server *server);

#endif

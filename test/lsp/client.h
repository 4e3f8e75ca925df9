/* A client that starts $BUILD_DIR/hlslc-lsp and ends the program when the server fails it.
 * JSON is written here with ' for ", both in what is sent and in what is expected. */
#ifndef HLSLC_TEST_LSP_CLIENT_H
#define HLSLC_TEST_LSP_CLIENT_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tools/lsp/disk.h"
#include "tools/lsp/json.h"
#include "tools/lsp/paths.h"
#include "tools/lsp/transport.h"

/* The current folder is the workspace. With NULL, the server is left uninitialized. */
void client_start(const char *capabilities);

/* Shuts the server down, and expects it to exit with 0. */
void client_stop(void);

/* Sends a body as it is, after its header. */
void client_send_body(const char *body);
void client_send_bytes(const char *bytes);

/* What these return lasts until the client next receives. */

/* The next reply, whole. */
json_t *client_reply(void);

/* These send any method. In `params`, a $ stands for the URI of the workspace. */
json_t *client_call(const char *method, const char *params);
void client_notify(const char *method, const char *params);

/* Sends two whole messages, with $ as above, in one write. */
void client_send_together(const char *first, const char *second);

/* What the server showed to the user while the last reply was awaited, or NULL. */
json_t *client_last_message(void);

/* The next request or notification of that method from the server. */
json_t *client_await(const char *method);

/* The next diagnostics that are published for a file. */
json_t *client_diagnostics(const char *name);

/* These two send a file's text and return its next diagnostics. */
json_t *client_open(const char *name, const char *text);
json_t *client_change(const char *name, const char *text);
void client_close(const char *name);

/* Makes a textDocument/ request about a file, with `more` among its params. */
json_t *client_request(const char *method, const char *name, const char *more);
json_t *client_request_at(const char *method, const char *name, size_t offset, const char *more);

/* The same at the | in `place`, which without it is part of the file's text. */
json_t *client_ask(const char *method, const char *name, const char *place, const char *more);

void make_folder(const char *name);
void write_file(const char *name, const char *text);

/* Whether the value, written compactly, has `part` in it. A quote inside a string shows as `. */
#define EXPECT(value, part) expect_at(__FILE__, __LINE__, value, part, true)
#define EXPECT_NO(value, part) expect_at(__FILE__, __LINE__, value, part, false)
json_t *expect_at(const char *file, int line, json_t *value, const char *part, bool is_wanted);

#define RANGE(line, begin, end)                                                                    \
    "{'start':{'line':" #line ",'character':" #begin "},'end':{'line':" #line ",'character':" #end \
    "}}"

#endif

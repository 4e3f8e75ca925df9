/* Talks to the language server for the tests. */
#define _POSIX_C_SOURCE 200809L

#include "test/lsp/client.h"

#include "tools/common/file.h"
#include "tools/common/system.h"
#include "tools/lsp/positions.h"

static Transport transport;
static json_t *received, *texts, *last_message;
static json_int_t serial;

static _Noreturn void fail(const char *what, const char *detail)
{
    (void)fprintf(stderr, "%s: %s\n", what, detail);
    _Exit(EXIT_FAILURE);
}

#ifdef _WIN32

#include <direct.h>
#include <fcntl.h>
#include <io.h>
#include <process.h>

#include "tools/common/unicode.h"

static intptr_t server;

/* A child inherits standard input and output, so the pipes take their place while it starts. */
static bool start_server(const char *program, int requests[2], int replies[2])
{
    enum { PIPE_BYTES = 1 << 16, PIPE_FLAGS = _O_BINARY | _O_NOINHERIT };
    int input = _dup(0), output = _dup(1);
    if (_pipe(requests, PIPE_BYTES, PIPE_FLAGS) || _pipe(replies, PIPE_BYTES, PIPE_FLAGS) ||
        _dup2(requests[0], 0) || _dup2(replies[1], 1))
        return false;
    wchar_t *wide = unicode_to_wide(program);
    server = _wspawnl(_P_NOWAIT, wide, L"hlslc-lsp", NULL);
    free(wide);
    return !_dup2(input, 0) && !_dup2(output, 1) && !_close(input) && !_close(output) &&
           server != -1;
}

static bool server_exits_with_success(void)
{
    int status;
    return _cwait(&status, server, 0) != -1 && status == 0;
}

static bool create_folder(const char *name)
{
    wchar_t *wide = unicode_to_wide(name);
    bool is_made = _wmkdir(wide) == 0;
    free(wide);
    return is_made;
}

#else

#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static pid_t server;

static bool start_server(const char *program, int requests[2], int replies[2])
{
    if (pipe(requests) != 0 || pipe(replies) != 0 || (server = fork()) < 0)
        return false;
    if (server)
        return true;
    if (dup2(requests[0], STDIN_FILENO) >= 0 && dup2(replies[1], STDOUT_FILENO) >= 0 &&
        close(requests[1]) == 0)
        execl(program, program, (char *)NULL);
    fail("cannot run", program);
}

static bool server_exits_with_success(void)
{
    int status;
    return waitpid(server, &status, 0) == server && status == 0;
}

static bool create_folder(const char *name)
{
    return mkdir(name, S_IRWXU) == 0;
}

#endif

static json_t *parse(const char *written)
{
    char *text = copy_string(written);
    replace_all(text, '\'', '"');
    json_t *value = json_loads(text, 0, NULL);
    if (!value)
        fail("the test's JSON is wrong", text);
    free(text);
    return value;
}

static json_t *uri_of(const char *name)
{
    char *path = path_resolve(".", name), *uri = path_to_uri(path);
    json_t *json = json_string(uri);
    free(uri);
    free(path);
    return json;
}

static void send_call(const char *method, json_t *params, bool is_request)
{
    json_t *id = is_request ? json_integer(++serial) : NULL;
    if (!transport_send(&transport,
                        json_pack("{ssso*so*}", "method", method, "params", params, "id", id)))
        fail("the server has gone", method);
}

static json_t *receive(void)
{
    Buffer problem = {0};
    json_decref(received);
    if (transport_receive(&transport, &received, &problem) != RECEIVED_MESSAGE)
        fail("expected a message from the server", problem.size ? problem.bytes : "it has gone");
    return received;
}

void client_start(const char *capabilities)
{
    int requests[2], replies[2];
    const char *folder = getenv("BUILD_DIR");
    char *program = folder ? path_resolve(folder, "hlslc-lsp") : NULL;
    if (!program || !start_server(program, requests, replies))
        fail("cannot start the server", "is BUILD_DIR set?");
    free(program);
    close(requests[0]);
    close(replies[1]);
    transport = (Transport){.input = replies[0], .output = requests[1]};
    texts = json_object();
    if (!capabilities)
        return;
    send_call("initialize",
              json_pack("{soso}", "rootUri", uri_of("."), "capabilities", parse(capabilities)),
              true);
    EXPECT(client_reply(), "'name':'hlslc-lsp'");
    send_call("initialized", json_object(), false);
}

void client_stop(void)
{
    send_call("shutdown", NULL, true);
    EXPECT(client_reply(), "'result':null");
    send_call("exit", NULL, false);
    if (!server_exits_with_success())
        fail("the server", "did not exit with 0");
    close(transport.input);
    close(transport.output);
    json_decref(texts);
}

void client_send_bytes(const char *bytes)
{
    if (!system_write(transport.output, bytes, strlen(bytes)))
        fail("the server has gone", bytes);
}

void client_send_body(const char *body)
{
    Buffer frame = {0};
    buffer_format(&frame, "Content-Length: %zu\r\n\r\n%s", strlen(body), body);
    replace_all(frame.bytes, '\'', '"');
    client_send_bytes(frame.bytes);
    buffer_free(&frame);
}

json_t *client_reply(void)
{
    json_decref(last_message);
    last_message = NULL;
    for (const char *method; (method = json_string_value(json_object_get(receive(), "method")));) {
        if (!last_message && strcmp(method, "window/showMessage") == 0)
            last_message = json_incref(received);
    }
    return received;
}

json_t *client_await(const char *method)
{
    for (;;) {
        const char *received_method = string_member(receive(), "method");
        if (received_method && strcmp(received_method, method) == 0)
            return received;
    }
}

json_t *client_last_message(void)
{
    return last_message;
}

static json_t *parse_with_uris(const char *written)
{
    json_t *root = uri_of(".");
    Buffer text = {0};
    for (; *written; written++)
        if (*written == '$')
            buffer_append_string(&text, json_string_value(root));
        else
            buffer_append(&text, written, 1);
    json_t *value = parse(text.bytes);
    buffer_free(&text);
    json_decref(root);
    return value;
}

json_t *client_call(const char *method, const char *params)
{
    send_call(method, parse_with_uris(params), true);
    return client_reply();
}

void client_notify(const char *method, const char *params)
{
    send_call(method, parse_with_uris(params), false);
}

void client_send_together(const char *first, const char *second)
{
    Buffer frames = {0};
    for (int i = 0; i < 2; i++) {
        json_t *message = parse_with_uris(i ? second : first);
        char *body = json_dumps(message, 0);
        buffer_format(&frames, "Content-Length: %zu\r\n\r\n%s", strlen(body), body);
        free(body);
        json_decref(message);
    }
    client_send_bytes(frames.bytes);
    buffer_free(&frames);
}

json_t *client_diagnostics(const char *name)
{
    json_t *uri = uri_of(name), *params;
    const json_t *version = json_object_get(json_object_get(texts, name), "version");
    do
        params = json_object_get(receive(), "params");
    while (!json_equal(json_object_get(params, "uri"), uri) ||
           !json_equal(json_object_get(params, "version"), version));
    json_decref(uri);
    return json_object_get(params, "diagnostics");
}

static json_t *new_version(const char *name, const char *text)
{
    json_t *document =
        json_pack("{sosIso}", "uri", uri_of(name), "version", ++serial, "text", text_to_json(text));
    json_object_set_new(texts, name, document);
    return document;
}

json_t *client_open(const char *name, const char *text)
{
    send_call("textDocument/didOpen", json_pack("{sO}", "textDocument", new_version(name, text)),
              false);
    return client_diagnostics(name);
}

json_t *client_change(const char *name, const char *text)
{
    json_t *whole = json_object_get(new_version(name, text), "text");
    send_call("textDocument/didChange",
              json_pack("{s{sosI}s[{sO}]}", "textDocument", "uri", uri_of(name), "version", serial,
                        "contentChanges", "text", whole),
              false);
    return client_diagnostics(name);
}

void client_close(const char *name)
{
    send_call("textDocument/didClose", json_pack("{s{so}}", "textDocument", "uri", uri_of(name)),
              false);
}

static json_t *request(const char *method, const char *name, json_t *position, const char *more)
{
    Buffer text = {0};
    buffer_format(&text, "{%s}", more);
    json_t *params = parse(text.bytes);
    json_object_set_new(params, "textDocument", json_pack("{so}", "uri", uri_of(name)));
    json_object_set_new(params, "position", position);
    text.size = 0;
    buffer_format(&text, "textDocument/%s", method);
    send_call(text.bytes, params, true);
    buffer_free(&text);
    return client_reply();
}

json_t *client_request(const char *method, const char *name, const char *more)
{
    return request(method, name, NULL, more);
}

static const char *text_of(const char *name)
{
    return json_string_value(json_object_get(json_object_get(texts, name), "text"));
}

json_t *client_request_at(const char *method, const char *name, size_t offset, const char *more)
{
    const char *text = text_of(name);
    return request(method, name, position_at((TextView){text, strlen(text), false}, offset), more);
}

json_t *client_ask(const char *method, const char *name, const char *place, const char *more)
{
    Buffer wanted = {0};
    int before = (int)strcspn(place, "|");
    buffer_format(&wanted, "%.*s%s", before, place, place + before + 1);
    const char *found = strstr(text_of(name), wanted.bytes);
    if (!found)
        fail("the file does not have", place);
    buffer_free(&wanted);
    return client_request_at(method, name, (size_t)(found + before - text_of(name)), more);
}

void make_folder(const char *name)
{
    if (!create_folder(name))
        fail("cannot make", name);
}

void write_file(const char *name, const char *text)
{
    /* Windows replaces no file while the server, which works between requests, is reading it. */
    enum { MOST_ATTEMPTS = 200 };
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
        StagedFile staged = {0};
        bool is_written = file_stage(&staged, name, text, strlen(text)) && file_commit(&staged);
        file_discard(&staged);
        if (is_written)
            return;
    }
    fail("cannot write", name);
}

json_t *expect_at(const char *file, int line, json_t *value, const char *part, bool is_wanted)
{
    char *text = json_dumps(value, JSON_COMPACT | JSON_ENCODE_ANY);
    replace_all(text, '\'', '`');
    replace_all(text, '"', '\'');
    if ((strstr(text, part) != NULL) != is_wanted) {
        (void)fprintf(stderr, "%s:%d: expected %s%s in %.1500s\n", file, line,
                      is_wanted ? "" : "no ", part, text);
        _Exit(EXIT_FAILURE);
    }
    free(text);
    return value;
}

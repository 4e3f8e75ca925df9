/* Fuzzes the language server, in this process and on a disk in memory. */
#define _GNU_SOURCE
#include "tools/lsp/server.h"

#include <ctype.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "test/fuzz/fuzz.h"
#include "test/fuzz/memory_disk.h"
#include "tools/common/system.h"

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

/* The parts of an input are these files, in order. */
static const char *const workspace_files[] = {
    WORKSPACE "/main.hlsl",
    WORKSPACE "/common.hlsli",
    WORKSPACE "/hlslc.json",
    WORKSPACE "/compile_commands.json",
};

static const char includer_text[] = "#include \"common.hlsli\"\n";

static const char every_capability[] =
    "{\"general\": {\"positionEncodings\": [\"utf-8\"]},"
    " \"workspace\": {\"didChangeWatchedFiles\": {\"dynamicRegistration\": true}},"
    " \"textDocument\": {\"hover\": {\"contentFormat\": [\"markdown\"]},"
    "  \"documentSymbol\": {\"hierarchicalDocumentSymbolSupport\": true},"
    "  \"signatureHelp\": {\"signatureInformation\":"
    "   {\"parameterInformation\": {\"labelOffsetSupport\": true}}}}}";

/* Those that cost little come more often. */
static const char *const questions[] = {
    "hover",
    "hover",
    "hover",
    "definition",
    "documentHighlight",
    "signatureHelp",
    "signatureHelp",
    "references",
    "codeAction",
    "documentSymbol",
    "prepareRename",
    "rename",
    "completion",
    "completion",
    "inlayHint",
    "foldingRange",
    "semanticTokens/full",
    "typeDefinition",
    "prepareCallHierarchy",
};

/* The two sides talk through files in memory, each of which is written at its end. */
typedef struct Session {
    Server server;
    Transport client;
    unsigned seed; /* from the input, so that a run can be repeated */
    json_int_t serial;
} Session;

typedef struct Page {
    const char *path;
    Buffer text;
} Page;

static size_t choose(Session *session, size_t count)
{
    return (size_t)rand_r(&session->seed) % count;
}

/* The line */

/* Returns the descriptor to write to. */
static int open_line(int *reading_end)
{
    int writing_end = memfd_create("line", 0);
    Buffer path = {0};
    buffer_format(&path, "/proc/self/fd/%d", writing_end);
    *reading_end = open(path.bytes, O_RDONLY);
    buffer_free(&path);
    fuzz_require(writing_end >= 0 && *reading_end >= 0, "a file in memory");
    return writing_end;
}

static void start_session(Session *session)
{
    int requests = -1;
    session->client.output = open_line(&requests);
    int replies = open_line(&session->client.input);
    server_start(&session->server, requests, replies);
}

static void end_session(Session *session)
{
    server_free(&session->server);
    close(session->server.transport.input);
    close(session->server.transport.output);
    close(session->client.input);
    close(session->client.output);
}

static void check_ranges(json_t *value)
{
    json_int_t line, column, end_line, end_column;
    if (json_object_get(value, "start")) {
        fuzz_require(json_unpack(value, "{s{sIsI}s{sIsI}}", "start", "line", &line, "character",
                                 &column, "end", "line", &end_line, "character", &end_column) == 0,
                     "a range to have two positions");
        fuzz_require(line >= 0 && (line < end_line || (line == end_line && column <= end_column)),
                     "a range to end after it starts");
    }
    for (size_t i = 0; i < json_array_size(value); i++)
        check_ranges(json_array_get(value, i));
    for (void *at = json_object_iter(value); at; at = json_object_iter_next(value, at))
        check_ranges(json_object_iter_value(at));
}

/* Returns how many of the server's new messages are replies. */
static size_t read_replies(Session *session)
{
    size_t count = 0;
    json_t *message = NULL;
    Buffer problem = {0};
    for (Received received;
         (received = transport_receive(&session->client, &message, &problem)) != RECEIVED_END;) {
        fuzz_require(received == RECEIVED_MESSAGE, "the server to write JSON");
        check_ranges(message);
        count += !json_object_get(message, "method");
        json_decref(message);
    }
    return count;
}

static void let_server_idle(Session *session)
{
    size_t waiting_count = json_array_size(session->server.waiting_requests);
    while (!session->server.is_shut_down && server_do_waiting_step(&session->server))
        continue;
    fuzz_require(read_replies(session) == waiting_count, "one reply to each request that waited");
}

static void send_call(Session *session, const char *method, json_t *params, bool is_request)
{
    json_t *id = is_request ? json_integer(++session->serial) : NULL;
    transport_send(&session->client,
                   json_pack("{ssso*so*}", "method", method, "params", params, "id", id));
    server_take_message(&session->server);
    fuzz_require(!session->server.has_exited, "the server to go on");
    if (json_array_size(session->server.waiting_requests))
        let_server_idle(session);
    else
        fuzz_require(read_replies(session) == is_request, "one reply to each request");
}

/* Sessions that an editor might hold */

static json_t *document_of(const Page *page)
{
    return json_pack("{ss+}", "uri", "file://", page->path);
}

static json_t *text_of(const Page *page)
{
    json_t *text = json_stringn(page->text.bytes, page->text.size);
    return text ? text : text_to_json(page->text.bytes);
}

static void initialize_server(Session *session)
{
    json_t *capabilities = json_loads(choose(session, 2) ? every_capability : "{}", 0, NULL);
    send_call(session, "initialize",
              json_pack("{ssso}", "rootUri", "file://" WORKSPACE, "capabilities", capabilities),
              true);
    send_call(session, "initialized", NULL, false);
}

static void open_page(Session *session, const Page *page)
{
    json_t *document = document_of(page);
    json_object_set_new(document, "text", text_of(page));
    send_call(session, "textDocument/didOpen", json_pack("{so}", "textDocument", document), false);
}

static void ask(Session *session, const Page *page, size_t offset)
{
    Buffer method = {0};
    buffer_format(&method, "textDocument/%s", questions[choose(session, COUNT_OF(questions))]);
    TextView text = {page->text.bytes, page->text.size, session->server.counts_bytes};
    json_t *context = json_pack("{sb ss* so*}", "includeDeclaration", (int)choose(session, 2),
                                "triggerCharacter", choose(session, 4) ? NULL : ":", "only",
                                choose(session, 2) ? NULL : json_pack("[s]", "source"));
    send_call(session, method.bytes,
              json_pack("{so so s{s{sisi}s{sisi}} ss so}", "textDocument", document_of(page),
                        "position", position_at(text, offset), "range", "start", "line", 0,
                        "character", 0, "end", "line", 9999, "character", 0, "newName", "renamed",
                        "context", context),
              true);
    buffer_free(&method);
}

/* Asks for the callers of the name at the offset, whatever it names. */
static void ask_workspace(Session *session, const Page *page, size_t offset)
{
    const char *word = page->text.bytes + offset;
    while (word > page->text.bytes && isalnum((unsigned char)word[-1]))
        word--;
    size_t length = 0;
    while (isalnum((unsigned char)word[length]))
        length++;
    TextView text = {page->text.bytes, page->text.size, session->server.counts_bytes};
    json_t *item = document_of(page), *name = json_stringn(word, length);
    json_object_set(item, "name", name);
    json_object_set_new(
        item, "selectionRange",
        json_pack("{so}", "start", position_at(text, (size_t)(word - page->text.bytes))));
    static const char *const methods[] = {"workspace/symbol", "callHierarchy/incomingCalls",
                                          "hlslc/selectVariant"};
    send_call(session, methods[choose(session, COUNT_OF(methods))],
              json_pack("{so so so si}", "item", item, "query", name, "textDocument",
                        document_of(page), "index", (int)choose(session, 3)),
              true);
}

/* Cuts a little or all of what follows the offset, as if that were still to be typed. */
static void edit_page(Session *session, Page *page, size_t offset)
{
    size_t rest = page->text.size - offset, cut = choose(session, 3) ? choose(session, 12) : rest;
    cut = cut < rest ? cut : rest;
    memmove(page->text.bytes + offset, page->text.bytes + offset + cut, rest - cut + 1);
    page->text.size -= cut;
    send_call(session, "textDocument/didChange",
              json_pack("{sos[{so}]}", "textDocument", document_of(page), "contentChanges", "text",
                        text_of(page)),
              false);
}

/* Half of the time, just after a sign that makes an editor ask. */
static size_t choose_offset(Session *session, const Page *page)
{
    size_t offset = choose(session, page->text.size + 1);
    if (choose(session, 2))
        offset += strcspn(page->text.bytes + offset, ".(,:[") + 1;
    return offset < page->text.size ? offset : page->text.size;
}

static void work_on_page(Session *session, const char *path)
{
    enum { QUESTIONS_BEFORE_EDIT = 10, QUESTIONS_AT_EDIT = 4 };
    Page page = {.path = path};
    if (!disk_read(path, &page.text))
        return;
    open_page(session, &page);
    if (!choose(session, 4))
        let_server_idle(session);
    for (int i = 0; i < QUESTIONS_BEFORE_EDIT; i++)
        ask(session, &page, choose_offset(session, &page));
    size_t offset = choose_offset(session, &page);
    ask_workspace(session, &page, offset);
    edit_page(session, &page, offset);
    for (int i = 0; i < QUESTIONS_AT_EDIT; i++)
        ask(session, &page, offset);
    if (choose(session, 2))
        send_call(session, choose(session, 2) ? "textDocument/didSave" : "textDocument/didClose",
                  json_pack("{so}", "textDocument", document_of(&page)), false);
    buffer_free(&page.text);
}

/* Gives the main file the flags of its `// args:` line. The caller frees the result. */
static char *add_compile_command(FuzzInput input)
{
    hlslc_request request =
        fuzz_request((const uint8_t *)input.begin, (size_t)(input.end - input.begin), "main.hlsl");
    json_t *commands = json_pack("[{ss ss ss+}]", "directory", WORKSPACE, "file", "main.hlsl",
                                 "command", "hlslc ", request.command_line);
    char *text = json_dumps(commands, 0);
    json_decref(commands);
    if (text)
        memory_disk_add(workspace_files[3], text, strlen(text));
    return text;
}

/* A lone file sometimes becomes the header. */
static void edit_workspace(Session *session, FuzzInput input)
{
    bool is_lone = !memchr(input.begin, '\f', (size_t)(input.end - input.begin));
    size_t first = is_lone && !choose(session, 8);
    if (first)
        memory_disk_add(workspace_files[0], includer_text, strlen(includer_text));
    const char *bytes = NULL;
    size_t size = 0;
    for (char part[] = "0"; *part < '0' + (int)COUNT_OF(workspace_files); ++*part) {
        if (fuzz_read_part(&input, part, &bytes, &size) == HLSLC_READ_OK)
            memory_disk_add(workspace_files[first + (size_t)(*part - '0')], bytes, size);
    }
    char *command = is_lone ? add_compile_command(input) : NULL;
    initialize_server(session);
    work_on_page(session, workspace_files[0]);
    work_on_page(session, workspace_files[1]);
    send_call(session, "shutdown", NULL, true);
    memory_disk_clear();
    free(command);
}

/* Sessions of any bytes */

static void send_bytes(Session *session, const char *bytes, size_t size)
{
    fuzz_require(system_write(session->client.output, bytes, size), "room to write");
}

static void send_lines(Session *session, FuzzInput input)
{
    for (const char *line = input.begin; line < input.end;) {
        const char *end = memchr(line, '\n', (size_t)(input.end - line));
        size_t size = (size_t)((end ? end : input.end) - line);
        Buffer header = {0};
        buffer_format(&header, "Content-Length: %zu\r\n\r\n", size);
        send_bytes(session, header.bytes, header.size);
        send_bytes(session, line, size);
        buffer_free(&header);
        line += size + (end != NULL);
    }
}

static void serve_what_was_sent(Session *session)
{
    while (!session->server.has_exited) {
        server_take_message(&session->server);
        fuzz_require(read_replies(session) <= 1, "at most one reply to a message");
        let_server_idle(session);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *text = size ? (const char *)data : "";
    FuzzInput input = {text, text + size};
    Session session = {0};
    for (size_t i = 0; i < size; i++)
        session.seed = session.seed * 31 + data[i];
    start_session(&session);
    if (*text == '{') {
        send_lines(&session, input);
        serve_what_was_sent(&session);
    } else if (size >= strlen("Content-") && memcmp(text, "Content-", strlen("Content-")) == 0) {
        send_bytes(&session, text, size);
        serve_what_was_sent(&session);
    } else {
        edit_workspace(&session, input);
    }
    end_session(&session);
    return 0;
}

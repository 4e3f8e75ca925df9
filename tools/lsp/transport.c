/* Reads and writes the frames of the protocol. */
#define _POSIX_C_SOURCE 200809L

#include "tools/lsp/transport.h"

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tools/common/system.h"
#include "tools/lsp/text.h"

enum { LONGEST_MESSAGE = 1 << 28 };

#ifdef _WIN32

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <fcntl.h>
#include <io.h>

int transport_take_standard_input(void)
{
    int input = _dup(_fileno(stdin));
    return input >= 0 && _setmode(input, _O_BINARY) >= 0 && freopen("NUL", "r", stdin) ? input : -1;
}

/* Peeking fails at the end of a pipe, and on a file. A read waits for neither. */
static bool can_read_at_once(int input)
{
    DWORD count = 0;
    return !PeekNamedPipe((HANDLE)_get_osfhandle(input), NULL, 0, NULL, &count, NULL) || count;
}

#else

#include <poll.h>
#include <signal.h>
#include <unistd.h>

int transport_take_standard_input(void)
{
    /* A write to a client that has gone then fails, as it does on Windows. */
    (void)signal(SIGPIPE, SIG_IGN);
    int input = dup(STDIN_FILENO);
    return input >= 0 && freopen("/dev/null", "r", stdin) ? input : -1;
}

static bool can_read_at_once(int input)
{
    return poll(&(struct pollfd){.fd = input, .events = POLLIN}, 1, 0) > 0;
}

#endif

static bool await_input(Transport *transport)
{
    while (transport->next == transport->end) {
        long count = read(transport->input, transport->bytes, sizeof transport->bytes);
        if (count == 0 || (count < 0 && errno != EINTR))
            return false;
        transport->next = 0;
        transport->end = count > 0 ? (size_t)count : 0;
    }
    return true;
}

static bool read_header_line(Transport *transport, Buffer *line)
{
    line->size = 0;
    buffer_append(line, "", 0);
    while (await_input(transport)) {
        char c = transport->bytes[transport->next++];
        if (c == '\n')
            return true;
        if (c != '\r' && c != '\0' && line->size < LONGEST_MESSAGE)
            buffer_append(line, &c, 1);
    }
    return false;
}

/* The header may follow the remains of a message whose length was wrong. Returns -1 if the line
 * has no such header, or a bad one. */
static long long content_length(const char *line)
{
    static const char name[] = "Content-Length:";
    for (; *line; line++) {
        if (!starts_with_any_case(line, name, sizeof name - 1))
            continue;
        const char *digits = line + sizeof name - 1;
        char *end;
        long long length = strtoll(digits, &end, 10);
        if (end > digits && !end[strspn(end, " \t")] && length <= LONGEST_MESSAGE)
            return length;
    }
    return -1;
}

static bool read_headers(Transport *transport, long long *length)
{
    Buffer line = {0};
    bool has_header = false, has_line;
    *length = -1;
    while ((has_line = read_header_line(transport, &line)) && (line.size || !has_header)) {
        has_header = line.size > 0;
        if (*length < 0)
            *length = content_length(line.bytes);
    }
    buffer_free(&line);
    return has_line;
}

/* Which half of a surrogate pair an escape such as \uD83D stands for: 1, 2, or 0 for neither. */
static int surrogate_half(const char *text)
{
    if (!starts_with(text, "\\u") || strspn(text + 2, "dD") == 0 ||
        !isxdigit((unsigned char)text[3]) || !isxdigit((unsigned char)text[4]) ||
        !isxdigit((unsigned char)text[5]))
        return 0;
    return strchr("89abAB", text[3]) ? 1 : strchr("cdefCDEF", text[3]) ? 2 : 0;
}

/* An editor's text may hold half of a surrogate pair, which UTF-8 cannot. U+FFFD takes its place,
 * and is as wide in either way of counting columns. Clients escape it, or encode it as if it were a
 * character. */
static void replace_lone_surrogates(char *text)
{
    enum { ESCAPE_LENGTH = 6 };
    while (*(text += strcspn(text, "\\\xED"))) {
        int half = surrogate_half(text);
        if (half == 1 && surrogate_half(text + ESCAPE_LENGTH) == 2)
            text += ESCAPE_LENGTH;
        else if (half)
            memmove(text, "\\uFFFD", ESCAPE_LENGTH);
        else if (*text != '\\' && (text[1] & 0xE0) == 0xA0 && (text[2] & 0xC0) == 0x80)
            memcpy(text, (const char[]){'\xEF', '\xBF', '\xBD'}, 3);
        text += *text == '\\' && text[1] ? 2 : 1;
    }
}

Received transport_receive(Transport *transport, json_t **message, Buffer *problem)
{
    long long length;
    if (!read_headers(transport, &length))
        return RECEIVED_END;
    if (length < 0) {
        buffer_format(problem, "expected a Content-Length of at most %d bytes", LONGEST_MESSAGE);
        return RECEIVED_MALFORMED;
    }
    Buffer body = {0};
    buffer_append(&body, "", 0);
    while (body.size < (size_t)length && await_input(transport)) {
        size_t count = transport->end - transport->next, wanted = (size_t)length - body.size;
        count = count < wanted ? count : wanted;
        buffer_append(&body, transport->bytes + transport->next, count);
        transport->next += count;
    }
    bool is_whole = body.size == (size_t)length;
    replace_lone_surrogates(body.bytes);
    json_error_t error;
    *message = is_whole
                   ? json_loadb(body.bytes, body.size, JSON_ALLOW_NUL | JSON_DECODE_ANY, &error)
                   : NULL;
    buffer_free(&body);
    if (!is_whole)
        return RECEIVED_END;
    if (!*message)
        buffer_format(problem, "the message is not JSON: %s", error.text);
    return *message ? RECEIVED_MESSAGE : RECEIVED_MALFORMED;
}

bool transport_has_input(const Transport *transport)
{
    return transport->next < transport->end || can_read_at_once(transport->input);
}

bool transport_send(const Transport *transport, json_t *message)
{
    json_object_set_new(message, "jsonrpc", json_string("2.0"));
    char *body = json_dumps(message, JSON_COMPACT);
    json_decref(message);
    if (!body)
        return false;
    Buffer frame = {0};
    buffer_format(&frame, "Content-Length: %zu\r\n\r\n", strlen(body));
    buffer_append_string(&frame, body);
    bool is_sent = system_write(transport->output, frame.bytes, frame.size);
    buffer_free(&frame);
    free(body);
    return is_sent;
}

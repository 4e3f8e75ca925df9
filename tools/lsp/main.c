/* hlslc-lsp, the language server. */
#include <stdio.h>

#include "tools/common/system.h"
#include "tools/lsp/server.h"

static const char usage[] =
    "usage: hlslc-lsp [--stdio] [--clientProcessId=ID] | --version | --help\n"
    "The HLSL language server. An editor starts it, and speaks LSP with it\n"
    "over standard input and output.\n";

static void *allocate_for_json(size_t size)
{
    return allocate_or_exit(size, 1);
}

/* Messages come before waiting work, so that a burst of changes is checked once. */
static int serve(int input, int output)
{
    Server server;
    server_start(&server, input, output);
    while (!server.has_exited) {
        if (server.is_shut_down || transport_has_input(&server.transport) ||
            !server_do_waiting_step(&server))
            server_take_message(&server);
    }
    server_free(&server);
    return server.is_shut_down ? EXIT_SUCCESS : EXIT_FAILURE;
}

int main(int argc, char **argv)
{
    system_start(&argc, &argv);
    for (int i = 1; i < argc; i++) {
        if (strcmp(argv[i], "--version") == 0)
            return printf("hlslc-lsp %s\n", hlslc_version()) < 0;
        if (strcmp(argv[i], "--help") == 0)
            return fputs(usage, stdout) < 0;
        /* The client's process needs no watching, as the input ends with it. */
        if (strcmp(argv[i], "--clientProcessId") == 0 && i + 1 < argc) {
            i++;
        } else if (strcmp(argv[i], "--stdio") != 0 && !starts_with(argv[i], "--clientProcessId=")) {
            (void)fputs(usage, stderr);
            return 2;
        }
    }
    json_set_alloc_funcs(allocate_for_json, free);
    int input = transport_take_standard_input();
    return input < 0 ? EXIT_FAILURE : serve(input, STANDARD_OUTPUT);
}

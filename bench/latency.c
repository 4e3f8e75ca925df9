/* Times the language server as an editor sees it, from sending a message to having the answer. The
 * current folder is the workspace, and the shader's flags come from its project. */
#define _POSIX_C_SOURCE 200809L

#include <time.h>

#include "test/lsp/client.h"
#include "tools/lsp/lexing.h"

enum { CHANGE_COUNT = 200, MOST_TIMES = 4096 };

typedef struct Times {
    double milliseconds[MOST_TIMES];
    size_t count;
} Times;

static double milliseconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static void add_time_since(Times *times, double start)
{
    if (times->count < MOST_TIMES)
        times->milliseconds[times->count++] = milliseconds_now() - start;
}

static int compare_times(const void *a, const void *b)
{
    double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

static void print_times(const char *what, Times *times)
{
    double *sorted = times->milliseconds;
    size_t count = times->count;
    qsort(sorted, count, sizeof *sorted, compare_times);
    if (count)
        printf("%s, %zu times: median %.1f ms, 95th percentile %.1f ms, fastest %.1f ms, slowest "
               "%.1f ms\n",
               what, count, sorted[count / 2], sorted[count * 95 / 100], sorted[0],
               sorted[count - 1]);
}

/* Asks for a hover every 20 ms until a request that needs the index is answered. */
static void time_indexing(const char *path)
{
    Times hovers = {0};
    double indexing_start = milliseconds_now();
    client_send_body("{'id':'index','method':'workspace/symbol','params':{'query':'main'}}");
    for (bool is_indexed = false; !is_indexed;) {
        nanosleep(&(struct timespec){.tv_nsec = 20000000}, NULL);
        double start = milliseconds_now();
        const json_t *id = json_object_get(client_request_at("hover", path, 0, ""), "id");
        is_indexed = json_is_string(id);
        if (is_indexed)
            client_reply();
        add_time_since(&hovers, start);
    }
    printf("indexing: %.0f ms\n", milliseconds_now() - indexing_start);
    print_times("hover while indexing", &hovers);
}

/* Asks once about each name that the shader spells. */
static void time_names(const char *path, const char *text, const char *method, const char *more)
{
    Times times = {0};
    json_t *seen = json_object();
    for (Lexeme at = lexeme_at(text); at.length; at = lexeme_after(at)) {
        if (!lexeme_is_name(at) || json_object_getn(seen, at.text, at.length))
            continue;
        json_object_setn(seen, at.text, at.length, json_true());
        double start = milliseconds_now();
        const json_t *result = json_object_get(
            client_request_at(method, path, (size_t)(at.text - text), more), "result");
        if (json_array_size(result) || json_object_size(result))
            add_time_since(&times, start);
    }
    json_decref(seen);
    print_times(method, &times);
}

/* Each change adds an error of its own to the end of the shader, which the reply must name. */
static void time_changes(const char *path, Buffer *text)
{
    Times times = {0};
    size_t size = text->size;
    for (int i = 0; i < CHANGE_COUNT; i++) {
        text->size = size;
        buffer_append_string(text, "\nstatic int added = ");
        size_t name = text->size;
        buffer_format(text, "missing_%d", i);
        char *missing = copy_string(text->bytes + name);
        buffer_append_string(text, ";\n");
        double start = milliseconds_now();
        json_t *diagnostics = client_change(path, text->bytes);
        add_time_since(&times, start);
        EXPECT(diagnostics, missing);
        free(missing);
    }
    print_times("diagnostics after a change", &times);
}

int main(int argc, char **argv)
{
    for (int i = 1; i < argc; i++) {
        Buffer text = {0};
        if (!disk_read(argv[i], &text)) {
            perror(argv[i]);
            return EXIT_FAILURE;
        }
        puts(path_base_name(argv[i]));
        client_start("{}");
        EXPECT_NO(client_open(argv[i], text.bytes), "'severity':1");
        time_indexing(argv[i]);
        time_names(argv[i], text.bytes, "references", "");
        time_names(argv[i], text.bytes, "rename", "'newName':'renamed'");
        time_changes(argv[i], &text);
        client_stop();
        buffer_free(&text);
    }
    return EXIT_SUCCESS;
}

/* Times the language server from sending a change to having its diagnostics, as an editor sees it.
 * Each change adds an error of its own to the end of a shader, which the reply must name. The
 * shader's flags come from its project, as they do in an editor. */
#define _POSIX_C_SOURCE 200809L

#include <time.h>

#include "test/lsp/client.h"

enum { CHANGE_COUNT = 200 };

static double milliseconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static int compare_times(const void *a, const void *b)
{
    double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

static void time_shader(const char *path, Buffer *text)
{
    double times[CHANGE_COUNT];
    size_t size = text->size;
    EXPECT_NO(client_open(path, text->bytes), "'severity':1");
    for (int i = 0; i < CHANGE_COUNT; i++) {
        text->size = size;
        buffer_append_string(text, "\nstatic int added = ");
        size_t name = text->size;
        buffer_format(text, "missing_%d", i);
        char *missing = copy_string(text->bytes + name);
        buffer_append_string(text, ";\n");
        double start = milliseconds_now();
        json_t *diagnostics = client_change(path, text->bytes);
        times[i] = milliseconds_now() - start;
        EXPECT(diagnostics, missing);
        free(missing);
    }
    client_close(path);
    qsort(times, CHANGE_COUNT, sizeof *times, compare_times);
    printf("%s: median %.1f ms, 95th percentile %.1f ms, fastest %.1f ms, slowest %.1f ms\n",
           path_base_name(path), times[CHANGE_COUNT / 2], times[CHANGE_COUNT * 95 / 100], times[0],
           times[CHANGE_COUNT - 1]);
}

int main(int argc, char **argv)
{
    client_start("{}");
    for (int i = 1; i < argc; i++) {
        Buffer text = {0};
        if (!disk_read(argv[i], &text)) {
            perror(argv[i]);
            return EXIT_FAILURE;
        }
        time_shader(argv[i], &text);
        buffer_free(&text);
    }
    client_stop();
    return EXIT_SUCCESS;
}

/* Finds the tests, has them run and prints the totals. test/README.md describes them. */
#define _XOPEN_SOURCE 700
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "test/runner/shader.h"
#include "test/runner/support.h"
#include "test/runner/workers.h"

enum { SECONDS_PER_TEST = 120, EXIT_TIMED_OUT = 124, OUTPUT_SHOWN = 1500 };

static const char usage[] =
    "usage: run-tests [-j WORKERS] [-p PROGRAM]... [-v] SOURCE_DIR BUILD_DIR [PATH_PART]...";

static const char *source_dir, *build_dir, *scratch_dir;
static Strings tests;
static size_t totals[OUTCOME_COUNT];
static bool is_verbose;

static void test_program(const char *path, size_t index)
{
    const char *folder = shell_quote(format("%s/%zu", scratch_dir, index));
    char *output;
    int status = run_shell(format("mkdir %s && cd %s && exec timeout %d %s", folder, folder,
                                  SECONDS_PER_TEST - 1, shell_quote(path)),
                           &output);
    size_t length = strlen(output);
    const char *tail = length > OUTPUT_SHOWN ? output + length - OUTPUT_SHOWN : output;
    if (status == EXIT_SKIPPED)
        skip("%s", tail);
    else if (status == EXIT_TIMED_OUT)
        fail("no result after %d s\n%s", SECONDS_PER_TEST, tail);
    else if (status != 0)
        fail("exited with %d\n%s", status, tail);
}

static void run_one(const void *argument)
{
    size_t index = *(const size_t *)argument;
    if (ends_with(tests.items[index], ".hlsl"))
        test_shader(tests.items[index], getenv("HLSLC"));
    else
        test_program(tests.items[index], index);
}

static const char *short_name(const char *path)
{
    const char *name = after_prefix(path, format("%s/test/", build_dir));
    if (!name)
        name = after_prefix(path, format("%s/test/", source_dir));
    return name ? name - strlen("test/") : path;
}

static void report(size_t index, const Verdict *verdict)
{
    static const char *const words[] = {[PASSED] = "PASS", [FAILED] = "FAIL", [SKIPPED] = "SKIP"};
    totals[verdict->outcome]++;
    if (verdict->outcome == PASSED && !is_verbose)
        return;
    printf("%s %s", words[verdict->outcome], short_name(tests.items[index]));
    Strings lines = split(verdict->message, "\n");
    for (size_t i = 0; i < lines.count; i++)
        printf("%s%s", i ? "\n    " : ": ", lines.items[i]);
    putchar('\n');
    fflush(stdout);
}

static void select_test(const char *path, char *const *filters)
{
    bool is_chosen = !*filters;
    for (; *filters; filters++)
        is_chosen = is_chosen || strstr(short_name(path), *filters);
    if (is_chosen)
        APPEND(tests, path);
}

static void find_tests(Strings programs, char *const *filters)
{
    for (size_t i = 0; i < programs.count; i++)
        select_test(format("%s/%s", build_dir, programs.items[i]), filters);
    Strings files = {0};
    find_files(format("%s/test", source_dir), &files);
    for (size_t i = 0; i < files.count; i++) {
        const char *path = files.items[i];
        if (ends_with(path, ".hlsl") || (ends_with(path, ".sh") && access(path, X_OK) == 0))
            select_test(path, filters);
    }
    if (!tests.count)
        fail("no test matches");
}

static const char *absolute_path(const char *path)
{
    char *resolved = realpath(path, NULL);
    if (!resolved)
        fail("cannot find %s", path);
    const char *copy = format("%s", resolved);
    free(resolved);
    return copy;
}

static void prepare_environment(void)
{
    scratch_dir = mkdtemp(format("%s/hlslc-XXXXXX", getenv("TMPDIR") ? getenv("TMPDIR") : "/tmp"));
    if (!scratch_dir)
        fail("cannot make a temporary folder");
    setenv("TMPDIR", scratch_dir, true);
    setenv("SOURCE_DIR", source_dir, true);
    setenv("BUILD_DIR", build_dir, true);
    setenv("HLSLC", format("%s/hlslc", build_dir), false);
    /* Lavapipe then has waves of eight lanes on any processor, and repeatable atomics. */
    setenv("LP_NATIVE_VECTOR_WIDTH", "256", true);
    setenv("LP_NUM_THREADS", "1", true);
    setenv("MESA_SHADER_CACHE_DISABLE", "true", true);
    setenv("MESA_VK_IGNORE_CONFORMANCE_WARNING", "true", true);
    setenv("VK_LOADER_LAYERS_DISABLE", "~implicit~", false);
}

int main(int argc, char **argv)
{
    long processors = sysconf(_SC_NPROCESSORS_ONLN);
    Batch batch = {.worker_count = processors > 1 ? (size_t)processors : 1,
                   .seconds_per_test = SECONDS_PER_TEST,
                   .test = run_one,
                   .report = report};
    Strings programs = {0};
    for (int option; (option = getopt(argc, argv, "j:p:v")) != -1;) {
        switch (option) {
        case 'j': batch.worker_count = parse_count(optarg); break;
        case 'p': APPEND(programs, optarg); break;
        case 'v': is_verbose = true; break;
        default: fail("%s", usage);
        }
    }
    if (argc - optind < 2 || !batch.worker_count)
        fail("%s", usage);
    source_dir = absolute_path(argv[optind]);
    build_dir = absolute_path(argv[optind + 1]);
    find_tests(programs, argv + optind + 2);
    prepare_environment();

    batch.test_count = tests.count;
    run_batch(&batch);

    char *complaint;
    if (run_shell(format("rm -rf %s", shell_quote(scratch_dir)), &complaint) != 0)
        puts(complaint);
    printf("%zu passed, %zu failed", totals[PASSED], totals[FAILED]);
    if (totals[SKIPPED])
        printf(", %zu skipped", totals[SKIPPED]);
    putchar('\n');
    return totals[FAILED] != 0;
}

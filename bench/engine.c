/* Times an engine's jobs in processor time: with a process each, as one batch, and again through
 * one cache after an edit to each main file. DXC runs job by job beside hlslc, so that both meet
 * the same machine. It also checks that the cache changes no result.
 *
 * Usage: engine HLSLC DXC JOBS [EVERY]
 * Run it in the folder that the jobs' paths start from. A line of JOBS holds one job's arguments,
 * without -Fo or quotes. With EVERY, DXC runs only every so many jobs, and its total is scaled up.
 */
#define _POSIX_C_SOURCE 200809L

#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>

#include "test/api/same_result.h"

enum { MOST_JOBS = 1 << 14, MOST_WORDS = 1 << 10, BATCH_RUNS = 3 };

extern char **environ;

static char *jobs[MOST_JOBS];
static size_t job_count;

static void require(bool condition, const char *complaint, const char *subject)
{
    if (!condition) {
        (void)fprintf(stderr, "engine: %s: %s\n", complaint, subject);
        exit(EXIT_FAILURE);
    }
}

static double children_milliseconds(void)
{
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    return (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) * 1e3 +
           (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e3;
}

static double own_milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

/* Runs the program, throwing its module and messages away, and returns its processor time. */
static double time_command(char *program, const char *arguments)
{
    char *copy = strdup(arguments);
    char *words[MOST_WORDS] = {program};
    size_t count = 1;
    for (char *word = strtok(copy, " \t"); word && count < MOST_WORDS - 1;
         word = strtok(NULL, " \t"))
        words[count++] = word;
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, 2, "/dev/null", O_WRONLY, 0);
    double start = children_milliseconds();
    pid_t child = 0;
    require(posix_spawnp(&child, program, &actions, NULL, words, environ) == 0, "cannot run",
            program);
    waitpid(child, NULL, 0);
    posix_spawn_file_actions_destroy(&actions);
    free(copy);
    return children_milliseconds() - start;
}

static void read_jobs(const char *path, FILE *batch)
{
    FILE *list = fopen(path, "r");
    require(list != NULL, "cannot read", path);
    char *line = NULL;
    size_t capacity = 0;
    while (job_count < MOST_JOBS && getline(&line, &capacity, list) > 0) {
        line[strcspn(line, "\r\n")] = '\0';
        if (!line[0] || line[0] == '#')
            continue;
        size_t size = strlen(line) + sizeof " -Fo /dev/null";
        char *job = jobs[job_count++] = malloc(size);
        require(job && snprintf(job, size, "%s -Fo /dev/null", line) > 0 &&
                    fprintf(batch, "%s\n", job) > 0,
                "cannot keep the job", line);
    }
    free(line);
    require(fclose(list) == 0 && job_count, "there are no jobs in", path);
}

/* Gives a main file's text with one more line at its top. */
static char *edited_text(const char *path, size_t *size)
{
    static const char edit[] = "// An edit.\n";
    FILE *file = fopen(path, "rb");
    require(file && fseek(file, 0, SEEK_END) == 0, "cannot read", path);
    size_t length = (size_t)ftell(file);
    char *text = malloc(length + sizeof edit);
    require(text && fseek(file, 0, SEEK_SET) == 0, "cannot read", path);
    memcpy(text, edit, sizeof edit);
    *size = sizeof edit - 1 + fread(text + sizeof edit - 1, 1, length, file);
    (void)fclose(file);
    return text;
}

/* Returns the time that the request takes, which must give what it gives without its cache. */
static double time_shared_compile(hlslc_request request, hlslc_result **alone)
{
    double start = own_milliseconds();
    hlslc_result *shared = hlslc_compile(&request);
    double time = own_milliseconds() - start;
    request.cache = NULL;
    *alone = hlslc_compile(&request);
    require(same_result(*alone, shared), "the cache changes the result of", request.command_line);
    hlslc_result_free(shared);
    return time;
}

static int compare_times(const void *a, const void *b)
{
    double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

/* Fills a cache with all jobs, last to first, and then compiles each after an edit. */
static double median_time_after_edit(void)
{
    static char *paths[MOST_JOBS];
    static double times[MOST_JOBS];
    hlslc_request request = HLSLC_REQUEST_INIT;
    request.cache = hlslc_cache_new(NULL);
    hlslc_result *alone;
    for (size_t i = job_count; i--;) {
        request.command_line = jobs[i];
        time_shared_compile(request, &alone);
        require(hlslc_result_file(alone, 0) != NULL, "no file is named in", jobs[i]);
        paths[i] = strdup(hlslc_result_file(alone, 0));
        hlslc_result_free(alone);
    }
    for (size_t i = 0; i < job_count; i++) {
        char *text = edited_text(paths[i], &request.source_size);
        request.source = text;
        request.command_line = jobs[i];
        times[i] = time_shared_compile(request, &alone);
        hlslc_result_free(alone);
        free(text);
        free(paths[i]);
    }
    hlslc_cache_free(request.cache);
    qsort(times, job_count, sizeof *times, compare_times);
    return times[job_count / 2];
}

int main(int argc, char **argv)
{
    require(argc == 4 || argc == 5, "usage", "engine HLSLC DXC JOBS [EVERY]");
    size_t every = argc == 5 ? strtoul(argv[4], NULL, 10) : 1;
    char batch_path[] = "/tmp/hlslc-bench-XXXXXX";
    FILE *batch = fdopen(mkstemp(batch_path), "w");
    require(batch && every, "cannot start with", batch_path);
    read_jobs(argv[3], batch);
    require(fclose(batch) == 0, "cannot write", batch_path);
    char batch_arguments[sizeof batch_path + 16];
    (void)snprintf(batch_arguments, sizeof batch_arguments, "--batch %s -j1", batch_path);

    double each = 0, dxc = 0, batched = 0;
    size_t dxc_count = 0;
    for (size_t i = 0; i < job_count; i++) {
        each += time_command(argv[1], jobs[i]);
        if (i % every == 0) {
            dxc += time_command(argv[2], jobs[i]);
            dxc_count++;
        }
    }
    for (int i = 0; i < BATCH_RUNS; i++)
        batched += time_command(argv[1], batch_arguments) / BATCH_RUNS;
    (void)remove(batch_path);
    dxc /= (double)dxc_count;
    each /= (double)job_count;
    batched /= (double)job_count;
    printf("%s: %zu jobs, processor time for each\n", argv[3], job_count);
    printf("  DXC, on %4zu jobs     %7.2f ms\n", dxc_count, dxc);
    printf("  a process each        %7.2f ms  %4.0f times DXC's speed\n", each, dxc / each);
    printf("  --batch -j1           %7.2f ms  %4.0f times\n", batched, dxc / batched);
    printf("  after an edit, median %7.2f ms\n", median_time_after_edit());
    return EXIT_SUCCESS;
}

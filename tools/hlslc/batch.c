/* Runs the jobs of --batch, and prints their results in order. */
#include "tools/hlslc/batch.h"

#include <stdlib.h>
#include <string.h>

#include "tools/common/system.h"
#include "tools/common/threads.h"
#include "tools/common/unicode.h"
#include "tools/hlslc/deliver.h"

enum { MOST_THREADS = 256 };

#define ERASE_LINE "\r\033[K"

typedef struct Job {
    const char *command_line;
    unsigned long line;
    bool is_done, has_failed;
    Printout printout;
} Job;

typedef struct BatchRun {
    const hlslc_result *command;
    const hlslc_batch *batch;
    hlslc_request request; /* what all jobs share */
    bool shows_progress;
    Job *jobs;
    unsigned long job_count;
    /* Under the lock. */
    unsigned long started, finished, printed, failed;
    unsigned long shown_percent;
} BatchRun;

/* Cuts the list into lines, in place, leaving out blank lines and comments. */
static void find_jobs(BatchRun *run, char *list)
{
    size_t line_count = 1;
    for (const char *c = list; *c; c++)
        line_count += *c == '\n' || *c == '\r';
    run->jobs = allocate_or_exit(line_count, sizeof *run->jobs);
    for (unsigned long line = 1; *list; line++) {
        char *start = list + strspn(list, " \t"), *end = start + strcspn(start, "\r\n");
        list = end + (end[0] == '\r' && end[1] == '\n') + (end[0] != '\0');
        *end = '\0';
        if (*start && *start != '#')
            run->jobs[run->job_count++] = (Job){.command_line = start, .line = line};
    }
}

static void run_job(const BatchRun *run, Job *job)
{
    hlslc_request request = run->request;
    request.command_line = job->command_line;
    hlslc_result *result = hlslc_compile(&request);
    job->has_failed = !deliver(result, run->command, &job->printout);
    hlslc_result_free(result);
    if (!job->has_failed)
        return;
    bool is_piped = strcmp(run->batch->path, "-") == 0;
    Buffer *errors = &job->printout.errors;
    unicode_append_printable(errors, is_piped ? "<stdin>" : run->batch->path, "");
    buffer_format(errors, ":%lu: note: this job failed: ", job->line);
    unicode_append_printable(errors, job->command_line, "\t");
    buffer_append_string(errors, "\n");
}

static void erase_progress(const BatchRun *run)
{
    if (run->shows_progress)
        system_write(STANDARD_ERROR, ERASE_LINE, strlen(ERASE_LINE));
}

static void show_progress(BatchRun *run, bool was_erased)
{
    unsigned long percent = run->finished * 100 / run->job_count;
    if (!run->shows_progress || (percent == run->shown_percent && !was_erased))
        return;
    run->shown_percent = percent;
    Printout progress = {0};
    buffer_format(&progress.errors, ERASE_LINE "[%lu/%lu] compiling", run->finished,
                  run->job_count);
    printout_flush(&progress);
}

/* Prints every finished job that no unfinished one precedes. */
static void finish_job(BatchRun *run, Job *finished)
{
    bool was_erased = false;
    finished->is_done = true;
    run->finished++;
    while (run->printed < run->job_count && run->jobs[run->printed].is_done) {
        Job *job = &run->jobs[run->printed++];
        if (job->printout.errors.size || job->printout.output.size) {
            erase_progress(run);
            was_erased = true;
        }
        bool is_printed = printout_flush(&job->printout);
        run->failed += job->has_failed || !is_printed;
    }
    show_progress(run, was_erased);
}

static void work_on_jobs(void *argument)
{
    BatchRun *run = argument;
    threads_lock();
    while (run->started < run->job_count) {
        Job *job = &run->jobs[run->started++];
        threads_unlock();
        run_job(run, job);
        threads_lock();
        finish_job(run, job);
    }
    threads_unlock();
}

static unsigned thread_count(const BatchRun *run)
{
    unsigned count = run->batch->thread_count ? run->batch->thread_count : threads_core_count();
    if (count > run->job_count)
        count = (unsigned)run->job_count;
    return count < MOST_THREADS ? count : MOST_THREADS;
}

bool batch_run(const hlslc_result *command, bool has_color)
{
    const hlslc_batch *batch = hlslc_result_batch(command);
    BatchRun run = {.command = command, .batch = batch, .request = HLSLC_REQUEST_INIT};
    run.shows_progress = system_is_terminal(STANDARD_ERROR);
    run.request.args = batch->args;
    run.request.arg_count = batch->arg_count;
    run.request.features = has_color ? HLSLC_FEATURE_COLOR : 0;
    run.request.cache = hlslc_cache_new(NULL);

    Buffer list = {0};
    buffer_append_string(&list, batch->jobs);
    find_jobs(&run, list.bytes);
    threads_run(thread_count(&run), work_on_jobs, &run);

    erase_progress(&run);
    Printout summary = {0};
    buffer_format(&summary.errors, "hlslc: %lu job%s, %lu succeeded, %lu failed\n", run.job_count,
                  run.job_count == 1 ? "" : "s", run.job_count - run.failed, run.failed);
    printout_flush(&summary);

    free(run.jobs);
    buffer_free(&list);
    hlslc_cache_free(run.request.cache);
    return run.failed == 0;
}

/* Runs tests in worker processes. */
#define _POSIX_C_SOURCE 200809L
#include "test/runner/workers.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct Worker {
    pid_t process; /* 0 if it is not running */
    size_t test;
} Worker;

/* Worker N talks through channel N, whose descriptor is negative while it is not running. */
typedef struct Pool {
    const Batch *batch;
    Worker *workers;
    struct pollfd *channels;
} Pool;

static bool receive(int channel, void *bytes, size_t size)
{
    return recv(channel, bytes, size, MSG_WAITALL) == (ssize_t)size;
}

/* It ends without running exit handlers, as the Vulkan driver's threads are still alive. */
static _Noreturn void serve(const Batch *batch, int channel)
{
    size_t index;
    while (receive(channel, &index, sizeof index)) {
        alarm(batch->seconds_per_test);
        Verdict verdict = run_test(batch->test, &index);
        alarm(0);
        send(channel, &verdict, sizeof verdict, MSG_NOSIGNAL);
    }
#ifdef COUNTS_COVERAGE
    void __gcov_dump(void);
    __gcov_dump();
#endif
    _exit(0);
}

static void start_worker(Pool *pool, size_t worker)
{
    int ends[2];
    fflush(stdout);
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0)
        fail("cannot make a channel to a worker");
    pool->channels[worker] = (struct pollfd){.fd = ends[0], .events = POLLIN};
    pid_t process = fork();
    if (process < 0)
        fail("cannot start a worker");
    if (process == 0) {
        for (size_t i = 0; i < pool->batch->worker_count; i++) {
            if (pool->channels[i].fd >= 0)
                close(pool->channels[i].fd);
        }
        fcntl(ends[1], F_SETFD, FD_CLOEXEC);
        serve(pool->batch, ends[1]);
    }
    close(ends[1]);
    pool->workers[worker].process = process;
}

/* Returns the status that it ended with. */
static int stop_worker(Pool *pool, size_t worker)
{
    int status = 0;
    close(pool->channels[worker].fd);
    waitpid(pool->workers[worker].process, &status, 0);
    pool->channels[worker].fd = -1;
    pool->workers[worker].process = 0;
    return status;
}

static void assign(Pool *pool, size_t worker, size_t test)
{
    if (!pool->workers[worker].process)
        start_worker(pool, worker);
    pool->workers[worker].test = test;
    send(pool->channels[worker].fd, &test, sizeof test, MSG_NOSIGNAL);
}

static Verdict collect(Pool *pool, size_t worker)
{
    Verdict verdict;
    if (receive(pool->channels[worker].fd, &verdict, sizeof verdict))
        return verdict;
    int status = stop_worker(pool, worker);
    verdict.outcome = FAILED;
    if (!WIFSIGNALED(status))
        snprintf(verdict.message, sizeof verdict.message, "exited with %d", WEXITSTATUS(status));
    else if (WTERMSIG(status) == SIGALRM)
        snprintf(verdict.message, sizeof verdict.message, "no result after %u s",
                 pool->batch->seconds_per_test);
    else
        snprintf(verdict.message, sizeof verdict.message, "crashed: %s",
                 strsignal(WTERMSIG(status)));
    return verdict;
}

void run_batch(const Batch *batch)
{
    Pool pool = {batch, allocate(batch->worker_count * sizeof(Worker)),
                 allocate(batch->worker_count * sizeof(struct pollfd))};
    size_t started = 0, finished = 0;
    for (size_t i = 0; i < batch->worker_count; i++)
        pool.channels[i].fd = -1;
    for (size_t i = 0; i < batch->worker_count && started < batch->test_count; i++)
        assign(&pool, i, started++);
    while (finished < batch->test_count) {
        if (poll(pool.channels, batch->worker_count, -1) <= 0)
            continue;
        for (size_t i = 0; i < batch->worker_count; i++) {
            if (!pool.channels[i].revents)
                continue;
            Verdict verdict = collect(&pool, i);
            batch->report(pool.workers[i].test, &verdict);
            finished++;
            if (started < batch->test_count)
                assign(&pool, i, started++);
            else if (pool.workers[i].process)
                stop_worker(&pool, i);
        }
    }
}

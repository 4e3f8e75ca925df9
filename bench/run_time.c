/* Times two compute modules on the Vulkan device. Each has one storage buffer, at binding 0. */
#define _POSIX_C_SOURCE 200809L
#include <math.h>
#include <stdio.h>
#include <time.h>

#include "test/runner/job.h"

enum { REPETITIONS = 7, GROUPS = 256, FLOATS = GROUPS * 64 * 4 };

static double processor_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static double time_dispatch(Module module, uint32_t groups)
{
    static float values[FLOATS];
    for (size_t i = 0; i < FLOATS; i++)
        values[i] = (float)(i * 7919 % 1024) / 1024;
    Resource buffer = {
        .kind = RESOURCE_STORAGE_BUFFER, .bytes = (uint8_t *)values, .size = sizeof values};
    Job job = {.shader = module, .groups = {groups, 1, 1}};
    APPEND(job.resources, &buffer);
    double start = processor_seconds();
    run_job(&job);
    return processor_seconds() - start;
}

int main(int argc, char **argv)
{
    if (argc != 3)
        fail("usage: run-time FIRST.spv SECOND.spv");
    Module modules[2];
    for (int i = 0; i < 2; i++) {
        size_t size;
        modules[i].words = (const uint32_t *)(void *)read_file(argv[i + 1], &size);
        modules[i].word_count = size / sizeof(uint32_t);
    }
    /* A dispatch of one group measures the driver's compile, which is taken off. */
    double whole[] = {INFINITY, INFINITY}, fixed[] = {INFINITY, INFINITY};
    for (int round = 0; round < 2 * REPETITIONS; round++) {
        int i = round % 2;
        fixed[i] = fmin(fixed[i], time_dispatch(modules[i], 1));
        whole[i] = fmin(whole[i], time_dispatch(modules[i], GROUPS));
    }
    double first = whole[0] - fixed[0], second = whole[1] - fixed[1];
    printf("%7.1f ms against %7.1f ms, %.3f\n", first * 1e3, second * 1e3, first / second);
    return 0;
}

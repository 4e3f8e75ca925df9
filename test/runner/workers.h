/* Spreads tests over processes, so that a crash or a hang fails one test alone. */
#ifndef HLSLC_TEST_WORKERS_H
#define HLSLC_TEST_WORKERS_H

#include "test/runner/support.h"

enum { EXIT_SKIPPED = 77 }; /* the status of a program that could not make all its checks */

typedef struct Batch {
    size_t test_count, worker_count;
    unsigned seconds_per_test;
    /* Called in a worker, with a pointer to the test's index as a size_t. */
    void (*test)(const void *index);
    /* Called in this process, as each test ends. */
    void (*report)(size_t index, const Verdict *verdict);
} Batch;

void run_batch(const Batch *batch);

#endif

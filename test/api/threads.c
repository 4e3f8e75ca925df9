/* Threads compile at once, share a cache and a result, and get the bytes that one thread gets. */
#define _POSIX_C_SOURCE 200809L
#include <pthread.h>
#include <unistd.h>

#include "test/api/check.h"

enum { THREAD_COUNT = 8, ROUNDS = 6, STACK_BYTES = 1 << 20 };

static const char *const jobs[] = {
    "-T cs_6_0 examples/render/scene.hlsl -Fre -",
    "-T cs_6_0 examples/shaders/blur.comp -O0 -Zi",
    "-T ps_6_0 examples/shaders/lighting.frag -Fre -",
    "-T vs_6_0 examples/shaders/skinning.vert",
    "-T vs_6_0 examples/shaders/text.frag -E missing",
};

enum { JOB_COUNT = sizeof jobs / sizeof jobs[0] };

static hlslc_result *expected[JOB_COUNT];
static hlslc_cache *cache;

static hlslc_result *run_job(size_t index, hlslc_cache *job_cache)
{
    hlslc_request request = HLSLC_REQUEST_INIT;
    request.command_line = jobs[index];
    request.cache = job_cache;
    return hlslc_compile(&request);
}

static void check_same(const hlslc_result *a, const hlslc_result *b)
{
    CHECK(same(hlslc_result_messages(a), hlslc_result_messages(b)));
    CHECK(hlslc_result_output_count(a) == hlslc_result_output_count(b));
    for (size_t i = 0; i < hlslc_result_output_count(a); i++) {
        const hlslc_output *x = hlslc_result_output(a, i), *y = hlslc_result_output(b, i);
        CHECK(x->size == y->size && memcmp(x->bytes, y->bytes, x->size) == 0);
    }
}

static void *work(void *first)
{
    for (size_t i = 0; i < (size_t)ROUNDS * JOB_COUNT; i++) {
        size_t index = (*(size_t *)first + i) % JOB_COUNT;
        hlslc_result *result = run_job(index, i % 2 ? NULL : cache);
        check_same(result, expected[index]);
        hlslc_result_free(result);
    }
    return NULL;
}

int main(void)
{
    const char *source_folder = getenv("SOURCE_DIR");
    CHECK(source_folder && chdir(source_folder) == 0);
    for (size_t i = 0; i < JOB_COUNT; i++) {
        expected[i] = run_job(i, NULL);
        CHECK(hlslc_result_status(expected[i]) == (i + 1 < JOB_COUNT ? HLSLC_OK : HLSLC_FAILED));
    }
    CHECK((cache = hlslc_cache_new(NULL)));

    pthread_t threads[THREAD_COUNT];
    size_t firsts[THREAD_COUNT];
    pthread_attr_t attributes;
    CHECK(!pthread_attr_init(&attributes) && !pthread_attr_setstacksize(&attributes, STACK_BYTES));
    for (size_t i = 0; i < THREAD_COUNT; i++) {
        firsts[i] = i;
        CHECK(!pthread_create(&threads[i], &attributes, work, &firsts[i]));
    }
    for (size_t i = 0; i < THREAD_COUNT; i++)
        CHECK(!pthread_join(threads[i], NULL));

    hlslc_cache_free(cache);
    for (size_t i = 0; i < JOB_COUNT; i++)
        hlslc_result_free(expected[i]);
    return 0;
}

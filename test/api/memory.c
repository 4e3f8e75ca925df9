/* Each allocation fails in turn: the result is a clean error, and nothing is leaked. */
#include "test/api/check.h"

typedef struct Heap {
    size_t call_count, failing_call, live_bytes;
} Heap;

static void *allocate(void *user, size_t size)
{
    Heap *heap = user;
    if (++heap->call_count == heap->failing_call)
        return NULL;
    heap->live_bytes += size;
    return malloc(size);
}

static void release(void *user, void *block, size_t size)
{
    ((Heap *)user)->live_bytes -= size;
    free(block);
}

static void fail_each_allocation(const char *source, const char *flags, hlslc_status in_the_end)
{
    for (size_t failing_call = 1;; failing_call++) {
        Heap heap = {.failing_call = failing_call};
        hlslc_allocator allocator = {allocate, release, &heap};
        hlslc_request request = request_for(source, flags);
        request.allocator = &allocator;
        hlslc_result *result = hlslc_compile(&request);
        int has_failed = heap.call_count >= failing_call;
        CHECK(hlslc_result_status(result) == (has_failed ? HLSLC_OUT_OF_MEMORY : in_the_end));
        if (has_failed) {
            CHECK(!hlslc_result_spirv(result, NULL) && !hlslc_result_output_count(result));
            CHECK(same(hlslc_result_diagnostic(result, 0)->name, "out-of-memory"));
        }
        hlslc_result_free(result);
        CHECK(heap.live_bytes == 0);
        if (!has_failed) {
            CHECK(failing_call > 2);
            return;
        }
    }
}

int main(void)
{
    FILE *header = fopen("big.hlsli", "w");
    CHECK(header);
    for (int i = 0; i < 400; i++)
        (void)fprintf(header, "float f%d(float x) { return x * %d; }\n#warning w%d\n", i, i, i);
    CHECK(fclose(header) == 0);

    fail_each_allocation("#include \"BIG.hlsli\"\n" SHADER, "-T ps_6_0", HLSLC_OK);
    fail_each_allocation("#include \"big.hlsli\"\n#error no\n", "-P -fdiagnostics-format=sarif",
                         HLSLC_FAILED);
    for (size_t failing_call = 1; failing_call <= 2; failing_call++) {
        Heap heap = {.failing_call = failing_call};
        hlslc_allocator allocator = {allocate, release, &heap};
        CHECK(!hlslc_cache_new(&allocator) && heap.live_bytes == 0);
    }
    return 0;
}

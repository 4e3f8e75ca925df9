/* Fuzzes sequences of jobs on one cache. A form feed ends a file: `#include "1"` names the text
 * after the first. The first two files are compiled in turn, with changing macros and flags. */
#include "test/api/same_result.h"
#include "test/fuzz/fuzz.h"

static const struct {
    const char *main_file, *flags;
} jobs[] = {
    {"0", "-DA=1"}, {"1", "-DB -DA=1"}, {"0", "-DB -DA=1"},
    {"0", "-DA=2"}, {"1", "-DA=1"},     {"0", "-DA=1"},
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    hlslc_cache *cache = hlslc_cache_new(NULL);
    for (size_t i = 0; i < sizeof jobs / sizeof jobs[0]; i++) {
        hlslc_request request = fuzz_request(data, size, jobs[i].flags);
        FuzzInput input = {request.source, request.source + size};
        fuzz_read_part(&input, jobs[i].main_file, &request.source, &request.source_size);
        request.read_file = fuzz_read_part;
        request.read_user = &input;
        hlslc_result *alone = hlslc_compile(&request);
        request.cache = cache;
        hlslc_result *shared = hlslc_compile(&request);
        fuzz_check_result(shared);
        fuzz_require(same_result(alone, shared), "a cache changes no result");
        hlslc_result_free(alone);
        hlslc_result_free(shared);
    }
    hlslc_cache_free(cache);
    return 0;
}

/* Each call of the file callback goes wrong in turn, in each way: the result is a clean error that
 * names the file, and nothing is leaked. */
#include "test/api/heap.h"

/* Each is asked for once and at one place, and is needed. */
static const char *const files[][2] = {
    {"flags", "-T ps_6_0 @more -Fo out.spv -MD"},
    {"more", "-I lib"},
    {"main.hlsl", "#include <a.h>\n#if !__has_include(<c.h>)\n#error lib/c.h\n#endif\n"
                  "float4 main() : SV_Target {\n#include <d.h>\n}\n"},
    {"lib/a.h", "#if 1\n#include <b.h>\n#endif\n"},
    {"lib/b.h", "#define ONE 1\n"},
    {"lib/c.h", ""},
    {"lib/d.h", "return ONE;\n"},
};

enum { FILE_COUNT = sizeof files / sizeof *files, RESPONSE_FILE_COUNT = 2 };

typedef struct Answer {
    int status;
    const char *bytes;
    size_t size;
} Answer;

static const Answer faults[] = {
    {HLSLC_READ_NOT_FOUND, NULL, 0},
    {HLSLC_READ_DENIED, NULL, 0},
    {HLSLC_READ_FAILED, "half a f", 8},
    {HLSLC_READ_FROM_DISK, NULL, 0}, /* where it is not */
    {7, NULL, 0},
    {HLSLC_READ_OK, NULL, 1},
    {HLSLC_READ_OK, "", SIZE_MAX},
};

typedef struct Host {
    size_t call_count, failing_call;
    Answer fault;
} Host;

static hlslc_read_status serve(void *user, const char *path, const char **bytes, size_t *size)
{
    Host *host = user;
    Answer answer = {HLSLC_READ_NOT_FOUND, NULL, 0};
    for (size_t i = 0; i < FILE_COUNT; i++) {
        if (same(path, files[i][0]))
            answer = (Answer){HLSLC_READ_OK, files[i][1], strlen(files[i][1])};
    }
    if (++host->call_count == host->failing_call)
        answer = host->fault;
    *bytes = answer.bytes;
    *size = answer.size;
    return (hlslc_read_status)answer.status;
}

static void check_result(const hlslc_result *result, const Host *host)
{
    if (!host->failing_call) {
        CHECK(hlslc_result_status(result) == HLSLC_OK && host->call_count == FILE_COUNT);
        return;
    }
    const char *name = files[host->failing_call - 1][0];
    const hlslc_diagnostic *error = hlslc_result_diagnostic(result, 0);
    CHECK(hlslc_result_status(result) ==
          (host->failing_call <= RESPONSE_FILE_COUNT ? HLSLC_BAD_REQUEST : HLSLC_FAILED));
    CHECK(strstr(error->message, strchr(name, '/') ? strchr(name, '/') + 1 : name));
    CHECK(!error->range->file == (host->failing_call <= RESPONSE_FILE_COUNT + 1));
    CHECK(!hlslc_result_spirv(result, NULL) && !hlslc_result_output_count(result));
}

static void run(size_t failing_call, Answer fault)
{
    Heap heap = {0};
    hlslc_allocator allocator = heap_allocator(&heap);
    Host host = {0, failing_call, fault};
    hlslc_request request = request_for(NULL, "@flags");
    request.allocator = &allocator;
    request.read_file = serve;
    request.read_user = &host;
    hlslc_result *result = hlslc_compile(&request);
    check_result(result, &host);
    CHECK(hlslc_result_diagnostic_count(result) == (failing_call != 0));
    hlslc_result_free(result);

    host.call_count = 0;
    hlslc_analysis *analysis = hlslc_analyze(&request);
    check_result(hlslc_analysis_result(analysis), &host);
    for (int question = HLSLC_ASK_SYMBOL; question <= HLSLC_ASK_USES; question++)
        CHECK(hlslc_ask(analysis, (hlslc_question)question, "main.hlsl", SIZE_MAX));
    hlslc_analysis_free(analysis);
    CHECK(heap.live_bytes == 0);
}

int main(void)
{
    run(0, faults[0]);
    for (size_t call = 1; call <= FILE_COUNT; call++) {
        for (size_t i = 0; i < sizeof faults / sizeof *faults; i++)
            run(call, faults[i]);
    }
    return 0;
}

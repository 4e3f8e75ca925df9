/* Each allocation fails in turn: the result is a clean error, and nothing is leaked.
 *
 * The library asks for a few large blocks, so each case runs many times, after a growing amount of
 * padding. That moves the ends of the blocks, and so the failures, through every phase. */
#define _XOPEN_SOURCE 700
#include <unistd.h>

#include "test/api/heap.h"

enum { MOST_PADDING = 132 << 10, PADDING_STEP = 520, PADDING_FILE_SIZE = 4 << 10 };

static const char header[] =
    "#pragma once\n"
    "#define TWICE(x) ((x) + (x))\n"
    "struct Light { float3 color; float2x2 turn; uint low : 4; };\n"
    "cbuffer Frame : register(b1) { Light sun; float time; };\n"
    "template <typename T> T blend(T a, T b) { return lerp(a, b, time); }\n";

static const char shader[] =
    "#include \"LIGHT.hlsli\"\n"
    "#if 0\nunused\n#endif\n"
    "Texture2D Maps[2]; SamplerState Smooth; RWStructuredBuffer<Light> Lights;\n"
    "[[vk::constant_id(1)]] const float gain = 0.1;\n"
    "float4 main(float2 uv : UV) : SV_Target {\n"
    "    int truncated = uv;\n"
    "    float3 sum = 0;\n"
    "    [unroll] for (int i = 0; i < 24; i++) {\n"
    "        if (uv.x > i) sum += Maps[i & 1].Sample(Smooth, mul(sun.turn, uv + i)).rgb;\n"
    "        Lights[i].color = blend(sum, TWICE(sun.color));\n"
    "    }\n"
    "    return float4(sum * gain, truncated);\n"
    "}\n";

static const char broken_shader[] = "#include \"light.hlsli\"\n"
                                    "float3 f(int2 a) { a = a && a; return TWICE(sun.colour) }\n";

/* The padding is response files of blanks, each named by its size. */
static hlslc_read_status serve_padding(void *user, const char *path, const char **bytes,
                                       size_t *size)
{
    static char blanks[PADDING_FILE_SIZE];
    (void)user;
    *size = strtoul(path, NULL, 10);
    *bytes = memset(blanks, ' ', *size);
    return *size ? HLSLC_READ_OK : HLSLC_READ_FROM_DISK;
}

/* The request is valid until the next call. */
static hlslc_request padded_request(const char *flags, size_t padding, Heap *heap)
{
    static char line[1000];
    static hlslc_allocator allocator;
    char *end = line;
    for (size_t size; padding; padding -= size) {
        size = padding < PADDING_FILE_SIZE ? padding : PADDING_FILE_SIZE;
        end += sprintf(end, "@%zu ", size);
    }
    (void)sprintf(end, "%s", flags);
    allocator = heap_allocator(heap);
    hlslc_request request = HLSLC_REQUEST_INIT;
    request.command_line = line;
    request.features = HLSLC_FEATURE_BATCH;
    request.allocator = &allocator;
    request.read_file = serve_padding;
    return request;
}

static void check_out_of_memory(const hlslc_result *result)
{
    CHECK(hlslc_result_status(result) == HLSLC_OUT_OF_MEMORY);
    CHECK(same(hlslc_result_diagnostic(result, 0)->name, "out-of-memory"));
    CHECK(!hlslc_result_spirv(result, NULL) && !hlslc_result_reflection(result));
    CHECK(!hlslc_result_output_count(result) && !hlslc_result_batch(result));
}

static void fail_compiles(const char *flags, hlslc_status in_the_end)
{
    for (size_t padding = 0; padding < MOST_PADDING; padding += PADDING_STEP) {
        for (size_t call = 1, has_failed = 1; has_failed; call++) {
            Heap heap = {.failing_call = call};
            hlslc_request request = padded_request(flags, padding, &heap);
            hlslc_result *result = hlslc_compile(&request);
            has_failed = heap_has_failed(&heap);
            if (has_failed)
                check_out_of_memory(result);
            else
                CHECK(hlslc_result_status(result) == in_the_end && call > 1);
            hlslc_result_free(result);
            CHECK(heap.live_bytes == 0);
        }
    }
}

static void fail_analyses(void)
{
    for (size_t padding = 0; padding < MOST_PADDING; padding += PADDING_STEP) {
        for (size_t call = 1, has_failed = 1; has_failed; call++) {
            Heap heap = {.failing_call = call};
            hlslc_request request = padded_request("main.hlsl", padding, &heap);
            hlslc_analysis *analysis = hlslc_analyze(&request);
            has_failed = heap_has_failed(&heap);
            CHECK((analysis == NULL) == has_failed);
            hlslc_analysis_free(analysis);
            CHECK(heap.live_bytes == 0);
        }
    }
}

/* Questions */

static const struct {
    hlslc_question question;
    const char *place;
} questions[] = {
    {HLSLC_ASK_SYMBOL, "turn, uv"},
    {HLSLC_ASK_SYMBOL, "Maps[i"},
    {HLSLC_ASK_SYMBOL, "TWICE"},
    {HLSLC_ASK_REFERENCES, "sum +="},
    {HLSLC_ASK_SIGNATURES, "Smooth, mul"},
    {HLSLC_ASK_OUTLINE, ""},
    {HLSLC_ASK_INACTIVE, ""},
    {HLSLC_ASK_NAMES, ""},
    {HLSLC_ASK_ARGUMENTS, ""},
    {HLSLC_ASK_INCLUDE_FOLDERS, ""},
    {HLSLC_ASK_USES, ""},
    {HLSLC_ASK_COMPLETIONS, "rgb"},
    {HLSLC_ASK_COMPLETIONS, "gain, trunc"},
};

enum { QUESTION_COUNT = sizeof questions / sizeof *questions };

static const hlslc_item *const *ask(hlslc_analysis *analysis, size_t index)
{
    return hlslc_ask(analysis, questions[index].question, "main.hlsl",
                     (size_t)(strstr(shader, questions[index].place) - shader));
}

static void check_same_answer(const hlslc_item *const *found, const hlslc_item *const *expected)
{
    CHECK(*expected);
    for (; *expected; found++, expected++) {
        CHECK(*found && same((*found)->name, (*expected)->name));
        CHECK(same((*found)->detail, (*expected)->detail));
        CHECK(same((*found)->remarks, (*expected)->remarks));
    }
    CHECK(!*found);
}

/* Earlier answers are the padding here. A failure spoils only its own answer: asked again, the
 * question gets the right one. */
static void fail_questions(size_t padding_count, const hlslc_item *const *const *expected)
{
    for (size_t call = 1, has_failed = 1; has_failed; call++) {
        Heap heap = {0};
        hlslc_request request = padded_request("main.hlsl", 0, &heap);
        hlslc_analysis *analysis = hlslc_analyze(&request);
        for (size_t i = 0; i < padding_count; i++)
            hlslc_ask(analysis, HLSLC_ASK_INACTIVE, "main.hlsl", 0);
        heap.failing_call = heap.call_count + call;
        has_failed = 0;
        for (size_t i = 0; i < QUESTION_COUNT; i++) {
            const hlslc_item *const *answer = ask(analysis, i);
            if (heap_has_failed(&heap) && !has_failed) {
                has_failed = 1;
                CHECK(!*answer);
                answer = ask(analysis, i);
            }
            check_same_answer(answer, expected[i]);
        }
        hlslc_analysis_free(analysis);
        CHECK(heap.live_bytes == 0);
    }
}

static void fail_all_questions(void)
{
    enum { ANSWERS_IN_A_BLOCK = 400 };
    hlslc_request request = request_for(NULL, NULL);
    hlslc_analysis *analysis = hlslc_analyze(&request);
    const hlslc_item *const *expected[QUESTION_COUNT];
    for (size_t i = 0; i < QUESTION_COUNT; i++)
        expected[i] = ask(analysis, i);
    for (size_t count = 0; count < ANSWERS_IN_A_BLOCK; count += 2)
        fail_questions(count, expected);
    hlslc_analysis_free(analysis);
}

/* A cache that is short of memory only forgets. */
static void fail_cache(void)
{
    for (size_t call = 1, has_failed = 1; has_failed; call++) {
        Heap heap = {.failing_call = call};
        hlslc_allocator allocator = heap_allocator(&heap);
        hlslc_request request = request_for(NULL, "-P");
        request.cache = hlslc_cache_new(&allocator);
        CHECK((request.cache == NULL) == heap_has_failed(&heap));
        for (int i = 0; i < 2; i++)
            CHECK(gives(&request, HLSLC_OK, "cbuffer Frame"));
        hlslc_cache_free(request.cache);
        CHECK(heap.live_bytes == 0);
        has_failed = heap_has_failed(&heap);
    }
}

static int lowest_free_descriptor(void)
{
    int descriptor = dup(STDERR_FILENO);
    CHECK(descriptor >= 0 && close(descriptor) == 0);
    return descriptor;
}

int main(void)
{
    save("light.hlsli", header);
    save("main.hlsl", shader);
    save("broken.hlsl", broken_shader);
    int descriptor = lowest_free_descriptor();
    fail_compiles("-Tps_6_0 main.hlsl -Fo a -Fh b -Fre c -Fe d -MD -H", HLSLC_OK);
    fail_compiles("-Tps_6_0 main.hlsl -O0 -Zi -fdiagnostics-format=json", HLSLC_OK);
    fail_compiles("-Tps_6_0 broken.hlsl -fdiagnostics-format=sarif", HLSLC_FAILED);
    fail_compiles("-P main.hlsl -DA=1 -MD", HLSLC_OK);
    fail_compiles("--batch main.hlsl -O0", HLSLC_OK);
    fail_compiles("--help-hidden", HLSLC_OK);
    fail_compiles("-fvk-invert-x -T none", HLSLC_BAD_REQUEST);
    fail_analyses();
    fail_all_questions();
    fail_cache();
    CHECK(lowest_free_descriptor() == descriptor);
    return 0;
}

/* Requests of other sizes and with bad fields, and what a result lists. */
#include "test/api/check.h"

static void test_module(void)
{
    const char *args[] = {"-T", "ps_6_0"};
    hlslc_request request = request_for(SHADER "past the end", NULL);
    request.source_size = strlen(SHADER);
    request.args = args;
    request.arg_count = 2;
    hlslc_result *result = hlslc_compile(&request);
    size_t word_count = 0;
    const uint32_t *words = hlslc_result_spirv(result, &word_count);
    CHECK(words && word_count > 5 && words[0] == 0x07230203 && words[1] == 0x10000);
    CHECK(same(hlslc_result_messages(result), "") && !hlslc_result_diagnostic(result, 0));
    CHECK(!hlslc_result_preprocessed(result, NULL) && !hlslc_result_batch(result));
    hlslc_result_free(result);
}

static void test_sizes(void)
{
    struct {
        hlslc_request known;
        const char *newer;
    } grown = {request_for("word", "-P"), NULL};
    grown.known.size = sizeof grown;
    CHECK(gives(&grown.known, HLSLC_OK, "word"));
    grown.newer = "a wish that this version cannot meet";
    CHECK(gives(&grown.known, HLSLC_BAD_REQUEST, "HLSLC_REQUEST_INIT"));

    const char *flag = "-P";
    hlslc_request older = request_for("word", "-never-read");
    older.args = &flag;
    older.arg_count = 1;
    older.size = offsetof(hlslc_request, command_line);
    CHECK(gives(&older, HLSLC_OK, "word"));
    older.args = NULL;
    CHECK(gives(&older, HLSLC_BAD_REQUEST, "not valid"));
    older.size = 0;
    CHECK(gives(&older, HLSLC_BAD_REQUEST, "not valid"));
    CHECK(gives(NULL, HLSLC_BAD_REQUEST, "not valid"));
}

static void test_outputs_outlive_the_request(void)
{
    char path[] = "out.spv";
    const char *args[] = {"-Tps_6_0", "-Fo", path, "-Fh", "out.h", "main.hlsl"};
    hlslc_request request = request_for(SHADER, NULL);
    request.path = NULL;
    request.args = args;
    request.arg_count = 6;
    hlslc_result *result = hlslc_compile(&request);
    path[0] = 'X';
    CHECK(hlslc_result_output_count(result) == 2 && !hlslc_result_output(result, 2));
    const hlslc_output *module = hlslc_result_output(result, 0);
    CHECK(module->kind == HLSLC_OUTPUT_MODULE && same(module->path, "out.spv"));
    CHECK(module->bytes == hlslc_result_spirv(result, NULL));
    CHECK(same(hlslc_result_output(result, 1)->variable_name, "g_main"));
    CHECK(same(hlslc_result_file(result, 0), "main.hlsl") && !fopen("out.spv", "r"));
    hlslc_result_free(result);
}

int main(void)
{
    test_sizes();
    hlslc_request batch = request_for(NULL, "--batch jobs");
    CHECK(gives(&batch, HLSLC_BAD_REQUEST, "--batch"));
    CHECK(same(hlslc_version(), HLSLC_VERSION));
    hlslc_result_free(NULL);
    test_module();
    test_outputs_outlive_the_request();
    return 0;
}

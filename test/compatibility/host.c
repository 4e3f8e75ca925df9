/* A host that was written against the released hlslc.h links, and every function serves it. */
#include "test/compatibility/released/hlslc.h"

#include "test/api/check.h" /* which finds the guard of hlslc.h already defined */

static const char source[] = "#include \"tint.h\"\n"
                             "float4 main(float2 uv : UV) : SV_Target { return tint * uv.x; }\n";

static void *allocate(void *user, size_t size)
{
    *(size_t *)user += size;
    return malloc(size);
}

static void release(void *user, void *block, size_t size)
{
    *(size_t *)user -= size;
    free(block);
}

static hlslc_read_status serve(void *user, const char *path, const char **bytes, size_t *size)
{
    *bytes = user;
    *size = strlen(user);
    return same(path, "tint.h") ? HLSLC_READ_OK : HLSLC_READ_FROM_DISK;
}

/* What follows the request in memory is rubbish, which must not be taken for newer fields. */
static hlslc_result *compile(hlslc_request request)
{
    hlslc_request padded[2];
    memset(padded, 0xAB, sizeof padded);
    padded[0] = request;
    return hlslc_compile(padded);
}

static void check_reflection(const hlslc_reflection *reflection)
{
    const hlslc_entry_point *entry = reflection->entry_points[0];
    CHECK(entry->stage == HLSLC_STAGE_PIXEL && entry->input_count == 1);
    CHECK(same(entry->inputs[0]->semantic, "UV") && entry->inputs[0]->type->columns == 2);
    const hlslc_descriptor *look = reflection->descriptors[0];
    CHECK(look->kind == HLSLC_DESCRIPTOR_UNIFORM_BUFFER && look->set == 1 && look->binding == 2);
    CHECK(same(look->contents->members[1]->name, "tint") &&
          look->contents->members[1]->offset == 16);
}

static void test_module(hlslc_request request)
{
    size_t live_bytes = 0, word_count = 0;
    hlslc_allocator allocator = {allocate, release, &live_bytes};
    request.allocator = &allocator;
    request.cache = hlslc_cache_new(&allocator);
    request.features = HLSLC_FEATURE_REFLECTION;
    request.file_access = HLSLC_FILES_NONE;
    hlslc_result *result = compile(request);
    CHECK(hlslc_result_status(result) == HLSLC_OK && live_bytes);
    CHECK(hlslc_result_spirv(result, &word_count)[0] == 0x07230203);
    CHECK(hlslc_result_file_count(result) == 2 && same(hlslc_result_file(result, 1), "tint.h"));
    const hlslc_output *output = hlslc_result_output(result, 0);
    CHECK(hlslc_result_output_count(result) == 1 && output->kind == HLSLC_OUTPUT_MODULE);
    CHECK(same(output->path, "out.spv") && output->size == word_count * 4);
    check_reflection(hlslc_result_reflection(result));
    hlslc_result_free(result);
    hlslc_cache_free(request.cache);
    CHECK(live_bytes == 0);
}

static void test_diagnostic(void)
{
    hlslc_result *result =
        compile(request_for("struct S { int color; };\nint f(S s) { return s.colour; }",
                            "-fsyntax-only -fdiagnostics-format=msvc"));
    CHECK(hlslc_result_status(result) == HLSLC_FAILED &&
          hlslc_result_diagnostic_count(result) == 1);
    const hlslc_diagnostic *error = hlslc_result_diagnostic(result, 0);
    CHECK(error->severity == HLSLC_SEVERITY_ERROR && same(error->name, "no-member"));
    CHECK(error->range->line == 2 && error->range->column == 23 && error->edits_are_guess);
    CHECK(error->edit_count == 1 && same(error->edits[0]->replacement, "color"));
    CHECK(hlslc_result_message_format(result) == HLSLC_MESSAGES_MSVC);
    CHECK(strstr(hlslc_result_messages(result), "main.hlsl(2,23): error: "));
    hlslc_result_free(result);
}

static void test_batch(void)
{
    save("jobs", "a.hlsl\n");
    hlslc_request request = HLSLC_REQUEST_INIT;
    request.command_line = "--batch jobs -j3 -O0";
    request.features = HLSLC_FEATURE_BATCH;
    hlslc_result *result = compile(request);
    const hlslc_batch *batch = hlslc_result_batch(result);
    CHECK(same(batch->jobs, "a.hlsl\n") && batch->thread_count == 3 && same(batch->args[0], "-O0"));
    hlslc_result_free(result);
}

static void test_analysis(hlslc_request request)
{
    hlslc_analysis *analysis = hlslc_analyze(&request);
    CHECK(hlslc_result_status(hlslc_analysis_result(analysis)) == HLSLC_OK);
    const char *text = hlslc_analysis_text(analysis, "main.hlsl", NULL);
    size_t offset = (size_t)(strstr(text, "tint *") - text);
    const hlslc_item *item = hlslc_ask(analysis, HLSLC_ASK_SYMBOL, "main.hlsl", offset)[0];
    CHECK(same(item->name, "tint") && same(item->definition->file, "tint.h"));
    hlslc_analysis_free(analysis);
}

int main(void)
{
    static char header[] = "cbuffer Look : register(b2, space1) { float gain; float4 tint; };";
    hlslc_request request = request_for(source, "-T ps_6_0 -Fo out.spv");
    request.read_file = serve;
    request.read_user = header;
    test_module(request);
    test_analysis(request);
    test_diagnostic();
    test_batch();
    request.command_line = "-P";
    CHECK(gives(&request, HLSLC_OK, "float gain;") && hlslc_version()[0]);
    return 0;
}

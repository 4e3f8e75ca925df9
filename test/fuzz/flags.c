/* Fuzzes arguments, command lines and response files. */
#include <stdlib.h>
#include <string.h>

#include "test/fuzz/fuzz.h"

enum { MOST_ARGUMENTS = 64 };

/* It has something for the flags about bindings, layouts and stage variables to act on. */
static const char shader[] = "cbuffer Frame : register(b1) { float2x2 turn; };\n"
                             "RWStructuredBuffer<half> Out[2] : register(u2, space1);\n"
                             "Texture2D Map : register(t3); float scale;\n"
                             "[numthreads(1, 1, 1)] void main(uint i : SV_GroupIndex)\n"
                             "{ Out[1][i] = turn._12 * scale + Map[i.xx].x; }\n"
                             "float4 vertex(uint i : SV_VertexID) : SV_Position { return i; }\n";

static hlslc_read_status read_file(void *input, const char *path, const char **bytes, size_t *size)
{
    if (!strstr(path, ".hlsl"))
        return fuzz_read_part(input, path, bytes, size);
    *bytes = shader;
    *size = strlen(shader);
    return HLSLC_READ_OK;
}

/* In a block of its own, so that ASan sees a read past either end, or after the compile. */
static char *copy_of(const char *bytes, size_t size)
{
    char *copy = calloc(size + 1, 1);
    fuzz_require(copy, "memory");
    return memcpy(copy, bytes, size);
}

static size_t split_lines(const char *text, size_t size, char **lines)
{
    size_t count = 0;
    for (const char *end = text + size; text < end && count < MOST_ARGUMENTS;) {
        const char *line_end = memchr(text, '\n', (size_t)(end - text));
        size_t length = (size_t)((line_end ? line_end : end) - text);
        lines[count++] = copy_of(text, length);
        text += length + (line_end != NULL);
    }
    return count;
}

static void check_outputs(const hlslc_result *result)
{
    for (size_t i = 0; i < hlslc_result_file_count(result); i++)
        fuzz_require(strlen(hlslc_result_file(result, i)), "a file to have a name");
    for (size_t i = 0; i < hlslc_result_output_count(result); i++) {
        const hlslc_output *output = hlslc_result_output(result, i);
        fuzz_require(hlslc_result_status(result) == HLSLC_OK ||
                         output->kind == HLSLC_OUTPUT_MESSAGES,
                     "no output but messages after a failure");
        fuzz_require(!output->path || strlen(output->path), "an output to have a name");
        fuzz_require(output->kind != HLSLC_OUTPUT_HEADER || strlen(output->variable_name),
                     "a header to name its array");
        free(copy_of(output->bytes, output->size));
    }
}

static void check_batch(const hlslc_batch *batch, hlslc_request request)
{
    request.args = batch->args;
    request.arg_count = batch->arg_count;
    request.command_line = "--version";
    hlslc_result *result = hlslc_compile(&request);
    fuzz_require(hlslc_result_status(result) == HLSLC_OK, "a job to take its batch's flags");
    hlslc_result_free(result);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *text = size ? (const char *)data : "", *part = NULL;
    FuzzInput input = {text, text + size};
    char *args[MOST_ARGUMENTS], *command_line = NULL;
    size_t part_size = 0;
    fuzz_read_part(&input, "0", &part, &part_size);
    size_t arg_count = split_lines(part, part_size, args);
    if (fuzz_read_part(&input, "1", &part, &part_size) == HLSLC_READ_OK)
        command_line = copy_of(part, part_size);

    hlslc_request request = HLSLC_REQUEST_INIT;
    request.args = (const char *const *)args;
    request.arg_count = arg_count;
    request.command_line = command_line;
    request.features = HLSLC_FEATURE_BATCH | HLSLC_FEATURE_COLOR;
    request.file_access = HLSLC_FILES_NONE;
    request.read_file = read_file;
    request.read_user = &input;
    hlslc_result *result = hlslc_compile(&request);
    while (arg_count)
        free(args[--arg_count]);
    free(command_line);

    fuzz_check_result(result);
    check_outputs(result);
    if (hlslc_result_batch(result))
        check_batch(hlslc_result_batch(result), request);
    hlslc_result_free(result);
    return 0;
}

/* Builds, reads and frees an hlslc_result. */
#include "driver/result.h"

#define OUT_OF_MEMORY_MESSAGE "out of memory"
#define BAD_REQUEST_MESSAGE                                                                        \
    "the request is not valid: start from HLSLC_REQUEST_INIT, and pair no NULL with a count"

static const hlslc_range range_of_nowhere = {NULL, 0, 0, 0, 0, 0, 0};

static const hlslc_diagnostic out_of_memory_error = {
    .severity = HLSLC_SEVERITY_ERROR,
    .name = "out-of-memory",
    .range = &range_of_nowhere,
    .message = OUT_OF_MEMORY_MESSAGE,
};

static const hlslc_diagnostic bad_request_error = {
    .severity = HLSLC_SEVERITY_ERROR,
    .name = "bad-flag",
    .range = &range_of_nowhere,
    .message = BAD_REQUEST_MESSAGE,
};

hlslc_result *result_out_of_memory(void)
{
    static const hlslc_result result = {
        .status = HLSLC_OUT_OF_MEMORY,
        .diagnostics = &out_of_memory_error,
        .diagnostic_count = 1,
        .messages = "hlslc: error: " OUT_OF_MEMORY_MESSAGE "\n",
    };
    return (hlslc_result *)&result;
}

hlslc_result *result_bad_request(void)
{
    static const hlslc_result result = {
        .status = HLSLC_BAD_REQUEST,
        .diagnostics = &bad_request_error,
        .diagnostic_count = 1,
        .messages = "hlslc: error: " BAD_REQUEST_MESSAGE "\n",
    };
    return (hlslc_result *)&result;
}

void hlslc_result_free(hlslc_result *result)
{
    if (!result)
        return;
    Arena arena = result->arena; /* the result itself lies in it */
    arena_release(&arena);
}

const char *hlslc_version(void)
{
    return HLSLC_VERSION;
}

hlslc_status hlslc_result_status(const hlslc_result *result)
{
    return result->status;
}

const uint32_t *hlslc_result_spirv(const hlslc_result *result, size_t *word_count)
{
    if (word_count)
        *word_count = result->word_count;
    return result->words;
}

const hlslc_reflection *hlslc_result_reflection(const hlslc_result *result)
{
    return result->reflection;
}

const char *hlslc_result_preprocessed(const hlslc_result *result, size_t *size)
{
    if (size)
        *size = result->preprocessed_size;
    return result->preprocessed;
}

size_t hlslc_result_file_count(const hlslc_result *result)
{
    return result->files.count;
}

const char *hlslc_result_file(const hlslc_result *result, size_t index)
{
    return index < result->files.count ? result->files.items[index] : NULL;
}

size_t hlslc_result_missing_file_count(const hlslc_result *result)
{
    return result->missing_files.count;
}

const char *hlslc_result_missing_file(const hlslc_result *result, size_t index)
{
    return index < result->missing_files.count ? result->missing_files.items[index] : NULL;
}

size_t hlslc_result_diagnostic_count(const hlslc_result *result)
{
    return result->diagnostic_count;
}

const hlslc_diagnostic *hlslc_result_diagnostic(const hlslc_result *result, size_t index)
{
    return index < result->diagnostic_count ? &result->diagnostics[index] : NULL;
}

const char *hlslc_result_messages(const hlslc_result *result)
{
    return result->messages;
}

hlslc_message_format hlslc_result_message_format(const hlslc_result *result)
{
    return result->message_format;
}

size_t hlslc_result_output_count(const hlslc_result *result)
{
    return result->outputs.count;
}

const hlslc_output *hlslc_result_output(const hlslc_result *result, size_t index)
{
    return index < result->outputs.count ? &result->outputs.items[index] : NULL;
}

const hlslc_batch *hlslc_result_batch(const hlslc_result *result)
{
    return result->batch;
}

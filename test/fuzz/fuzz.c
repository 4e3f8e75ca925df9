/* The helpers and checks that the fuzz targets share. */
#define _GNU_SOURCE
#include "test/fuzz/fuzz.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void fuzz_require(bool condition, const char *expectation)
{
    if (condition)
        return;
    (void)fprintf(stderr, "expected %s\n", expectation);
    abort();
}

static void check_range(const hlslc_range *range)
{
    fuzz_require(range->file ? strlen(range->file) < SIZE_MAX : !range->line,
                 "no line without a file");
    fuzz_require(range->offset <= range->end_offset, "a range to end after it starts");
}

static void check_diagnostic(const hlslc_diagnostic *diagnostic)
{
    fuzz_require(strlen(diagnostic->name) && strlen(diagnostic->message), "a name and a message");
    check_range(diagnostic->range);
    for (size_t i = 0; i < diagnostic->note_count; i++) {
        fuzz_require(strlen(diagnostic->notes[i]->message), "a note to have a message");
        check_range(diagnostic->notes[i]->range);
    }
    for (size_t i = 0; i < diagnostic->edit_count; i++) {
        fuzz_require(diagnostic->edits[i]->range->file, "an edit to have a place");
        check_range(diagnostic->edits[i]->range);
    }
}

void fuzz_check_result(const hlslc_result *result)
{
    bool has_error = false;
    for (size_t i = 0; i < hlslc_result_diagnostic_count(result); i++) {
        const hlslc_diagnostic *diagnostic = hlslc_result_diagnostic(result, i);
        check_diagnostic(diagnostic);
        has_error = has_error || diagnostic->severity == HLSLC_SEVERITY_ERROR;
    }
    fuzz_require(has_error == (hlslc_result_status(result) != HLSLC_OK),
                 "an error with every failure, and only then");
    fuzz_require(!has_error || !hlslc_result_spirv(result, NULL), "no module after an error");
}

static int find_flags(const char *source, size_t size, const char **flags)
{
    const char *end = source + size, *line = memmem(source, size, "// args", strlen("// args"));
    const char *colon = line ? memchr(line, ':', (size_t)(end - line)) : NULL;
    const char *line_end = colon ? memchr(colon, '\n', (size_t)(end - colon)) : NULL;
    *flags = line_end ? colon + 1 : "";
    return line_end ? (int)(line_end - *flags) : 0;
}

hlslc_request fuzz_request(const uint8_t *data, size_t size, const char *more_flags)
{
    static char command_line[1024];
    hlslc_request request = HLSLC_REQUEST_INIT;
    request.source = size ? (const char *)data : "";
    request.source_size = size;
    request.path = "main.hlsl";
    request.file_access = HLSLC_FILES_NONE;
    const char *flags;
    int length = find_flags(request.source, size, &flags);
    (void)snprintf(command_line, sizeof command_line, "-T cs_6_6 %.*s %s", length, flags,
                   more_flags);
    request.command_line = command_line;
    return request;
}

hlslc_read_status fuzz_read_part(void *user, const char *path, const char **bytes, size_t *size)
{
    const FuzzInput *input = user;
    const char *begin = input->begin, *end;
    for (long part = strtol(path + strcspn(path, "0123456789"), NULL, 10);; part--) {
        end = memchr(begin, '\f', (size_t)(input->end - begin));
        if (part <= 0)
            break;
        if (!end)
            return HLSLC_READ_NOT_FOUND;
        begin = end + 1;
    }
    *bytes = begin;
    *size = (size_t)((end ? end : input->end) - begin);
    return HLSLC_READ_OK;
}

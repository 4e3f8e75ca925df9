/* What the tests of the API share. */
#ifndef HLSLC_TEST_API_CHECK_H
#define HLSLC_TEST_API_CHECK_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "hlslc.h"

#define CHECK(condition)                                                                           \
    ((condition) ? (void)0                                                                         \
                 : ((void)fprintf(stderr, "%s:%d: failed: %s\n", __FILE__, __LINE__, #condition),  \
                    _Exit(EXIT_FAILURE)))

#define SHADER "float4 main() : SV_Target { return 1; }\n"

static inline hlslc_request request_for(const char *source, const char *command_line)
{
    hlslc_request request = HLSLC_REQUEST_INIT;
    request.source = source;
    request.source_size = source ? strlen(source) : 0;
    request.path = "main.hlsl";
    request.command_line = command_line;
    return request;
}

static inline int same(const char *a, const char *b)
{
    return a && strcmp(a, b) == 0;
}

static inline void save(const char *path, const char *text)
{
    FILE *file = fopen(path, "wb");
    CHECK(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

/* Whether a request ends in `status`, with `text` in its preprocessed text or else its messages. */
static inline int gives(const hlslc_request *request, hlslc_status status, const char *text)
{
    hlslc_result *result = hlslc_compile(request);
    const char *found = hlslc_result_preprocessed(result, NULL);
    found = found ? found : hlslc_result_messages(result);
    int holds = hlslc_result_status(result) == status && strstr(found, text);
    if (!holds)
        (void)fputs(found, stderr);
    hlslc_result_free(result);
    return holds;
}

#endif

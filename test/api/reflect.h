/* What the tests of reflection share. */
#ifndef HLSLC_TEST_API_REFLECT_H
#define HLSLC_TEST_API_REFLECT_H

#include "test/api/check.h"

/* The last compile, which the test frees at its end. */
static hlslc_result *result;

static inline const hlslc_reflection *reflect(const char *source, const char *flags)
{
    hlslc_request request = request_for(source, flags);
    request.features = HLSLC_FEATURE_REFLECTION;
    hlslc_result_free(result);
    result = hlslc_compile(&request);
    (void)fputs(hlslc_result_messages(result), stderr);
    CHECK(hlslc_result_reflection(result));
    return hlslc_result_reflection(result);
}

#endif

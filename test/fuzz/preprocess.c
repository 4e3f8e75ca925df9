/* Fuzzes the preprocessor. A form feed ends a file: `#include "1"` names the text after the first.
 */
#include <stdlib.h>
#include <string.h>

#include "test/fuzz/fuzz.h"

typedef struct Input {
    const char *begin, *end;
} Input;

/* A name without a number gives the main file, so that an include is rarely missing and often a
 * cycle. */
static hlslc_read_status read_part(void *user, const char *path, const char **bytes, size_t *size)
{
    const Input *input = user;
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

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    hlslc_request request = fuzz_request(data, size, "-P -H");
    Input input = {request.source, request.source + size};
    read_part(&input, "0", &request.source, &request.source_size);
    request.read_file = read_part;
    request.read_user = &input;
    hlslc_result *result = hlslc_compile(&request);
    fuzz_check_result(result);
    hlslc_result_free(result);
    return 0;
}

/* Fuzzes the preprocessor. A form feed ends a file: `#include "1"` names the text after the first.
 */
#include "test/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    hlslc_request request = fuzz_request(data, size, "-P -H");
    FuzzInput input = {request.source, request.source + size};
    fuzz_read_part(&input, "0", &request.source, &request.source_size);
    request.read_file = fuzz_read_part;
    request.read_user = &input;
    hlslc_result *result = hlslc_compile(&request);
    fuzz_check_result(result);
    hlslc_result_free(result);
    return 0;
}

/* What the libFuzzer targets share. */
#ifndef HLSLC_TEST_FUZZ_FUZZ_H
#define HLSLC_TEST_FUZZ_FUZZ_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "hlslc.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Ends the run, so that libFuzzer saves the input. */
void fuzz_require(bool condition, const char *expectation);

/* Reads all that a result points to, and requires what hlslc.h promises of every result. */
void fuzz_check_result(const hlslc_result *result);

/* A request for the input, with no access to files. It is valid until the next call. Its flags are
 * those of the first `// args` line, as in a test, and then `more_flags`. */
hlslc_request fuzz_request(const uint8_t *data, size_t size, const char *more_flags);

#endif

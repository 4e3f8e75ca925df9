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

/* An input in parts, each ended by a form feed. */
typedef struct FuzzInput {
    const char *begin, *end;
} FuzzInput;

/* An hlslc_read_function for a FuzzInput: the number in the path counts the parts from 0. A path
 * without one gives the first, so that a file is rarely missing and often names itself. */
hlslc_read_status fuzz_read_part(void *user, const char *path, const char **bytes, size_t *size);

#endif

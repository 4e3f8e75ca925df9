/* The native half of the benchmark in bench.js. Prints the best time of each shader, in µs.
 * Usage: native-times REPETITIONS [PROFILE FILE]... */
#define _POSIX_C_SOURCE 200809L
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "hlslc.h"
#include "tools/common/file.h"

/* Returns NaN if the shader is refused. */
static double time_compile(const hlslc_request *request)
{
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    hlslc_result *result = hlslc_compile(request);
    bool is_accepted = hlslc_result_spirv(result, NULL);
    hlslc_result_free(result);
    clock_gettime(CLOCK_MONOTONIC, &end);
    double microseconds =
        (double)(end.tv_sec - start.tv_sec) * 1e6 + (double)(end.tv_nsec - start.tv_nsec) / 1e3;
    return is_accepted ? microseconds : NAN;
}

int main(int argc, char **argv)
{
    for (int i = 2; i + 1 < argc; i += 2) {
        Buffer source = {0};
        if (!file_read(argv[i + 1], &source)) {
            perror(argv[i + 1]);
            return EXIT_FAILURE;
        }
        hlslc_request request = HLSLC_REQUEST_INIT;
        request.source = source.bytes;
        request.source_size = source.size;
        request.path = argv[i + 1];
        request.args = (const char *[]){"-T", argv[i]};
        request.arg_count = 2;
        double best = NAN;
        for (long left = strtol(argv[1], NULL, 10); left > 0; left--)
            best = fmin(best, time_compile(&request));
        printf("%f\n", best);
        buffer_free(&source);
    }
    return EXIT_SUCCESS;
}

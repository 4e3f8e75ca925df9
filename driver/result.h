/* What a compile hands to the host. All that it points to lies in the compile's own arena, so it
 * holds copies of the front end's strings, which may lie in a workspace. */
#ifndef HLSLC_DRIVER_RESULT_H
#define HLSLC_DRIVER_RESULT_H

#include "base/context.h"

struct hlslc_result {
    Arena arena;
    hlslc_status status;
    const uint32_t *words;
    size_t word_count;
    const hlslc_reflection *reflection;
    const char *preprocessed;
    size_t preprocessed_size;
    StringList files, missing_files;
    const hlslc_diagnostic *diagnostics;
    size_t diagnostic_count;
    const char *messages;
    hlslc_message_format message_format;
    ARRAY(hlslc_output) outputs;
    const hlslc_batch *batch;
};

/* These need no memory, and freeing them does nothing. */
hlslc_result *result_out_of_memory(void);
hlslc_result *result_bad_request(void);

#endif

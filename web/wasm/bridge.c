/* What the JavaScript API needs beside hlslc.h, whose functions it calls directly. */
#include <stddef.h>

#include "hlslc.h"
#include "tools/common/disassemble.h"
#include "web/wasm/host.h"

IMPORT("api", "read_file")
hlslc_read_status api_read_file(void *user, const char *path, const char **bytes, size_t *size);

/* Fills in a request that reads every file through JavaScript. The caller frees it. */
EXPORT("request_new")
hlslc_request *request_new(const char *source, size_t source_size, const char *path,
                           const char *const *args, size_t arg_count, const char *command_line)
{
    hlslc_request *request = allocate_or_exit(1, sizeof *request);
    *request = (hlslc_request)HLSLC_REQUEST_INIT;
    request->source = source;
    request->source_size = source_size;
    request->path = path;
    request->args = args;
    request->arg_count = arg_count;
    request->command_line = command_line;
    request->read_file = api_read_file;
    request->file_access = HLSLC_FILES_NONE;
    return request;
}

/* Returns text that the caller frees, or NULL for words that are no module. */
EXPORT("assembly_of") char *assembly_of(const uint32_t *words, size_t word_count)
{
    Buffer text = {0};
    return disassemble(&text, words, word_count) ? text.bytes : NULL;
}

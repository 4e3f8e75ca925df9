/* The other programs that the server runs, which Node finds and starts for it. */
#include <stdlib.h>

#include "tools/lsp/process.h"
#include "web/wasm/host.h"

/* Both store a block for free(), or leave NULL. */
IMPORT("system", "find_program") void host_find_program(const char *name, char **path);
IMPORT("system", "run_program")
bool host_run_program(const char *const *words, const char *input, size_t input_size, char **output,
                      size_t *output_size);

char *process_find(const char *name)
{
    char *path = NULL;
    host_find_program(name, &path);
    return path;
}

bool process_run(const char *const *words, const Buffer *input, Buffer *output)
{
    char *printed = NULL;
    size_t size = 0;
    bool has_succeeded = host_run_program(words, input->bytes, input->size, &printed, &size);
    if (size)
        buffer_append(output, printed, size);
    free(printed);
    return has_succeeded;
}

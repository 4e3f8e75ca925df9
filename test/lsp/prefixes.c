/* Types every example shader, or the files given, one byte at a time. Each prefix is checked and
 * gets one kind of request, in turn; with EVERY_REQUEST set, it gets them all. */
#define _POSIX_C_SOURCE 200809L

#include <glob.h>

#include "test/lsp/client.h"

static const char *const methods[] = {
    "hover",      "completion",     "signatureHelp",     "definition",    "references",
    "codeAction", "documentSymbol", "documentHighlight", "prepareRename",
};

enum { METHOD_COUNT = sizeof methods / sizeof *methods };

static size_t type_file(const char *path, bool asks_all)
{
    Buffer whole = {0}, prefix = {0};
    if (!disk_read(path, &whole))
        _Exit(EXIT_FAILURE);
    client_open(path, "");
    for (size_t size = 1; size <= whole.size; size++) {
        buffer_append(&prefix, whole.bytes + size - 1, 1);
        client_change(path, prefix.bytes);
        for (size_t i = 0; i < METHOD_COUNT; i++) {
            if (!asks_all && i != size % METHOD_COUNT)
                continue;
            json_t *reply = client_request_at(methods[i], path, size,
                                              "'range':{'start':{'line':0},'end':{'line':9999}}");
            if (!json_object_get(reply, "result"))
                EXPECT(reply, "can be renamed");
        }
    }
    client_close(path);
    size_t count = whole.size;
    buffer_free(&prefix);
    buffer_free(&whole);
    return count;
}

static void find_examples(glob_t *found)
{
    static const char *const patterns[] = {"shaders/*", "*.hlsl", "*/*.hlsl"};
    for (size_t i = 0; i < sizeof patterns / sizeof *patterns; i++) {
        char *folder = path_resolve(getenv("SOURCE_DIR") ? getenv("SOURCE_DIR") : ".", "examples");
        Buffer pattern = {0};
        buffer_format(&pattern, "%s/%s", folder, patterns[i]);
        (void)glob(pattern.bytes, i ? GLOB_APPEND : 0, NULL, found);
        buffer_free(&pattern);
        free(folder);
    }
}

int main(int argc, char **argv)
{
    glob_t examples = {0};
    find_examples(&examples);
    char **paths = argc > 1 ? argv + 1 : examples.gl_pathv;
    size_t count = 0;
    client_start("{}");
    for (size_t i = 0; paths && paths[i]; i++)
        count += type_file(paths[i], getenv("EVERY_REQUEST") != NULL);
    client_stop();
    globfree(&examples);
    printf("%zu prefixes answered\n", count);
    return count ? EXIT_SUCCESS : EXIT_FAILURE;
}

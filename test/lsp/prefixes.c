/* Types every example shader, or the files given, one byte at a time. Each prefix is checked and
 * gets one kind of request, in turn; with EVERY_REQUEST set, it gets them all. */
#include "test/lsp/client.h"
#include "tools/lsp/file_kinds.h"

static const char *const methods[] = {
    "hover",          "completion",           "signatureHelp",
    "definition",     "references",           "codeAction",
    "documentSymbol", "documentHighlight",    "prepareRename",
    "inlayHint",      "foldingRange",         "semanticTokens/full",
    "typeDefinition", "prepareCallHierarchy",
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
                                              "'range':{'start':{'line':0,'character':0},"
                                              "'end':{'line':9999,'character':0}}");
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

static size_t type_folder(const char *folder, bool asks_all)
{
    size_t count = 0;
    json_t *names = disk_list(folder);
    for (size_t i = 0; i < json_array_size(names); i++) {
        const char *name = json_string_value(json_array_get(names, i));
        char *path = path_join(folder, name);
        if (name[0] != '.' && disk_is_folder(path))
            count += type_folder(path, asks_all);
        else if (is_source_path(name) && !is_header_path(name))
            count += type_file(path, asks_all);
        free(path);
    }
    json_decref(names);
    return count;
}

int main(int argc, char **argv)
{
    bool asks_all = getenv("EVERY_REQUEST") != NULL;
    char *examples = path_resolve(getenv("SOURCE_DIR") ? getenv("SOURCE_DIR") : ".", "examples");
    client_start("{}");
    size_t count = argc > 1 ? 0 : type_folder(examples, asks_all);
    for (int i = 1; i < argc; i++)
        count += type_file(argv[i], asks_all);
    client_stop();
    free(examples);
    printf("%zu prefixes answered\n", count);
    return count ? EXIT_SUCCESS : EXIT_FAILURE;
}

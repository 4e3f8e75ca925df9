/* Finds the shaders that may include a file, by reading #include lines and nothing else. */
#include <ctype.h>

#include "tools/lsp/server.h"

enum { MOST_ENTRIES_VISITED = 50000, DEEPEST_FOLDER = 32 };

static const char header_extensions[] = ".hlsli .fxh .h .hlslh .inc .ush .cginc ";
static const char shader_extensions[] =
    ".hlsl .fx .usf .compute .vsh .psh .vert .frag .comp .geom .tesc .tese .mesh .task .rgen "
    ".rchit .rahit .rmiss .rint .rcall ";

typedef struct IncludeScan {
    const Server *server;
    json_t *includers; /* arrays of paths, by the name that they include */
    size_t entry_count;
} IncludeScan;

bool is_header_path(const char *path)
{
    return path_has_extension(path, header_extensions);
}

static char *lower_case_base_name(const char *path)
{
    char *name = copy_string(path_base_name(path));
    for (char *at = name; *at; at++)
        *at = (char)tolower((unsigned char)*at);
    return name;
}

static void note_include(IncludeScan *scan, const char *path, const char *written, size_t length)
{
    Buffer target = {0};
    buffer_append(&target, written, length);
    char *name = lower_case_base_name(target.bytes);
    if (!json_object_get(scan->includers, name))
        json_object_set_new_nocheck(scan->includers, name, json_array());
    json_array_append_new(json_object_get(scan->includers, name), json_string_nocheck(path));
    free(name);
    buffer_free(&target);
}

static void scan_text(IncludeScan *scan, const char *path, const char *text)
{
    while ((text = strchr(text, '#'))) {
        text += 1 + strspn(text + 1, " \t");
        if (strncmp(text, "include", strlen("include")) != 0)
            continue;
        text += strlen("include");
        text += strspn(text, " \t");
        if (*text == '"' || *text == '<')
            note_include(scan, path, text + 1, strcspn(text + 1, "\">\r\n"));
    }
}

static void scan_file(IncludeScan *scan, const char *path)
{
    Buffer text = {0};
    if ((is_header_path(path) || path_has_extension(path, shader_extensions)) &&
        !document_at(scan->server, path) && disk_read(path, &text))
        scan_text(scan, path, text.bytes);
    buffer_free(&text);
}

/* Hidden folders and links to folders are passed over. */
static void scan_folder(IncludeScan *scan, const char *folder, int depth)
{
    json_t *names = depth < DEEPEST_FOLDER ? disk_list(folder) : NULL;
    for (size_t i = 0; i < json_array_size(names); i++) {
        const char *name = json_string_value(json_array_get(names, i));
        if (name[0] == '.' || strcmp(name, "node_modules") == 0 ||
            scan->entry_count++ >= MOST_ENTRIES_VISITED)
            continue;
        char *path = path_join(folder, name);
        if (disk_is_folder(path))
            scan_folder(scan, path, depth + 1);
        else
            scan_file(scan, path);
        free(path);
    }
    json_decref(names);
}

/* The workspace folder around the file, or without one, the file's own folder. */
static void scan_around(IncludeScan *scan, const char *path)
{
    for (size_t i = 0; i < json_array_size(scan->server->roots); i++) {
        const char *root = json_string_value(json_array_get(scan->server->roots, i));
        if (path_within(root, path)) {
            scan_folder(scan, root, 0);
            return;
        }
    }
    char *folder = path_parent(path);
    if (folder)
        scan_folder(scan, folder, DEEPEST_FOLDER - 1);
    free(folder);
}

json_t *find_likely_includers(const Server *server, const char *path, bool searches_disk)
{
    IncludeScan scan = {server, json_object(), 0};
    for (const Document *document = server->documents; document; document = document->next)
        scan_text(&scan, document->path, document->text.bytes);
    if (searches_disk)
        scan_around(&scan, path);

    json_t *shaders = json_array(), *queue = json_array();
    json_t *seen = json_object();
    json_array_append_new(queue, json_string_nocheck(path));
    for (size_t i = 0; i < json_array_size(queue); i++) {
        json_t *file = json_array_get(queue, i);
        if (json_object_get(seen, json_string_value(file)))
            continue;
        json_object_set_nocheck(seen, json_string_value(file), json_true());
        if (i && !is_header_path(json_string_value(file)))
            json_array_append(shaders, file);
        char *name = lower_case_base_name(json_string_value(file));
        json_array_extend(queue, json_object_get(scan.includers, name));
        free(name);
    }
    json_decref(seen);
    json_decref(queue);
    json_decref(scan.includers);
    return shaders;
}

/* Between the client's names for files and their real paths. They differ behind a symbolic link,
 * and on Windows in the spelling of the drive. */
#include "tools/lsp/server.h"

/* Moves both names to the folder above, if the last part of each is the same and is no link. */
static bool climb(char *uri, char **path)
{
    size_t end = strlen(uri) - (uri[strlen(uri) - 1] == '/'), length = end;
    while (uri[length - 1] != '/')
        length--;
    char *parent = length >= strlen("file:///") ? path_parent(*path) : NULL;
    char *above = copy_prefix(uri, length);
    char *real_above = path_from_uri(above), *below = uri_join(above, path_base_name(*path));
    bool is_same = parent && strcmp(real_above, parent) == 0 && strlen(below) == end &&
                   strncmp(below, uri, end) == 0;
    free(below);
    free(real_above);
    free(above);
    free(is_same ? *path : parent);
    if (is_same) {
        uri[length] = '\0';
        *path = parent;
    }
    return is_same;
}

void learn_uri(Server *server, const char *uri)
{
    if (!starts_with(uri, "file://"))
        return;
    char *spelt = copy_string(uri), *path = path_from_uri(uri);
    while (climb(spelt, &path))
        continue;
    if (!json_object_get(server->uris, path))
        json_object_set_new_nocheck(server->uris, path, json_string(spelt));
    free(path);
    free(spelt);
}

json_t *uri_of_path(const Server *server, const char *path)
{
    const Document *document = document_at(server, path);
    if (document)
        return json_string(document->uri);
    const char *nearest = NULL, *rest = path, *known;
    json_t *known_uri;
    json_object_foreach(server->uris, known, known_uri)
    {
        const char *within =
            strcmp(known, path) == 0 ? path + strlen(path) : path_within(known, path);
        if (within && within > rest) {
            rest = within;
            nearest = json_string_value(known_uri);
        }
    }
    char *uri = nearest ? uri_join(nearest, rest) : path_to_uri(path);
    json_t *json = json_string(uri);
    free(uri);
    return json;
}

const char *real_path_of(Server *server, const char *folder, const char *spelling)
{
    json_t *paths = object_member(server->real_paths, folder);
    if (!json_object_get(paths, spelling)) {
        char *path = path_resolve(folder, spelling);
        json_object_set_new_nocheck(paths, spelling, json_string_nocheck(path));
        free(path);
    }
    return string_member(paths, spelling);
}

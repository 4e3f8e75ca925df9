/* Paths and URIs, in the forms of POSIX and of Windows. */
#include "tools/lsp/paths.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "tools/common/system.h"
#include "tools/lsp/disk.h"

static bool starts_with_drive(const char *path)
{
    return system_is_windows() && isalpha((unsigned char)path[0]) && path[1] == ':';
}

static bool starts_with_server(const char *path)
{
    return system_is_windows() && path[0] == '/' && path[1] == '/';
}

/* The length of "/", "C:/" or "//server/share/", or 0 for a relative path. */
static size_t root_length(const char *path)
{
    if (starts_with_drive(path))
        return path[2] == '/' ? 3 : 2;
    if (!starts_with_server(path))
        return path[0] == '/';
    size_t length = 2;
    for (int part = 0; part < 2; part++) {
        length += strcspn(path + length, "/");
        length += path[length] == '/';
    }
    return length;
}

char *path_parent(const char *path)
{
    size_t root = root_length(path);
    const char *slash = strrchr(path + root, '/');
    if (!slash && (!root || !path[root]))
        return NULL;
    return copy_prefix(path, slash ? (size_t)(slash - path) : root);
}

static bool ends_in_slash(const char *path)
{
    return *path && path[strlen(path) - 1] == '/';
}

char *path_join(const char *folder, const char *name)
{
    Buffer path = {0};
    buffer_format(&path, "%s%s%s", folder, ends_in_slash(folder) ? "" : "/", name);
    return path.bytes;
}

const char *path_within(const char *folder, const char *path)
{
    size_t length = strlen(folder);
    if (strncmp(path, folder, length) != 0)
        return NULL;
    if (ends_in_slash(folder))
        return path + length;
    return path[length] == '/' ? path + length + 1 : NULL;
}

static char *make_absolute(const char *folder, const char *path)
{
    char *slashed = copy_string(path);
    if (system_is_windows())
        replace_all(slashed, '\\', '/');
    if (root_length(slashed))
        return slashed;
    char *absolute = path_join(folder, slashed);
    free(slashed);
    return absolute;
}

/* Where a document that is no file lies. Not even Windows puts a drive before it. */
#define NO_FOLDER "/dev/null/"

char *path_resolve(const char *folder, const char *path)
{
    if (starts_with(path, NO_FOLDER))
        return copy_string(path);
    char *absolute = make_absolute(folder, path);
    char *resolved = disk_real_path(absolute);
    char *parent = resolved ? NULL : path_parent(absolute);
    char *real_parent = parent ? disk_real_path(parent) : NULL;
    if (real_parent)
        resolved =
            path_join(real_parent, absolute + strlen(parent) + (absolute[strlen(parent)] == '/'));
    free(real_parent);
    free(parent);
    if (!resolved)
        return absolute;
    free(absolute);
    return resolved;
}

const char *path_base_name(const char *path)
{
    const char *name = path + strlen(path);
    while (name > path && name[-1] != '/' && name[-1] != '\\')
        name--;
    return name;
}

char *path_from_uri(const char *uri)
{
    Buffer path = {0};
    if (!starts_with(uri, "file:/")) {
        buffer_format(&path, NO_FOLDER "%s", uri);
        return path.bytes;
    }
    uri += strlen("file:");
    /* Only Windows has paths that name a host. */
    if (uri[1] == '/' &&
        (!system_is_windows() || uri[2] == '/' || starts_with(uri, "//localhost/")))
        uri += 2 + strcspn(uri + 2, "/");
    buffer_append(&path, "", 0);
    for (; *uri; uri++) {
        char c = *uri;
        if (c == '%' && isxdigit((unsigned char)uri[1]) && isxdigit((unsigned char)uri[2])) {
            c = (char)strtol((const char[]){uri[1], uri[2], '\0'}, NULL, 16);
            uri += 2;
        }
        buffer_append(&path, &c, 1);
    }
    bool has_slash_before_drive = path.size && starts_with_drive(path.bytes + 1);
    char *resolved = path_resolve("/", path.bytes + has_slash_before_drive);
    buffer_free(&path);
    return resolved;
}

static void append_escaped(Buffer *uri, const char *path)
{
    for (; *path; path++) {
        if (isalnum((unsigned char)*path) || strchr("/-._~", *path))
            buffer_append(uri, path, 1);
        else
            buffer_format(uri, "%%%02X", (unsigned char)*path);
    }
}

char *path_to_uri(const char *path)
{
    Buffer uri = {0};
    buffer_append_string(&uri, starts_with_server(path) ? "file:" : "file://");
    if (starts_with_drive(path)) {
        buffer_format(&uri, "/%c:", path[0]);
        path += 2;
    }
    append_escaped(&uri, path);
    return uri.bytes;
}

char *uri_join(const char *folder, const char *path)
{
    Buffer uri = {0};
    buffer_format(&uri, "%s%s", folder, ends_in_slash(folder) || !*path ? "" : "/");
    append_escaped(&uri, path);
    return uri.bytes;
}

#define _XOPEN_SOURCE 700

#include "tools/lsp/paths.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "tools/lsp/disk.h"

char *copy_string(const char *string)
{
    size_t size = strlen(string) + 1;
    return memcpy(allocate_or_exit(size, 1), string, size);
}

char *path_parent(const char *path)
{
    const char *slash = strrchr(path, '/');
    if (!slash || !path[1])
        return NULL;
    char *parent = copy_string(path);
    parent[slash == path ? 1 : slash - path] = '\0';
    return parent;
}

char *path_resolve(const char *folder, const char *path)
{
    Buffer whole = {0};
    buffer_format(&whole, "%s%s%s", path[0] == '/' ? "" : folder, path[0] == '/' ? "" : "/", path);
    char *resolved = disk_real_path(whole.bytes);
    char *parent = resolved ? NULL : path_parent(whole.bytes);
    char *real_parent = parent ? disk_real_path(parent) : NULL;
    if (real_parent) {
        Buffer unsaved = {0};
        buffer_format(&unsaved, "%s%s", real_parent[1] ? real_parent : "",
                      strrchr(whole.bytes, '/'));
        resolved = unsaved.bytes;
    }
    free(real_parent);
    free(parent);
    if (!resolved)
        return whole.bytes;
    buffer_free(&whole);
    return resolved;
}

const char *path_base_name(const char *path)
{
    const char *name = path + strlen(path);
    while (name > path && name[-1] != '/' && name[-1] != '\\')
        name--;
    return name;
}

bool path_has_extension(const char *path, const char *extensions)
{
    const char *dot = strrchr(path_base_name(path), '.');
    for (size_t length; dot && (length = strcspn(extensions, " ")); extensions += length + 1) {
        if (strlen(dot) == length && strncasecmp(dot, extensions, length) == 0)
            return true;
    }
    return false;
}

char *path_from_uri(const char *uri)
{
    Buffer path = {0};
    if (strncmp(uri, "file:/", strlen("file:/")) != 0) {
        buffer_format(&path, "/dev/null/%s", uri);
        return path.bytes;
    }
    uri += strlen("file:");
    if (uri[1] == '/')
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
    char *resolved = path_resolve("", path.bytes);
    buffer_free(&path);
    return resolved;
}

char *path_to_uri(const char *path)
{
    Buffer uri = {0};
    buffer_append_string(&uri, "file://");
    for (; *path; path++) {
        if (isalnum((unsigned char)*path) || strchr("/-._~", *path))
            buffer_append(&uri, path, 1);
        else
            buffer_format(&uri, "%%%02X", (unsigned char)*path);
    }
    return uri.bytes;
}

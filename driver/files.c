#include "driver/files.h"

#include "driver/cache.h"

enum { STREAM_READ_SIZE = 16 << 10 };

static FileBytes unread_file(ReadStatus status)
{
    return (FileBytes){status, "", 0};
}

static bool lies_in_allowed_folder(Context *ctx, Files *files, const char *resolved)
{
    for (size_t i = 0; !files->has_resolved_folders && i < files->request->folder_count; i++) {
        const char *folder = platform_resolve_path(ctx, files->request->folders[i]);
        if (folder)
            ARRAY_PUSH(ctx, &files->resolved_folders, folder);
    }
    files->has_resolved_folders = true;
    for (uint32_t i = 0; i < files->resolved_folders.count; i++) {
        const char *folder = files->resolved_folders.items[i];
        size_t length = strlen(folder);
        if (strncmp(resolved, folder, length) == 0 &&
            (folder[length - 1] == '/' || resolved[length] == '/' || !resolved[length]))
            return true;
    }
    return false;
}

static const char *resolve_nearest_parent(Context *ctx, const char *path)
{
    size_t length = strlen(path);
    char *parent = arena_copy_text(ctx, path, length);
    while (length--) {
        if (parent[length] != '/')
            continue;
        parent[length + 1] = '\0';
        const char *resolved = platform_resolve_path(ctx, parent);
        if (resolved)
            return resolved;
    }
    return platform_resolve_path(ctx, ".");
}

/* Replaces `*path` with the one to open. Outside the folders, a missing file is denied like any
 * other, so that a shader cannot learn what exists there. */
static ReadStatus check_file_access(Context *ctx, Files *files, const char **path)
{
    if (files->request->file_access == HLSLC_FILES_ANY)
        return READ_OK;
    if (files->request->file_access != HLSLC_FILES_IN_FOLDERS)
        return READ_DENIED;
    const char *resolved = platform_resolve_path(ctx, *path);
    const char *place = resolved ? resolved : resolve_nearest_parent(ctx, *path);
    if (!place || !lies_in_allowed_folder(ctx, files, place))
        return READ_DENIED;
    *path = resolved;
    return resolved ? READ_OK : READ_NOT_FOUND;
}

/* `expected_size` is 0 if it is not known. */
static FileBytes read_open_file(Context *ctx, const PlatformHandle *handle, uint64_t expected_size)
{
    if (expected_size > LIMIT_SOURCE_BYTES)
        return unread_file(READ_FAILED);
    Text text = {0};
    size_t count = 0;
    do {
        size_t wanted = expected_size ? expected_size - text.count : STREAM_READ_SIZE;
        ARRAY_RESERVE(ctx, &text, wanted + TEXT_PADDING);
        if (!platform_read(handle, text.items + text.count, wanted, &count) ||
            text.count + count > LIMIT_SOURCE_BYTES)
            return unread_file(READ_FAILED);
        text.count += (uint32_t)count;
    } while (count && (!expected_size || text.count < expected_size));
    memset(text.items + text.count, 0, TEXT_PADDING);
    return (FileBytes){READ_OK, text.items, text.count};
}

static FileBytes read_from_disk(Context *ctx, Files *files, const char *path, bool is_input)
{
    const hlslc_request *request = files->request;
    bool takes_streams = is_input && request->file_access == HLSLC_FILES_ANY;
    if (takes_streams && strcmp(path, "-") == 0) {
        platform_open_standard_input(&files->handle);
        return read_open_file(ctx, &files->handle, 0);
    }
    FileBytes file = unread_file(check_file_access(ctx, files, &path));
    if (file.status != READ_OK)
        return file;
    if (request->cache && cache_find(request->cache, path, &file)) {
        file.bytes = encoding_pad(ctx, file.bytes, file.size);
        return file;
    }

    PlatformFileInfo info = {0};
    file.status = platform_open_file(ctx, &files->handle, path, takes_streams, &info);
    if (file.status == READ_OK && (info.is_regular || takes_streams))
        file = read_open_file(ctx, &files->handle, info.is_regular ? info.size : 0);
    else if (file.status == READ_OK)
        file.status = READ_FAILED;
    platform_close(&files->handle);
    bool is_lasting = file.status == READ_NOT_FOUND || (file.status == READ_OK && info.is_regular);
    if (request->cache && is_lasting)
        cache_add(request->cache, path, file);
    return file;
}

static FileBytes read_from_host(Context *ctx, Files *files, const char *path, bool is_input)
{
    const hlslc_request *request = files->request;
    const char *bytes = NULL;
    size_t size = 0;
    switch (request->read_file ? request->read_file(request->read_user, path, &bytes, &size)
                               : HLSLC_READ_FROM_DISK) {
    case HLSLC_READ_OK:
        if (size > LIMIT_SOURCE_BYTES || (size && !bytes))
            return unread_file(READ_FAILED);
        return (FileBytes){READ_OK, encoding_pad(ctx, bytes, size), size};
    case HLSLC_READ_NOT_FOUND: return unread_file(READ_NOT_FOUND);
    case HLSLC_READ_DENIED: return unread_file(READ_DENIED);
    case HLSLC_READ_FROM_DISK: return read_from_disk(ctx, files, path, is_input);
    default: return unread_file(READ_FAILED);
    }
}

static ReadStatus read_include(Context *ctx, void *state, const char *path, const char **bytes,
                               size_t *size)
{
    FileBytes file = read_from_host(ctx, state, path, false);
    *bytes = file.bytes;
    *size = file.size;
    return file.status;
}

/* Extends each of `prefixes`, which are empty or end in a slash, by each spelling of one part of a
 * path that the disk has. */
static StringList match_path_part(Context *ctx, Files *files, StringList prefixes, const char *part,
                                  const char *separator)
{
    enum { MOST_SPELLINGS = 64 };
    StringList paths = {0};
    for (uint32_t i = 0; i < prefixes.count && paths.count < MOST_SPELLINGS; i++) {
        const char *prefix = prefixes.items[i];
        StringList names = {0};
        if (*part)
            platform_match_case(ctx, &files->handle, *prefix ? prefix : ".", part, &names);
        /* A folder that cannot be listed may still be passed through. */
        if (!names.count && *separator)
            ARRAY_PUSH(ctx, &names, part);
        for (uint32_t j = 0; j < names.count; j++)
            ARRAY_PUSH(ctx, &paths, text_printf(ctx, "%s%s%s", prefix, names.items[j], separator));
    }
    return paths;
}

static uint32_t match_include_case(Context *ctx, void *state, const char *path,
                                   const char *matches[2])
{
    Files *files = state;
    StringList paths = {0};
    ARRAY_PUSH(ctx, &paths, "");
    while (*path) {
        size_t length = strcspn(path, "/");
        const char *separator = path[length] ? "/" : "";
        paths = match_path_part(ctx, files, paths, arena_copy_text(ctx, path, length), separator);
        path += length + strlen(separator);
    }
    matches[0] = matches[1] = NULL;
    for (uint32_t i = 0; i < paths.count; i++) {
        const char *match = paths.items[i];
        if (!files_exists(ctx, match))
            continue;
        if (!matches[0] || strcmp(match, matches[0]) < 0) {
            matches[1] = matches[0];
            matches[0] = match;
        } else if (!matches[1] || strcmp(match, matches[1]) < 0) {
            matches[1] = match;
        }
    }
    return (matches[0] != NULL) + (matches[1] != NULL);
}

void files_attach(Context *ctx, Files *files, const hlslc_request *request)
{
    bool uses_disk_alone = !request->read_file && request->file_access != HLSLC_FILES_NONE;
    files->request = request;
    ctx->files = (FileReader){
        .read = read_include,
        .match_case = uses_disk_alone ? match_include_case : NULL,
        .state = files,
    };
}

FileBytes files_read_input(Context *ctx, const char *path)
{
    FileBytes file = read_from_host(ctx, files_of(ctx), path, true);
    if (file.status == READ_OK)
        return file;
    const char *reason =
        file.status == READ_DENIED ? "access is denied" : "it is too large, or reading it failed";
    diag_fatal(ctx, NO_SPAN, DIAG_FILE_ACCESS, "cannot read '%s': %s", path,
               file.status == READ_NOT_FOUND ? "there is no such file" : reason);
}

bool files_exists(Context *ctx, const char *path)
{
    return read_from_host(ctx, files_of(ctx), path, false).status == READ_OK;
}

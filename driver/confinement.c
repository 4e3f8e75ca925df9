/* Checks a path against the folders that the request allows. */
#include "driver/confinement.h"

enum { MOST_PARENT_STEPS = 64 };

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

static bool is_allowed_folder(Context *ctx, Files *files, Text *folder)
{
    const char *resolved = platform_resolve_path(ctx, text_finish(ctx, folder));
    return resolved && lies_in_allowed_folder(ctx, files, resolved);
}

const char *confinement_shorten(Context *ctx, Files *files, const char *path)
{
    if (files->request->file_access != HLSLC_FILES_IN_FOLDERS)
        return path;
    if (strlen(path) > LIMIT_PATH_BYTES)
        return NULL;
    Text kept = {0};
    uint32_t name_count = 0, parent_steps = 0; /* names since the last `..` that was kept */
    for (const char *next = NULL; *path; path = next) {
        size_t length = strcspn(path, "/");
        next = path + length + strspn(path + length, "/");
        bool is_parent = length == 2 && memcmp(path, "..", 2) == 0;
        if (is_parent && ++parent_steps > MOST_PARENT_STEPS)
            return NULL;
        if (is_parent && name_count && !is_allowed_folder(ctx, files, &kept)) {
            name_count--;
            do
                kept.count--;
            while (kept.count && ARRAY_LAST(&kept) != '/');
        } else if (length != 1 || *path != '.') {
            name_count = is_parent || !length ? 0 : name_count + 1;
            text_append(ctx, &kept, path,
                        length ? length + (path[length] == '/') : (size_t)(next - path));
        }
    }
    return text_finish(ctx, &kept);
}

ReadStatus confinement_check(Context *ctx, Files *files, const char **path)
{
    if (files->request->file_access == HLSLC_FILES_ANY)
        return READ_OK;
    if (files->request->file_access != HLSLC_FILES_IN_FOLDERS)
        return READ_DENIED;
    const char *shortened = confinement_shorten(ctx, files, *path);
    if (!shortened)
        return READ_DENIED;
    const char *resolved = platform_resolve_path(ctx, shortened);
    const char *place = resolved ? resolved : resolve_nearest_parent(ctx, shortened);
    if (!place || !lies_in_allowed_folder(ctx, files, place))
        return READ_DENIED;
    *path = resolved;
    return resolved ? READ_OK : READ_NOT_FOUND;
}

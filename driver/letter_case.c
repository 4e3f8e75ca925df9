/* Searches folders for a name that differs only in letter case. */
#include "driver/letter_case.h"

#include "driver/confinement.h"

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

uint32_t letter_case_match(Context *ctx, void *state, const char *path, const char *matches[2])
{
    Files *files = state;
    if (!files->has_used_disk || files->request->file_access == HLSLC_FILES_NONE)
        return 0;
    path = confinement_shorten(ctx, files, path);
    if (!path)
        return 0;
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

/* Serves the fuzzed server's files from memory. */
#include "test/fuzz/memory_disk.h"

#include <string.h>

#include "test/fuzz/fuzz.h"
#include "tools/lsp/disk.h"
#include "tools/lsp/paths.h"

enum { MOST_FILES = 8 };

typedef struct MemoryFile {
    const char *path, *bytes;
    size_t size;
} MemoryFile;

static MemoryFile files[MOST_FILES];
static size_t file_count;

void memory_disk_add(const char *path, const char *bytes, size_t size)
{
    fuzz_require(file_count < MOST_FILES, "room for a file");
    files[file_count++] = (MemoryFile){path, bytes, size};
}

void memory_disk_clear(void)
{
    file_count = 0;
}

static const MemoryFile *find_file(const char *path)
{
    for (size_t i = 0; i < file_count; i++) {
        if (strcmp(files[i].path, path) == 0)
            return &files[i];
    }
    return NULL;
}

bool disk_is_folder(const char *path)
{
    return strcmp(path, "/") == 0 || strcmp(path, WORKSPACE) == 0;
}

char *disk_real_path(const char *path)
{
    return disk_is_folder(path) || find_file(path) ? copy_string(path) : NULL;
}

bool disk_enter(const char *folder)
{
    return disk_is_folder(folder);
}

json_t *disk_list(const char *folder)
{
    json_t *names = json_array();
    if (strcmp(folder, "/") == 0)
        json_array_append_new(names, json_string(path_base_name(WORKSPACE)));
    for (size_t i = 0; strcmp(folder, WORKSPACE) == 0 && i < file_count; i++)
        json_array_append_new(names, json_string(path_base_name(files[i].path)));
    return names;
}

json_t *disk_stamp(const char *path)
{
    return find_file(path) ? json_true() : NULL;
}

bool disk_read(const char *path, Buffer *content)
{
    const MemoryFile *file = find_file(path);
    if (file)
        buffer_append(content, file->bytes, file->size);
    return file != NULL;
}

hlslc_read_status disk_supply(const char *path, const char **bytes, size_t *size)
{
    const MemoryFile *file = find_file(path);
    if (!file)
        return HLSLC_READ_NOT_FOUND;
    *bytes = file->bytes;
    *size = file->size;
    return HLSLC_READ_OK;
}

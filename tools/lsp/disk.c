#define _XOPEN_SOURCE 700

#include "tools/lsp/disk.h"

#include <dirent.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tools/common/file.h"

char *disk_real_path(const char *path)
{
    return realpath(path, NULL);
}

bool disk_enter(const char *folder)
{
    return chdir(folder) == 0;
}

bool disk_is_folder(const char *path)
{
    struct stat status;
    return lstat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

json_t *disk_list(const char *folder)
{
    json_t *names = json_array();
    struct dirent **entries = NULL;
    int count = scandir(folder, &entries, NULL, alphasort);
    for (int i = 0; i < count; i++) {
        json_array_append_new(names, json_string_nocheck(entries[i]->d_name));
        free(entries[i]);
    }
    free((void *)entries);
    return names;
}

static bool is_regular(const char *path, struct stat *status)
{
    return stat(path, status) == 0 && S_ISREG(status->st_mode);
}

json_t *disk_stamp(const char *path)
{
    struct stat status;
    if (!is_regular(path, &status))
        return NULL;
    return json_pack("[III]", (json_int_t)status.st_mtim.tv_sec, (json_int_t)status.st_mtim.tv_nsec,
                     (json_int_t)status.st_size);
}

bool disk_read(const char *path, Buffer *content)
{
    struct stat status;
    return is_regular(path, &status) && file_read(path, content);
}

/* The compiler reads it by itself, and so fails as the command would. */
hlslc_read_status disk_supply(const char *path, const char **bytes, size_t *size)
{
    (void)path;
    *bytes = NULL;
    *size = 0;
    return HLSLC_READ_FROM_DISK;
}

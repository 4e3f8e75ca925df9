/* The real file system, on Windows and on POSIX. */
#define _XOPEN_SOURCE 700

#include "tools/lsp/disk.h"

#include <stdlib.h>
#include <string.h>

#include "tools/common/file.h"
#include "tools/lsp/json.h"
#include "tools/lsp/paths.h"

#ifdef _WIN32

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <ctype.h>

#include "tools/common/unicode.h"

/* Opens a file or a folder only to ask about it, so that no other program is kept out. */
static HANDLE open_to_ask(const char *path)
{
    wchar_t *wide = unicode_to_wide(path);
    HANDLE file = CreateFileW(wide, 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL,
                              OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
    free(wide);
    return file;
}

/* Turns "\\?\C:\a" into "C:/a", and "\\?\UNC\server\share" into "//server/share". */
static char *from_final_path(const wchar_t *wide)
{
    char *final = unicode_from_wide(wide);
    replace_all(final, '\\', '/');
    Buffer path = {0};
    const char *on_server = path_within("//?/UNC", final), *on_drive = path_within("//?", final);
    if (on_server)
        buffer_format(&path, "//%s", on_server);
    else if (on_drive && *on_drive)
        buffer_format(&path, "%c%s", toupper((unsigned char)*on_drive), on_drive + 1);
    free(final);
    return path.bytes;
}

char *disk_real_path(const char *path)
{
    enum { CAPACITY = 4096 };
    wchar_t wide[CAPACITY];
    HANDLE file = open_to_ask(path);
    if (file == INVALID_HANDLE_VALUE)
        return NULL;
    DWORD length = GetFinalPathNameByHandleW(file, wide, CAPACITY, FILE_NAME_NORMALIZED);
    CloseHandle(file);
    return length && length < CAPACITY ? from_final_path(wide) : NULL;
}

bool disk_enter(const char *folder)
{
    wchar_t *wide = unicode_to_wide(folder);
    bool is_entered = SetCurrentDirectoryW(wide);
    free(wide);
    return is_entered;
}

static HANDLE find_first(const char *pattern, WIN32_FIND_DATAW *entry)
{
    wchar_t *wide = unicode_to_wide(pattern);
    HANDLE search = FindFirstFileW(wide, entry);
    free(wide);
    return search;
}

/* A folder that is kept in the cloud is a reparse point too, but it stands for no other name. */
bool disk_is_folder(const char *path)
{
    WIN32_FIND_DATAW entry;
    HANDLE search = find_first(path, &entry);
    if (search == INVALID_HANDLE_VALUE)
        return false;
    FindClose(search);
    bool is_link = (entry.dwFileAttributes & FILE_ATTRIBUTE_REPARSE_POINT) &&
                   IsReparseTagNameSurrogate(entry.dwReserved0);
    return (entry.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) && !is_link;
}

json_t *disk_list(const char *folder)
{
    json_t *names = json_array();
    char *pattern = path_join(folder, "*");
    WIN32_FIND_DATAW entry;
    HANDLE search = find_first(pattern, &entry);
    free(pattern);
    if (search == INVALID_HANDLE_VALUE)
        return names;
    do {
        /* NTFS lists names in order, so the search for a name's place is short. */
        char *name = unicode_from_wide(entry.cFileName);
        size_t place = json_array_size(names);
        while (place && _stricmp(string_at(names, place - 1), name) > 0)
            place--;
        json_array_insert_new(names, place, json_string_nocheck(name));
        free(name);
    } while (FindNextFileW(search, &entry));
    FindClose(search);
    return names;
}

json_t *disk_stamp(const char *path)
{
    HANDLE file = open_to_ask(path);
    if (file == INVALID_HANDLE_VALUE)
        return NULL;
    BY_HANDLE_FILE_INFORMATION status;
    bool is_regular = GetFileType(file) == FILE_TYPE_DISK &&
                      GetFileInformationByHandle(file, &status) &&
                      !(status.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY);
    CloseHandle(file);
    if (!is_regular)
        return NULL;
    return json_pack("[III]", (json_int_t)status.ftLastWriteTime.dwHighDateTime,
                     (json_int_t)status.ftLastWriteTime.dwLowDateTime,
                     (json_int_t)status.nFileSizeLow);
}

#else

#include <dirent.h>
#include <sys/stat.h>
#include <unistd.h>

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
        append_string(names, entries[i]->d_name);
        free(entries[i]);
    }
    free((void *)entries);
    return names;
}

json_t *disk_stamp(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return NULL;
#ifdef __APPLE__
    json_int_t nanoseconds = status.st_mtimensec;
#else
    json_int_t nanoseconds = status.st_mtim.tv_nsec;
#endif
    return json_pack("[III]", (json_int_t)status.st_mtime, nanoseconds, (json_int_t)status.st_size);
}

#endif

bool disk_read(const char *path, Buffer *content)
{
    json_t *stamp = disk_stamp(path);
    bool is_regular = stamp != NULL;
    json_decref(stamp);
    return is_regular && file_read(path, content);
}

/* The compiler reads it by itself, and so fails as the command would. */
hlslc_read_status disk_supply(const char *path, const char **bytes, size_t *size)
{
    (void)path;
    *bytes = NULL;
    *size = 0;
    return HLSLC_READ_FROM_DISK;
}

/* Reads files, and replaces them whole. */
#if !defined(_WIN32) && !defined(_GNU_SOURCE)
#define _GNU_SOURCE
#endif

#include "tools/common/file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "tools/common/system.h"
#include "tools/common/unicode.h"

static size_t folder_length(const char *path)
{
    size_t length = strlen(path);
    const char *separators = system_is_windows() ? "/\\:" : "/";
    while (length && !strchr(separators, path[length - 1]))
        length--;
    return length;
}

#ifdef _WIN32

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <io.h>
#include <process.h>

static int open_file(const char *path, int flags)
{
    wchar_t *wide = unicode_to_wide(path);
    int descriptor = _wopen(wide, _O_BINARY | flags, _S_IREAD | _S_IWRITE);
    free(wide);
    return descriptor;
}

FileIdentity file_identify(const char *path)
{
    wchar_t *wide = unicode_to_wide(path);
    HANDLE file = CreateFileW(wide, 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL,
                              OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
    free(wide);
    FileIdentity identity = {.path = path};
    if (file == INVALID_HANDLE_VALUE)
        return identity;
    BY_HANDLE_FILE_INFORMATION status;
    if (GetFileInformationByHandle(file, &status))
        identity = (FileIdentity){path, true, status.dwVolumeSerialNumber,
                                  (uint64_t)status.nFileIndexHigh << 32 | status.nFileIndexLow};
    CloseHandle(file);
    return identity;
}

bool file_is_stream(const char *path)
{
    return strncmp(path, "\\\\.\\", 4) == 0 || _stricmp(path, "NUL") == 0 ||
           _stricmp(path, "CON") == 0;
}

static bool find_target(Buffer *target, const char *path)
{
    buffer_append_string(target, path);
    return true;
}

static void copy_permissions(const char *path, int descriptor)
{
    (void)path, (void)descriptor;
}

static bool replace_file(const char *from, const char *to)
{
    wchar_t *wide_from = unicode_to_wide(from), *wide_to = unicode_to_wide(to);
    bool is_done = MoveFileExW(wide_from, wide_to, MOVEFILE_REPLACE_EXISTING);
    free(wide_from);
    free(wide_to);
    errno = EACCES;
    return is_done;
}

static void remove_file(const char *path)
{
    wchar_t *wide = unicode_to_wide(path);
    _wunlink(wide);
    free(wide);
}

#else

#include <limits.h>
#include <unistd.h>

static int open_file(const char *path, int flags)
{
    return open(path, O_NOCTTY | flags, 0666);
}

FileIdentity file_identify(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0 || !(S_ISREG(status.st_mode) || S_ISDIR(status.st_mode)))
        return (FileIdentity){.path = path};
    return (FileIdentity){path, true, (uint64_t)status.st_dev, (uint64_t)status.st_ino};
}

bool file_is_stream(const char *path)
{
    /* These name what the shell opened, even where that is a regular file. */
    static const char descriptors[][16] = {"/dev/stdout", "/dev/stderr", "/dev/fd/",
                                           "/proc/self/fd/"};
    for (size_t i = 0; i < sizeof descriptors / sizeof descriptors[0]; i++) {
        if (strncmp(path, descriptors[i], strlen(descriptors[i])) == 0)
            return true;
    }
    struct stat status;
    return stat(path, &status) == 0 && !S_ISREG(status.st_mode);
}

/* Follows symbolic links, also dangling ones, so that the link itself is not replaced. */
static bool find_target(Buffer *target, const char *path)
{
    enum { MOST_LINKS = 40 };
    char link[PATH_MAX];
    buffer_append_string(target, path);
    for (int i = 0; i < MOST_LINKS; i++) {
        ssize_t length = readlink(target->bytes, link, sizeof link);
        if (length <= 0)
            return true;
        target->size = link[0] == '/' ? 0 : folder_length(target->bytes);
        buffer_append(target, link, (size_t)length);
    }
    errno = ELOOP;
    return false;
}

static void copy_permissions(const char *path, int descriptor)
{
    struct stat status;
    if (stat(path, &status) == 0)
        (void)fchmod(descriptor, status.st_mode & 0777);
}

/* Renaming over a file makes ext4 start writing the new one out, which takes longer than a compile.
 * An exchange is as atomic, and does not. */
static bool replace_file(const char *from, const char *to)
{
#ifdef RENAME_EXCHANGE
    if (renameat2(AT_FDCWD, from, AT_FDCWD, to, RENAME_EXCHANGE) == 0) {
        unlink(from);
        return true;
    }
#endif
    return rename(from, to) == 0;
}

static void remove_file(const char *path)
{
    unlink(path);
}

#endif

/* Returns whether the work and the closing both succeeded. */
static bool close_after(int descriptor, bool is_done)
{
    if (is_done)
        return close(descriptor) == 0;
    int reason = errno;
    close(descriptor);
    errno = reason;
    return false;
}

bool file_read(const char *path, Buffer *content)
{
    int descriptor = open_file(path, O_RDONLY);
    if (descriptor < 0)
        return false;
    char block[1 << 14];
    long count = 0;
    do {
        count = read(descriptor, block, sizeof block);
        buffer_append(content, block, count > 0 ? (size_t)count : 0);
    } while (count > 0 || (count < 0 && errno == EINTR));
    return close_after(descriptor, count == 0);
}

static bool is_same_object(FileIdentity known, const char *path)
{
    if (!known.exists)
        return false;
    FileIdentity other = file_identify(path);
    return other.exists && known.device == other.device && known.number == other.number;
}

bool file_is_same(FileIdentity file, const char *other)
{
    const char *output = file.path;
    size_t output_folder = folder_length(output), other_folder = folder_length(other);
    if (is_same_object(file, other))
        return true;
    if (strcmp(output + output_folder, other + other_folder) != 0 || file_is_stream(output))
        return false;
    Buffer first = {0}, second = {0};
    buffer_format(&first, "%.*s.", (int)output_folder, output);
    buffer_format(&second, "%.*s.", (int)other_folder, other);
    bool is_same = is_same_object(file_identify(first.bytes), second.bytes);
    buffer_free(&first);
    buffer_free(&second);
    return is_same;
}

bool file_write_stream(const char *path, const void *bytes, size_t size)
{
    if (strcmp(path, "/dev/stdout") == 0)
        return system_write(STANDARD_OUTPUT, bytes, size);
    if (strcmp(path, "/dev/stderr") == 0)
        return system_write(STANDARD_ERROR, bytes, size);
    int descriptor = open_file(path, O_WRONLY | O_APPEND);
    return descriptor >= 0 && close_after(descriptor, system_write(descriptor, bytes, size));
}

/* Spelt by hand, because the first call of printf costs as much as a small compile. */
static void name_temporary(StagedFile *staged, unsigned long number)
{
    staged->temporary.size = 0;
    buffer_append(&staged->temporary, staged->target.bytes, folder_length(staged->target.bytes));
    buffer_append_string(&staged->temporary, ".hlslc-");
    for (; number; number /= 16)
        buffer_append(&staged->temporary, &"0123456789abcdef"[number % 16], 1);
    buffer_append_string(&staged->temporary, ".tmp");
}

bool file_stage(StagedFile *staged, const char *path, const void *bytes, size_t size)
{
    if (!find_target(&staged->target, path))
        return false;
    int descriptor = -1;
    unsigned long number = (unsigned long)getpid() << 10;
    do {
        name_temporary(staged, number++);
        descriptor = open_file(staged->temporary.bytes, O_WRONLY | O_CREAT | O_EXCL);
    } while (descriptor < 0 && errno == EEXIST);
    if (descriptor < 0) {
        staged->temporary.size = 0;
        return false;
    }
    copy_permissions(staged->target.bytes, descriptor);
    return close_after(descriptor, system_write(descriptor, bytes, size));
}

bool file_commit(StagedFile *staged)
{
    if (!replace_file(staged->temporary.bytes, staged->target.bytes))
        return false;
    staged->temporary.size = 0;
    return true;
}

void file_discard(StagedFile *staged)
{
    if (staged->temporary.size)
        remove_file(staged->temporary.bytes);
    buffer_free(&staged->temporary);
    buffer_free(&staged->target);
}

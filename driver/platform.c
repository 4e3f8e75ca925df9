/* Files, locks and pages on POSIX and on Windows. */
#if !defined(_WIN32) && !defined(_XOPEN_SOURCE)
#define _XOPEN_SOURCE 700
#endif
#if defined(__linux__) && !defined(_DEFAULT_SOURCE)
#define _DEFAULT_SOURCE /* for madvise */
#endif

#include "driver/platform.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#ifdef __linux__
#include <sys/mman.h>
#endif

void *platform_allocate_huge_page(void)
{
#ifdef MADV_HUGEPAGE
    void *page = aligned_alloc(HUGE_PAGE_SIZE, HUGE_PAGE_SIZE);
    if (page)
        (void)madvise(page, HUGE_PAGE_SIZE, MADV_HUGEPAGE); /* only a hint */
    return page;
#else
    return malloc(HUGE_PAGE_SIZE);
#endif
}

static ReadStatus status_of_failed_open(void)
{
    if (errno == ENOENT || errno == ENOTDIR || errno == ENAMETOOLONG || errno == EINVAL)
        return READ_NOT_FOUND;
    return errno == EACCES ? READ_DENIED : READ_FAILED;
}

#ifdef _WIN32

#define WIN32_LEAN_AND_MEAN
#define NOGDI
#include <io.h>
#include <windows.h>

static wchar_t *widen_path(Context *ctx, const char *path)
{
    size_t capacity = strlen(path) + 1;
    wchar_t *wide = NEW_ARRAY(ctx, wchar_t, capacity);
    MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, (int)capacity);
    return wide;
}

ReadStatus platform_open_file(Context *ctx, PlatformHandle *handle, const char *path, bool waits,
                              PlatformFileInfo *info)
{
    (void)waits;
    const wchar_t *wide = widen_path(ctx, path);
    DWORD attributes = GetFileAttributesW(wide);
    if (attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_DIRECTORY))
        return READ_NOT_FOUND;
    int descriptor = _wopen(wide, _O_RDONLY | _O_BINARY | _O_NOINHERIT);
    if (descriptor < 0)
        return status_of_failed_open();
    *handle = (PlatformHandle){HANDLE_FILE, descriptor, NULL};
    struct _stati64 status;
    if (_fstati64(descriptor, &status) != 0)
        return READ_FAILED;
    *info = (PlatformFileInfo){(status.st_mode & _S_IFMT) == _S_IFREG, (uint64_t)status.st_size};
    return READ_OK;
}

void platform_open_standard_input(PlatformHandle *handle)
{
    _setmode(0, _O_BINARY);
    *handle = (PlatformHandle){HANDLE_STANDARD_INPUT, 0, NULL};
}

bool platform_read(const PlatformHandle *handle, char *buffer, size_t capacity, size_t *count)
{
    int result = _read(handle->descriptor, buffer, (unsigned)capacity);
    *count = result < 0 ? 0 : (size_t)result;
    return result >= 0;
}

void platform_close(PlatformHandle *handle)
{
    if (handle->kind == HANDLE_FILE)
        _close(handle->descriptor);
    handle->kind = HANDLE_CLOSED;
}

const char *platform_resolve_path(Context *ctx, const char *path)
{
    enum { CAPACITY = 4096 };
    wchar_t wide[CAPACITY];
    HANDLE file = CreateFileW(widen_path(ctx, path), 0,
                              FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL,
                              OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
    if (file == INVALID_HANDLE_VALUE)
        return NULL;
    DWORD length = GetFinalPathNameByHandleW(file, wide, CAPACITY, FILE_NAME_NORMALIZED);
    CloseHandle(file);
    if (!length || length >= CAPACITY)
        return NULL;
    char *resolved = NEW_ARRAY(ctx, char, length * 3 + 1);
    WideCharToMultiByte(CP_UTF8, 0, wide, (int)length, resolved, (int)length * 3, NULL, NULL);
    for (char *c = resolved; *c; c++)
        *c = *c == '\\' ? '/' : *c;
    return resolved;
}

/* Windows ignores case itself, so a name that it did not find has no match. */
void platform_match_case(Context *ctx, PlatformHandle *handle, const char *folder, const char *name,
                         StringList *matches)
{
    (void)ctx, (void)handle, (void)folder, (void)name, (void)matches;
}

struct PlatformLock {
    SRWLOCK lock;
};

bool platform_lock_init(PlatformLock *lock)
{
    InitializeSRWLock(&lock->lock);
    return true;
}

void platform_lock_destroy(PlatformLock *lock)
{
    (void)lock;
}

void platform_lock(PlatformLock *lock)
{
    AcquireSRWLockExclusive(&lock->lock);
}

void platform_unlock(PlatformLock *lock)
{
    ReleaseSRWLockExclusive(&lock->lock);
}

#else

#include <dirent.h>
#include <limits.h>
#include <pthread.h>
#include <unistd.h>

ReadStatus platform_open_file(Context *ctx, PlatformHandle *handle, const char *path, bool waits,
                              PlatformFileInfo *info)
{
    (void)ctx;
    int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY | (waits ? 0 : O_NONBLOCK));
    if (descriptor < 0)
        return status_of_failed_open();
    *handle = (PlatformHandle){HANDLE_FILE, descriptor, NULL};
    struct stat status;
    if (fstat(descriptor, &status) != 0)
        return READ_FAILED;
    *info = (PlatformFileInfo){S_ISREG(status.st_mode), (uint64_t)status.st_size};
    return S_ISDIR(status.st_mode) ? READ_NOT_FOUND : READ_OK;
}

void platform_open_standard_input(PlatformHandle *handle)
{
    *handle = (PlatformHandle){HANDLE_STANDARD_INPUT, STDIN_FILENO, NULL};
}

bool platform_read(const PlatformHandle *handle, char *buffer, size_t capacity, size_t *count)
{
    ssize_t result = -1;
    do {
        result = read(handle->descriptor, buffer, capacity);
    } while (result < 0 && errno == EINTR);
    *count = result < 0 ? 0 : (size_t)result;
    return result >= 0;
}

void platform_close(PlatformHandle *handle)
{
    if (handle->kind == HANDLE_FILE)
        close(handle->descriptor);
    if (handle->kind == HANDLE_FOLDER)
        closedir(handle->object);
    handle->kind = HANDLE_CLOSED;
}

const char *platform_resolve_path(Context *ctx, const char *path)
{
    char resolved[PATH_MAX];
    return realpath(path, resolved) ? arena_copy_text(ctx, resolved, strlen(resolved)) : NULL;
}

void platform_match_case(Context *ctx, PlatformHandle *handle, const char *folder, const char *name,
                         StringList *matches)
{
    DIR *listing = opendir(folder);
    if (!listing)
        return;
    *handle = (PlatformHandle){HANDLE_FOLDER, -1, listing};
    for (const struct dirent *entry = readdir(listing); entry; entry = readdir(listing)) {
        if (text_equal_ignoring_case(entry->d_name, name))
            ARRAY_PUSH(ctx, matches, arena_copy_text(ctx, entry->d_name, strlen(entry->d_name)));
    }
    platform_close(handle);
}

struct PlatformLock {
    pthread_mutex_t mutex;
};

bool platform_lock_init(PlatformLock *lock)
{
    return pthread_mutex_init(&lock->mutex, NULL) == 0;
}

void platform_lock_destroy(PlatformLock *lock)
{
    pthread_mutex_destroy(&lock->mutex);
}

void platform_lock(PlatformLock *lock)
{
    pthread_mutex_lock(&lock->mutex);
}

void platform_unlock(PlatformLock *lock)
{
    pthread_mutex_unlock(&lock->mutex);
}

#endif

size_t platform_lock_size(void)
{
    return sizeof(PlatformLock);
}

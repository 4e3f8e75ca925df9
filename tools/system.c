#if !defined(_WIN32) && !defined(_GNU_SOURCE)
#define _GNU_SOURCE
#endif

#include "tools/system.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { THREAD_STACK_BYTES = 4 << 20, LARGEST_WRITE = 1 << 30 };

typedef struct ThreadStart {
    void (*work)(void *);
    void *argument;
} ThreadStart;

static size_t folder_length(const char *path)
{
    size_t length = strlen(path);
#ifdef _WIN32
    while (length && !strchr("/\\:", path[length - 1]))
#else
    while (length && path[length - 1] != '/')
#endif
        length--;
    return length;
}

#ifdef _WIN32

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <io.h>
#include <process.h>
#include <shellapi.h>

static SRWLOCK command_lock = SRWLOCK_INIT;

static wchar_t *widen(const char *path)
{
    size_t capacity = strlen(path) + 1;
    wchar_t *wide = allocate_or_exit(capacity, sizeof *wide);
    MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, (int)capacity);
    return wide;
}

void system_start(int *argc, char ***argv)
{
    _setmode(STANDARD_OUTPUT, _O_BINARY);
    wchar_t **wide = CommandLineToArgvW(GetCommandLineW(), argc);
    if (!wide)
        return;
    *argv = allocate_or_exit((size_t)*argc + 1, sizeof **argv);
    for (int i = 0; i < *argc; i++) {
        size_t capacity = wcslen(wide[i]) * 3 + 1;
        (*argv)[i] = allocate_or_exit(capacity, 1);
        WideCharToMultiByte(CP_UTF8, 0, wide[i], -1, (*argv)[i], (int)capacity, NULL, NULL);
    }
    LocalFree(wide);
}

static bool is_console(int stream)
{
    enum { TAKES_ESCAPE_SEQUENCES = 4 };
    HANDLE console = (HANDLE)_get_osfhandle(stream);
    DWORD mode = 0;
    return GetConsoleMode(console, &mode) && SetConsoleMode(console, mode | TAKES_ESCAPE_SEQUENCES);
}

static long write_some(int stream, const char *bytes, size_t size)
{
    return _write(stream, bytes, (unsigned)size);
}

static int open_for_writing(const char *path, int flags)
{
    wchar_t *wide = widen(path);
    int descriptor = _wopen(wide, _O_WRONLY | _O_BINARY | flags, _S_IREAD | _S_IWRITE);
    free(wide);
    return descriptor;
}

static bool identify(const char *path, BY_HANDLE_FILE_INFORMATION *identity)
{
    wchar_t *wide = widen(path);
    HANDLE file = CreateFileW(wide, 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL,
                              OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
    free(wide);
    if (file == INVALID_HANDLE_VALUE)
        return false;
    bool is_known = GetFileInformationByHandle(file, identity);
    CloseHandle(file);
    return is_known;
}

static bool is_same_object(const char *a, const char *b)
{
    BY_HANDLE_FILE_INFORMATION first, second;
    return identify(a, &first) && identify(b, &second) &&
           first.dwVolumeSerialNumber == second.dwVolumeSerialNumber &&
           first.nFileIndexHigh == second.nFileIndexHigh &&
           first.nFileIndexLow == second.nFileIndexLow;
}

bool system_is_stream(const char *path)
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
    wchar_t *wide_from = widen(from), *wide_to = widen(to);
    bool is_done = MoveFileExW(wide_from, wide_to, MOVEFILE_REPLACE_EXISTING);
    free(wide_from);
    free(wide_to);
    errno = EACCES;
    return is_done;
}

static void remove_file(const char *path)
{
    wchar_t *wide = widen(path);
    _wunlink(wide);
    free(wide);
}

unsigned system_core_count(void)
{
    SYSTEM_INFO info;
    GetSystemInfo(&info);
    return info.dwNumberOfProcessors;
}

static unsigned __stdcall start_thread(void *start)
{
    ((ThreadStart *)start)->work(((ThreadStart *)start)->argument);
    return 0;
}

void system_run_threads(unsigned count, void (*work)(void *), void *argument)
{
    ThreadStart start = {work, argument};
    uintptr_t *threads = allocate_or_exit(count, sizeof *threads);
    for (unsigned i = 1; i < count; i++)
        threads[i] = _beginthreadex(NULL, THREAD_STACK_BYTES, start_thread, &start,
                                    STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
    work(argument);
    for (unsigned i = 1; i < count; i++) {
        if (threads[i]) {
            WaitForSingleObject((HANDLE)threads[i], INFINITE);
            CloseHandle((HANDLE)threads[i]);
        }
    }
    free(threads);
}

void system_lock(void)
{
    AcquireSRWLockExclusive(&command_lock);
}

void system_unlock(void)
{
    ReleaseSRWLockExclusive(&command_lock);
}

#else

#include <limits.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

static pthread_mutex_t command_lock = PTHREAD_MUTEX_INITIALIZER;

void system_start(int *argc, char ***argv)
{
    (void)argc, (void)argv;
    /* A write past the size limit then fails as on a full disk, and is cleaned up after. */
    (void)signal(SIGXFSZ, SIG_IGN);
}

static bool is_console(int stream)
{
    return isatty(stream);
}

static long write_some(int stream, const char *bytes, size_t size)
{
    return write(stream, bytes, size);
}

static int open_for_writing(const char *path, int flags)
{
    return open(path, O_WRONLY | O_NOCTTY | flags, 0666);
}

static bool is_same_object(const char *a, const char *b)
{
    struct stat first, second;
    return stat(a, &first) == 0 && (S_ISREG(first.st_mode) || S_ISDIR(first.st_mode)) &&
           stat(b, &second) == 0 && first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

bool system_is_stream(const char *path)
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

unsigned system_core_count(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return (unsigned)CPU_COUNT(&allowed);
#endif
    long count = sysconf(_SC_NPROCESSORS_ONLN);
    return count > 0 ? (unsigned)count : 1;
}

static void *start_thread(void *start)
{
    ((ThreadStart *)start)->work(((ThreadStart *)start)->argument);
    return NULL;
}

void system_run_threads(unsigned count, void (*work)(void *), void *argument)
{
#ifdef __GLIBC__
    /* Each job would otherwise hand its memory to the kernel, and the next fault it in again. */
    mallopt(M_TRIM_THRESHOLD, 256 << 20);
    mallopt(M_MMAP_THRESHOLD, 16 << 20);
#endif
    ThreadStart start = {work, argument};
    pthread_t *threads = allocate_or_exit(count, sizeof *threads);
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, THREAD_STACK_BYTES);
    unsigned started = 0;
    while (started + 1 < count &&
           !pthread_create(&threads[started], &attributes, start_thread, &start))
        started++;
    pthread_attr_destroy(&attributes);
    work(argument);
    while (started)
        pthread_join(threads[--started], NULL);
    free(threads);
}

void system_lock(void)
{
    pthread_mutex_lock(&command_lock);
}

void system_unlock(void)
{
    pthread_mutex_unlock(&command_lock);
}

#endif

bool system_is_terminal(int stream)
{
    const char *terminal = getenv("TERM");
    return !(terminal && strcmp(terminal, "dumb") == 0) && is_console(stream);
}

bool system_write(int stream, const void *bytes, size_t size)
{
    for (const char *rest = bytes; size;) {
        long count = write_some(stream, rest, size < LARGEST_WRITE ? size : LARGEST_WRITE);
        if (count < 0 && errno == EINTR)
            continue;
        if (count <= 0)
            return false;
        rest += count;
        size -= (size_t)count;
    }
    return true;
}

static bool write_and_close(int descriptor, const void *bytes, size_t size)
{
    if (system_write(descriptor, bytes, size))
        return close(descriptor) == 0;
    int reason = errno;
    close(descriptor);
    errno = reason;
    return false;
}

bool system_is_same_file(const char *output, const char *other)
{
    size_t output_folder = folder_length(output), other_folder = folder_length(other);
    if (is_same_object(output, other))
        return true;
    if (strcmp(output + output_folder, other + other_folder) != 0 || system_is_stream(output))
        return false;
    Buffer first = {0}, second = {0};
    buffer_format(&first, "%.*s.", (int)output_folder, output);
    buffer_format(&second, "%.*s.", (int)other_folder, other);
    bool is_same = is_same_object(first.bytes, second.bytes);
    buffer_free(&first);
    buffer_free(&second);
    return is_same;
}

bool system_write_stream(const char *path, const void *bytes, size_t size)
{
    if (strcmp(path, "/dev/stdout") == 0)
        return system_write(STANDARD_OUTPUT, bytes, size);
    if (strcmp(path, "/dev/stderr") == 0)
        return system_write(STANDARD_ERROR, bytes, size);
    int descriptor = open_for_writing(path, O_APPEND);
    return descriptor >= 0 && write_and_close(descriptor, bytes, size);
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

bool system_stage(StagedFile *staged, const char *path, const void *bytes, size_t size)
{
    if (!find_target(&staged->target, path))
        return false;
    int descriptor = -1;
    unsigned long number = (unsigned long)getpid() << 10;
    do {
        name_temporary(staged, number++);
        descriptor = open_for_writing(staged->temporary.bytes, O_CREAT | O_EXCL);
    } while (descriptor < 0 && errno == EEXIST);
    if (descriptor < 0) {
        staged->temporary.size = 0;
        return false;
    }
    copy_permissions(staged->target.bytes, descriptor);
    return write_and_close(descriptor, bytes, size);
}

bool system_commit(StagedFile *staged)
{
    if (!replace_file(staged->temporary.bytes, staged->target.bytes))
        return false;
    staged->temporary.size = 0;
    return true;
}

void system_discard(StagedFile *staged)
{
    if (staged->temporary.size)
        remove_file(staged->temporary.bytes);
    buffer_free(&staged->temporary);
    buffer_free(&staged->target);
}

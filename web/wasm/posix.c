/* The POSIX functions that the command and the server call, on Node's file system. They replace
 * Emscripten's, so that only plain numbers and strings cross to web/node/system.ts, and none of
 * that libc's structs. Reading, writing and closing go through WASI, as in Emscripten. */
#define _XOPEN_SOURCE 700

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tools/common/buffer.h"
#include "web/wasm/host.h"

typedef struct HostStatus {
    double mode, size, identity, seconds, nanoseconds;
} HostStatus;

/* Each returns a negated errno if it fails. A string is stored in memory for free(). */
IMPORT("system", "open")
int host_open(const char *path, bool writes, bool appends, bool creates, bool never_waits);
IMPORT("system", "stat") int host_stat(const char *path, HostStatus *status);
IMPORT("system", "lstat") int host_lstat(const char *path, HostStatus *status);
IMPORT("system", "fstat") int host_fstat(int descriptor, HostStatus *status);
IMPORT("system", "fchmod") int host_fchmod(int descriptor, int mode);
IMPORT("system", "rename") int host_rename(const char *from, const char *to);
IMPORT("system", "unlink") int host_unlink(const char *path);
IMPORT("system", "chdir") int host_chdir(const char *path);
IMPORT("system", "readlink") int host_readlink(const char *path, char **target);
IMPORT("system", "realpath") int host_realpath(const char *path, char **resolved);
IMPORT("system", "list") int host_list(const char *folder, char **names); /* each ends in '/' */
IMPORT("system", "getenv") int host_getenv(const char *name, char **value);
IMPORT("system", "isatty") int host_isatty(int descriptor);
IMPORT("system", "await_input") int host_await_input(int milliseconds);

static int set_errno(int result)
{
    if (result >= 0)
        return result;
    errno = -result;
    return -1;
}

/* Files */

/* The programs create a file only where there is none, and with the usual permissions. */
int open(const char *path, int flags, ...)
{
    if (flags & O_TRUNC || !(flags & O_CREAT) != !(flags & O_EXCL))
        return set_errno(-ENOTSUP);
    return set_errno(
        host_open(path, flags & O_WRONLY, flags & O_APPEND, flags & O_CREAT, flags & O_NONBLOCK));
}

static int store_status(int result, const HostStatus *from, struct stat *to)
{
    *to = (struct stat){
        .st_mode = (mode_t)from->mode,
        .st_size = (off_t)from->size,
        .st_ino = (ino_t)from->identity,
        .st_mtim = {(time_t)(long long)from->seconds, (long)from->nanoseconds},
    };
    return set_errno(result);
}

int stat(const char *path, struct stat *status)
{
    HostStatus found = {0};
    return store_status(host_stat(path, &found), &found, status);
}

int lstat(const char *path, struct stat *status)
{
    HostStatus found = {0};
    return store_status(host_lstat(path, &found), &found, status);
}

int fstat(int descriptor, struct stat *status)
{
    HostStatus found = {0};
    return store_status(host_fstat(descriptor, &found), &found, status);
}

int fchmod(int descriptor, mode_t mode)
{
    return set_errno(host_fchmod(descriptor, (int)mode));
}

int rename(const char *from, const char *to)
{
    return set_errno(host_rename(from, to));
}

int unlink(const char *path)
{
    return set_errno(host_unlink(path));
}

/* Paths */

int chdir(const char *path)
{
    return set_errno(host_chdir(path));
}

ssize_t readlink(const char *path, char *target, size_t capacity)
{
    char *found = NULL;
    if (set_errno(host_readlink(path, &found)) < 0)
        return -1;
    size_t size = strnlen(found, capacity);
    memcpy(target, found, size);
    free(found);
    return (ssize_t)size;
}

char *realpath(const char *path, char *resolved)
{
    enum { CAPACITY = 4096 }; /* PATH_MAX */
    char *found = NULL;
    if (set_errno(host_realpath(path, &found)) < 0 || !resolved)
        return found;
    bool fits = snprintf(resolved, CAPACITY, "%s", found) < CAPACITY;
    free(found);
    errno = ENAMETOOLONG;
    return fits ? resolved : NULL;
}

/* Folders */

typedef struct Listing {
    char *names, *next;
    struct dirent entry;
} Listing;

DIR *opendir(const char *folder)
{
    char *names = NULL;
    if (set_errno(host_list(folder, &names)) < 0)
        return NULL;
    Listing *listing = allocate_or_exit(1, sizeof *listing);
    listing->names = listing->next = names;
    return (DIR *)listing;
}

struct dirent *readdir(DIR *folder)
{
    Listing *listing = (Listing *)folder;
    int length = (int)strcspn(listing->next, "/");
    if (!length)
        return NULL;
    (void)snprintf(listing->entry.d_name, sizeof listing->entry.d_name, "%.*s", length,
                   listing->next);
    listing->entry.d_reclen = sizeof listing->entry;
    listing->next += length + 1;
    return &listing->entry;
}

int closedir(DIR *folder)
{
    free(((Listing *)folder)->names);
    free(folder);
    return 0;
}

/* The process */

/* The value lasts until the next call, which is all that C promises. */
char *getenv(const char *name)
{
    static char *value;
    free(value);
    value = NULL;
    (void)host_getenv(name, &value);
    return value;
}

int isatty(int descriptor)
{
    return host_isatty(descriptor);
}

/* The server's input. It moves that to another descriptor and empties the first, so that no flag
 * can make the compiler read the protocol. Its host has already done both. */

enum { PROTOCOL_INPUT = 1 << 30 };

int dup(int descriptor)
{
    return descriptor == STDIN_FILENO ? PROTOCOL_INPUT : set_errno(-ENOTSUP);
}

FILE *freopen(const char *path, const char *mode, FILE *stream)
{
    (void)mode;
    errno = ENOTSUP;
    return stream == stdin && strcmp(path, "/dev/null") == 0 ? stream : NULL;
}

int poll(struct pollfd *watched, nfds_t count, int milliseconds)
{
    if (count != 1 || watched->fd != PROTOCOL_INPUT)
        return set_errno(-ENOTSUP);
    watched->revents = host_await_input(milliseconds) ? POLLIN : 0;
    return watched->revents != 0;
}

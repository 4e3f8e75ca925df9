/* Waits until one of a compile's files changes. */
#define _POSIX_C_SOURCE 200809L
#include "watch.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>

struct WatchedFile {
    WatchedFile *next;
    struct stat state;
    char path[];
};

/* A missing file has a state too, since its coming changes the compile. */
static struct stat state_of(const char *path)
{
    struct stat state;
    return stat(path, &state) == 0 ? state : (struct stat){0};
}

hlslc_read_status watch_file(void *user, const char *path, const char **bytes, size_t *size)
{
    (void)bytes, (void)size;
    WatchedFile **files = user, *file = malloc(sizeof *file + strlen(path) + 1);
    if (!file)
        return HLSLC_READ_FAILED;
    file->next = *files;
    file->state = state_of(path);
    memcpy(file->path, path, strlen(path) + 1);
    *files = file;
    return HLSLC_READ_FROM_DISK;
}

static int has_changed(const WatchedFile *file)
{
    struct stat now = state_of(file->path);
    return now.st_ino != file->state.st_ino || now.st_size != file->state.st_size ||
           now.st_mtim.tv_sec != file->state.st_mtim.tv_sec ||
           now.st_mtim.tv_nsec != file->state.st_mtim.tv_nsec;
}

void watch_wait(const WatchedFile *files)
{
    const struct timespec pause = {.tv_nsec = 20L * 1000 * 1000};
    for (;;) {
        nanosleep(&pause, NULL);
        for (const WatchedFile *file = files; file; file = file->next) {
            if (has_changed(file))
                return;
        }
    }
}

void watch_free(WatchedFile *files)
{
    while (files) {
        WatchedFile *next = files->next;
        free(files);
        files = next;
    }
}

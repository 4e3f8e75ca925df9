/* Notices when a file that a compile looked for changes. */
#ifndef RENDER_WATCH_H
#define RENDER_WATCH_H

#include <hlslc.h>

typedef struct WatchedFile WatchedFile;

/* An hlslc_read_function whose `user` is the address of a list, at first NULL. It notes the file's
 * state before the library reads it, so that no save is missed. */
hlslc_read_status watch_file(void *user, const char *path, const char **bytes, size_t *size);

void watch_wait(const WatchedFile *files);

void watch_free(WatchedFile *files);

#endif

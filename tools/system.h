/* All that the command asks of the operating system. Paths are UTF-8, and a function that returns
 * false leaves the reason in errno. */
#ifndef HLSLC_TOOLS_SYSTEM_H
#define HLSLC_TOOLS_SYSTEM_H

#include <stdbool.h>

#include "tools/buffer.h"

enum { STANDARD_OUTPUT = 1, STANDARD_ERROR = 2 };

/* Prepares the process, and replaces the arguments with UTF-8 ones where they are not. */
void system_start(int *argc, char ***argv);

/* Whether the stream is a terminal that takes escape sequences. */
bool system_is_terminal(int stream);

bool system_write(int stream, const void *bytes, size_t size);

/* Whether writing to one path would change the regular file at the other, which need not exist. */
bool system_is_same_file(const char *output, const char *other);

/* Whether the path is a device or a pipe, which is written to and never replaced. */
bool system_is_stream(const char *path);

bool system_write_stream(const char *path, const void *bytes, size_t size);

/* A file's next content, kept beside it until it replaces the file in one step. */
typedef struct StagedFile {
    Buffer target, temporary;
} StagedFile;

/* Takes a zeroed `staged`, which must be discarded in the end, whatever happens. */
bool system_stage(StagedFile *staged, const char *path, const void *bytes, size_t size);
bool system_commit(StagedFile *staged);
void system_discard(StagedFile *staged);

unsigned system_core_count(void);

/* Calls `work` on this thread and on up to `count - 1` others, and waits for them all. */
void system_run_threads(unsigned count, void (*work)(void *), void *argument);

/* The command's one lock. */
void system_lock(void);
void system_unlock(void);

#endif

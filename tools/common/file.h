/* Reading files, and writing them so that none is ever half written. Paths are UTF-8, and a read or
 * write that returns false leaves the reason in errno. */
#ifndef HLSLC_TOOLS_COMMON_FILE_H
#define HLSLC_TOOLS_COMMON_FILE_H

#include <stdbool.h>

#include "tools/common/buffer.h"

/* Appends a file's bytes. */
bool file_read(const char *path, Buffer *content);

/* Whether writing to one path would change the regular file at the other, which need not exist. */
bool file_is_same(const char *output, const char *other);

/* Whether the path is a device or a pipe, which is written to and never replaced. */
bool file_is_stream(const char *path);

bool file_write_stream(const char *path, const void *bytes, size_t size);

/* A file's next content, kept beside it until it replaces the file in one step. */
typedef struct StagedFile {
    Buffer target, temporary;
} StagedFile;

/* Takes a zeroed `staged`, which must be discarded in the end, whatever happens. */
bool file_stage(StagedFile *staged, const char *path, const void *bytes, size_t size);
bool file_commit(StagedFile *staged);
void file_discard(StagedFile *staged);

#endif

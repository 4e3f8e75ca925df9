/* Reading files, and writing them so that none is ever half written. Paths are UTF-8, and a read or
 * write that returns false leaves the reason in errno. */
#ifndef HLSLC_TOOLS_COMMON_FILE_H
#define HLSLC_TOOLS_COMMON_FILE_H

#include <stdbool.h>
#include <stdint.h>

#include "tools/common/buffer.h"

/* Appends a file's bytes. */
bool file_read(const char *path, Buffer *content);

/* What a path led to when it was identified. */
typedef struct FileIdentity {
    const char *path;
    bool exists; /* as a regular file or a folder */
    uint64_t device, number;
} FileIdentity;

FileIdentity file_identify(const char *path);

/* Whether writing to the file would change the regular one at `other`. Neither need exist. */
bool file_is_same(FileIdentity file, const char *other);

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

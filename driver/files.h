/* Reading files as the request says: from the host, the cache or the disk. */
#ifndef HLSLC_DRIVER_FILES_H
#define HLSLC_DRIVER_FILES_H

#include "driver/platform.h"

typedef struct FileBytes {
    ReadStatus status;
    const char *bytes;
    size_t size;
} FileBytes;

typedef struct Files {
    const hlslc_request *request;
    PlatformHandle handle;
    struct CachedFile *held_file; /* that is being copied from the cache */
    struct Workspace *workspace;  /* that the front end runs in, or NULL */
    bool has_used_disk, has_resolved_folders;
    StringList resolved_folders;
    StringList response_files;
    StringList missing_includes; /* the paths that were tried and gave no file */
} Files;

/* Makes zeroed `files` the context's reader. */
void files_attach(Context *ctx, Files *files, const hlslc_request *request);

/* Lets go of the file that was being read when the compile unwound, if any. */
void files_close(Files *files);

static inline Files *files_of(const Context *ctx)
{
    return ctx->files.state;
}

/* Reads a file that the arguments name, which may be a pipe, or `-` for standard input. Failing to
 * is fatal. */
FileBytes files_read_input(Context *ctx, const char *path);

bool files_exists(Context *ctx, const char *path);

#endif

/* Asks the host, then the cache, then the disk. */
#include "driver/files.h"

#include "driver/cache.h"
#include "driver/confinement.h"
#include "driver/letter_case.h"
#include "driver/share/workspace.h"

enum { STREAM_READ_SIZE = 16 << 10 };

static FileBytes unread_file(ReadStatus status)
{
    return (FileBytes){status, "", 0};
}

/* `expected_size` is 0 if it is not known. */
static FileBytes read_open_file(Context *ctx, const PlatformHandle *handle, uint64_t expected_size)
{
    if (expected_size > LIMIT_SOURCE_BYTES)
        return unread_file(READ_FAILED);
    Text text = {0};
    size_t count = 0;
    do {
        size_t wanted = expected_size ? expected_size - text.count : STREAM_READ_SIZE;
        ARRAY_RESERVE(ctx, &text, wanted + TEXT_PADDING);
        if (!platform_read(handle, text.items + text.count, wanted, &count) ||
            text.count + count > LIMIT_SOURCE_BYTES)
            return unread_file(READ_FAILED);
        text.count += (uint32_t)count;
    } while (count && (!expected_size || text.count < expected_size));
    memset(text.items + text.count, 0, TEXT_PADDING);
    return (FileBytes){READ_OK, text.items, text.count};
}

/* A workspace has mostly seen the bytes before, and then they need no copy. */
static const char *padded_bytes(Context *ctx, const Files *files, const char *path, FileBytes file,
                                uint64_t serial)
{
    return files->workspace
               ? workspace_text(files->workspace, ctx, path, file.bytes, file.size, serial)
               : encoding_pad(ctx, file.bytes, file.size);
}

void files_close(Files *files)
{
    platform_close(&files->handle);
    cache_let_go(files->request->cache, files->held_file);
    files->held_file = NULL;
}

static FileBytes read_from_disk(Context *ctx, Files *files, const char *path, bool is_input)
{
    const hlslc_request *request = files->request;
    files->has_used_disk = true;
    bool takes_streams = is_input && request->file_access == HLSLC_FILES_ANY;
    if (takes_streams && strcmp(path, "-") == 0) {
        platform_open_standard_input(&files->handle);
        return read_open_file(ctx, &files->handle, 0);
    }
    FileBytes file = unread_file(confinement_check(ctx, files, &path));
    if (file.status != READ_OK)
        return file;
    uint32_t generation = 0;
    files->held_file = request->cache ? cache_find(request->cache, path, &file, &generation) : NULL;
    if (files->held_file) {
        if (file.status == READ_OK)
            file.bytes = padded_bytes(ctx, files, path, file, cached_file_serial(files->held_file));
        else
            file.bytes = "";
        files_close(files);
        return file;
    }

    PlatformFileInfo info = {0};
    file.status = platform_open_file(ctx, &files->handle, path, takes_streams, &info);
    if (file.status == READ_OK && (info.is_regular || takes_streams))
        file = read_open_file(ctx, &files->handle, info.is_regular ? info.size : 0);
    else if (file.status == READ_OK)
        file.status = READ_FAILED;
    platform_close(&files->handle);
    bool is_lasting = file.status == READ_NOT_FOUND || (file.status == READ_OK && info.is_regular);
    if (request->cache && is_lasting)
        cache_add(request->cache, path, file, generation);
    return file;
}

static FileBytes read_from_host(Context *ctx, Files *files, const char *path, bool is_input)
{
    const hlslc_request *request = files->request;
    const char *bytes = NULL;
    size_t size = 0;
    switch (request->read_file ? request->read_file(request->read_user, path, &bytes, &size)
                               : HLSLC_READ_FROM_DISK) {
    case HLSLC_READ_OK:
        if (size > LIMIT_SOURCE_BYTES || (size && !bytes))
            return unread_file(READ_FAILED);
        return (FileBytes){
            READ_OK, padded_bytes(ctx, files, path, (FileBytes){READ_OK, bytes, size}, 0), size};
    case HLSLC_READ_NOT_FOUND: return unread_file(READ_NOT_FOUND);
    case HLSLC_READ_DENIED: return unread_file(READ_DENIED);
    case HLSLC_READ_FROM_DISK: return read_from_disk(ctx, files, path, is_input);
    default: return unread_file(READ_FAILED);
    }
}

static ReadStatus read_include(Context *ctx, void *state, const char *path, const char **bytes,
                               size_t *size)
{
    Files *files = state;
    /* A workspace has its own copy of each text, so these bytes need not stay in it. */
    if (files->workspace)
        workspace_leave(files->workspace, ctx);
    FileBytes file = read_from_host(ctx, files, path, false);
    if (file.status == READ_NOT_FOUND || file.status == READ_FAILED)
        ARRAY_PUSH(ctx, &files->missing_includes, arena_copy_string(ctx, path));
    if (files->workspace)
        workspace_enter(files->workspace, ctx);
    *bytes = file.bytes;
    *size = file.size;
    return file.status;
}

static bool resolve_include(Context *ctx, void *state, const hlslc_include *include,
                            const char **path)
{
    const hlslc_request *request = ((const Files *)state)->request;
    const char *found = NULL;
    hlslc_resolve_status status = request->resolve_include(request->resolve_user, include, &found);
    bool is_found = status == HLSLC_RESOLVE_FOUND && found;
    *path = is_found ? arena_copy_text(ctx, found, strlen(found)) : NULL;
    return status != HLSLC_RESOLVE_SEARCH;
}

void files_attach(Context *ctx, Files *files, const hlslc_request *request)
{
    files->request = request;
    ctx->files =
        (FileReader){.read = read_include, .match_case = letter_case_match, .state = files};
    if (request->resolve_include)
        ctx->files.resolve = resolve_include;
}

FileBytes files_read_input(Context *ctx, const char *path)
{
    FileBytes file = read_from_host(ctx, files_of(ctx), path, true);
    if (file.status == READ_OK)
        return file;
    const char *reason =
        file.status == READ_DENIED ? "access is denied" : "it is too large, or reading it failed";
    diag_fatal(ctx, NO_SPAN, DIAG_FILE_ACCESS, "cannot read '%s': %s", path,
               file.status == READ_NOT_FOUND ? "there is no such file" : reason);
}

bool files_exists(Context *ctx, const char *path)
{
    return read_from_host(ctx, files_of(ctx), path, false).status == READ_OK;
}

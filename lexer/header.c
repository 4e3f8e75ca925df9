/* The search for an included file, and the table of files that were read. */
#include "lexer/header.h"

/* What pp->headers holds under a name. */
enum {
    HEADER_KEY_PATH, /* the file at a tidied path; one without a `file` is known to be missing */
    HEADER_KEY_SHORT_PATH, /* the first file whose path gives this one without its "folder/.." */
    HEADER_KEY_ONCE_FILE,  /* plus a size: a file with `#pragma once`, by its base name */
};

static bool is_path_separator(char c)
{
    return c == '/' || c == '\\';
}

static size_t folder_length(const char *path)
{
    size_t length = strlen(path);
    while (length && !is_path_separator(path[length - 1]))
        length--;
    return length;
}

/* Drops ".", and "folder/.." too if asked, so that most spellings of a path are one name. */
static Name *tidy_path(Preprocessor *pp, const char *path, bool drops_parents)
{
    Text *tidy = &pp->scratch;
    tidy->count = 0;
    ARRAY_RESERVE(pp->ctx, tidy, strlen(path) + 1);
    uint32_t removable_parts = 0;
    if (is_path_separator(*path))
        ARRAY_PUSH(pp->ctx, tidy, '/');
    while (*path) {
        size_t length = strcspn(path, "/\\");
        bool is_parent = drops_parents && length == 2 && path[0] == '.' && path[1] == '.';
        if (is_parent && removable_parts) {
            removable_parts--;
            do
                tidy->count--;
            while (tidy->count && ARRAY_LAST(tidy) != '/');
        } else if (length > 1 || (length == 1 && *path != '.')) {
            removable_parts += !is_parent;
            text_append(pp->ctx, tidy, path, length);
            ARRAY_PUSH(pp->ctx, tidy, '/');
        }
        path += length + (path[length] != '\0');
    }
    return name_intern(pp->ctx, tidy->items, tidy->count);
}

static Name *file_base_name(Context *ctx, const SourceFile *file)
{
    return name_from(ctx, file->path + folder_length(file->path));
}

static bool have_same_text(const SourceFile *a, const SourceFile *b)
{
    return a->size == b->size && memcmp(a->text, b->text, a->size) == 0;
}

void header_mark_once(Preprocessor *pp, Header *header)
{
    header->is_once = true;
    map_put(pp->ctx, &pp->headers, file_base_name(pp->ctx, header->file),
            HEADER_KEY_ONCE_FILE + header->file->size, header);
}

/* Links and absolute paths can lead to one file by two names, which its text then gives away. */
static bool repeats_once_file(Preprocessor *pp, const SourceFile *file)
{
    const Header *twin =
        map_get(&pp->headers, file_base_name(pp->ctx, file), HEADER_KEY_ONCE_FILE + file->size);
    return twin && have_same_text(twin->file, file);
}

bool header_gives_nothing(Preprocessor *pp, const Header *header)
{
    return header->is_once || (header->guard && pp_macro(pp, header->guard)) ||
           (!header->file->begin && repeats_once_file(pp, header->file));
}

Header *header_add(Preprocessor *pp, SourceFile *file)
{
    Header *header = NEW(pp->ctx, Header);
    header->file = file;
    ARRAY_PUSH(pp->ctx, &pp->ctx->sources.files, header->file);
    return header;
}

/* Takes what was read at `path`, or NULL. Two paths that differ by "folder/.." name one header,
 * unless their texts show that the folder is a link. */
static Header *header_at(Preprocessor *pp, const char *path, SourceFile *file)
{
    Name *key = tidy_path(pp, path, true);
    Header *twin = map_get(&pp->headers, key, HEADER_KEY_SHORT_PATH);
    if (twin && (!file || have_same_text(twin->file, file)))
        return twin;
    if (!file)
        return NEW(pp->ctx, Header);
    Header *header = header_add(pp, file);
    if (!twin)
        map_put(pp->ctx, &pp->headers, key, HEADER_KEY_SHORT_PATH, header);
    return header;
}

static Header *read_header(Preprocessor *pp, IncludeRequest *request, const char *path)
{
    Context *ctx = pp->ctx;
    Name *key = tidy_path(pp, path, false);
    Header *header = map_get(&pp->headers, key, HEADER_KEY_PATH);
    if (header)
        return header->file ? header : NULL;
    const char *bytes = NULL;
    size_t size = 0;
    ReadStatus status =
        ctx->files.read ? ctx->files.read(ctx, ctx->files.state, path, &bytes, &size) : READ_DENIED;
    if (status == READ_FAILED)
        diag_fatal(ctx, request->span, DIAG_FILE_ACCESS, "cannot read '%s'", path);
    if (status == READ_DENIED) {
        request->denied_path = request->denied_path ? request->denied_path : path;
        return NULL;
    }
    header = header_at(pp, path,
                       status == READ_OK ? source_decode_padded(ctx, path, bytes, size) : NULL);
    map_put(ctx, &pp->headers, key, HEADER_KEY_PATH, header);
    return header->file ? header : NULL;
}

static Header *read_header_in_any_case(Preprocessor *pp, IncludeRequest *request, const char *path)
{
    Context *ctx = pp->ctx;
    const char *matches[2];
    uint32_t count = ctx->files.match_case(ctx, ctx->files.state, path, matches);
    if (count > 1)
        diag_fatal(ctx, request->span, DIAG_FILE_ACCESS,
                   "'%s' matches both '%s' and '%s', which differ only in letter case",
                   request->name, matches[0], matches[1]);
    return count ? read_header(pp, request, matches[0]) : NULL;
}

void header_check_path(Preprocessor *pp, const char *path, Span span)
{
    if (strlen(path) > LIMIT_PATH_BYTES)
        diag_fatal(pp->ctx, span, DIAG_LIMIT, "this file's path is longer than %d bytes",
                   LIMIT_PATH_BYTES);
}

static Header *find_header_in(Preprocessor *pp, IncludeRequest *request, const char *folder,
                              size_t length)
{
    const char *separator = length && !is_path_separator(folder[length - 1]) ? "/" : "";
    const char *path =
        text_printf(pp->ctx, "%.*s%s%s", (int)length, folder, separator, request->name);
    header_check_path(pp, path, request->span);
    return request->ignores_case ? read_header_in_any_case(pp, request, path)
                                 : read_header(pp, request, path);
}

static Header *find_header_beside_includers(Preprocessor *pp, IncludeRequest *request)
{
    Header *header = NULL;
    const char *searched = NULL;
    for (uint32_t i = pp->files.count; i-- && !header;) {
        const char *includer = pp->files.items[i].inclusion->path;
        size_t length = folder_length(includer);
        if (!searched || folder_length(searched) != length ||
            memcmp(searched, includer, length) != 0)
            header = find_header_in(pp, request, includer, length);
        searched = includer;
    }
    return header;
}

static Header *search_for_header(Preprocessor *pp, IncludeRequest *request)
{
    const char *name = request->name;
    if (name[0] == '/' || name[1] == ':')
        return find_header_in(pp, request, "", 0);
    Header *header = request->is_angled ? NULL : find_header_beside_includers(pp, request);
    const StringList *folders = &pp->ctx->options.include_folders;
    for (uint32_t i = 0; i < folders->count && !header; i++)
        header = find_header_in(pp, request, folders->items[i], strlen(folders->items[i]));
    return header;
}

/* Left until the first search, as most shaders include nothing. */
static void register_main_header(Preprocessor *pp)
{
    Header *header = pp->files.items[0].header;
    const char *path = header->file->path;
    map_put(pp->ctx, &pp->headers, tidy_path(pp, path, false), HEADER_KEY_PATH, header);
    map_put(pp->ctx, &pp->headers, tidy_path(pp, path, true), HEADER_KEY_SHORT_PATH, header);
}

/* Returns NULL if the host knows no such file, or if it leaves the search to us. */
static Header *ask_host_for_header(Preprocessor *pp, IncludeRequest *request)
{
    const FileReader *files = &pp->ctx->files;
    const char *includer = ARRAY_LAST(&pp->files).inclusion->path;
    hlslc_include include = {request->written_name, includer, request->is_angled};
    const char *path = NULL;
    request->is_resolved_by_host =
        files->resolve && files->resolve(pp->ctx, files->state, &include, &path);
    if (!path)
        return NULL;
    header_check_path(pp, path, request->span);
    return read_header(pp, request, path);
}

static const char *bundled_text(const char *name)
{
    for (const char *entry = bundled_headers; *entry;) {
        const char *text = entry + strlen(entry) + 1;
        if (strcmp(entry, name) == 0)
            return text;
        entry = text + strlen(text) + 1;
    }
    return NULL;
}

static Header *find_bundled_header(Preprocessor *pp, const IncludeRequest *request)
{
    const char *text = request->is_angled ? bundled_text(request->name) : NULL;
    if (!text)
        return NULL;
    Context *ctx = pp->ctx;
    const char *path = text_printf(ctx, BUNDLED_FOLDER "%s", request->name);
    Name *key = name_from(ctx, path);
    Header *header = map_get(&pp->headers, key, HEADER_KEY_PATH);
    if (!header) {
        header = header_add(pp, source_decode(ctx, path, text, strlen(text)));
        map_put(ctx, &pp->headers, key, HEADER_KEY_PATH, header);
    }
    return header;
}

Header *header_find(Preprocessor *pp, IncludeRequest *request)
{
    if (pp->search_count == LIMIT_INCLUDES)
        diag_fatal(pp->ctx, request->span, DIAG_LIMIT,
                   "files are included or looked for more than %d times", LIMIT_INCLUDES);
    if (!pp->search_count++)
        register_main_header(pp);
    Header *header = ask_host_for_header(pp, request);
    if (!request->is_resolved_by_host)
        header = search_for_header(pp, request);
    if (!header)
        header = find_bundled_header(pp, request);
    if (header || request->is_resolved_by_host || !pp->ctx->files.match_case)
        return header;
    request->ignores_case = true;
    return search_for_header(pp, request);
}

/* Without the file, what follows would be a flood of errors; only an editor wants to go on. */
void header_report_missing(Preprocessor *pp, IncludeRequest *request)
{
    Context *ctx = pp->ctx;
    request->ignores_case = false;
    bool needs_quotes = request->is_angled && !request->is_resolved_by_host &&
                        find_header_beside_includers(pp, request);
    const char *hint = needs_quotes ? " in the -I folders; write its name in quotes"
                       : bundled_text(request->name) ? "; write its name in <> for the bundled one"
                                                     : "";
    const char *message =
        request->denied_path
            ? text_printf(ctx, "access to '%s' is not allowed", request->denied_path)
            : text_printf(ctx, "file '%s' not found%s", request->name, hint);
    if (!pp->record)
        diag_fatal(ctx, request->span, DIAG_FILE_ACCESS, "%s", message);
    diag_error(ctx, request->span, DIAG_FILE_ACCESS, "%s", message);
}

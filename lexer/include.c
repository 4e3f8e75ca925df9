/* #include: the search for a file, and the stack of open files. */
#include "lexer/state.h"

/* What pp->headers holds under a name. */
enum {
    HEADER_KEY_PATH, /* the file at a tidied path; one without a `file` is known to be missing */
    HEADER_KEY_ONCE_FILE, /* plus a size: a file with `#pragma once`, by the last part of its path
                           */
};

typedef struct IncludeRequest {
    const char *name; /* with forward slashes */
    Span span;
    bool is_angled;
    bool ignores_case;
    const char *denied_path;
} IncludeRequest;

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

/* Drops "." and "folder/..", so that most spellings of a path are one name. */
static Name *tidy_path(Preprocessor *pp, const char *path)
{
    Text *tidy = &pp->scratch;
    tidy->count = 0;
    ARRAY_RESERVE(pp->ctx, tidy, strlen(path) + 1);
    uint32_t removable_parts = 0;
    if (is_path_separator(*path))
        ARRAY_PUSH(pp->ctx, tidy, '/');
    while (*path) {
        size_t length = strcspn(path, "/\\");
        bool is_parent = length == 2 && path[0] == '.' && path[1] == '.';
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

void pp_mark_once(Preprocessor *pp)
{
    Header *header = ARRAY_LAST(&pp->files).header;
    header->is_once = true;
    map_put(pp->ctx, &pp->headers, file_base_name(pp->ctx, header->file),
            HEADER_KEY_ONCE_FILE + header->file->size, header);
}

/* Links and absolute paths can lead to one file by two names, which its text then gives away. */
static bool repeats_once_file(Preprocessor *pp, const SourceFile *file)
{
    const Header *twin =
        map_get(&pp->headers, file_base_name(pp->ctx, file), HEADER_KEY_ONCE_FILE + file->size);
    return twin && memcmp(twin->file->text, file->text, file->size) == 0;
}

static Header *add_header(Preprocessor *pp, SourceFile *file)
{
    Header *header = NEW(pp->ctx, Header);
    header->file = file;
    ARRAY_PUSH(pp->ctx, &pp->ctx->sources.files, header->file);
    return header;
}

void pp_open_main_file(Preprocessor *pp, const char *path, const char *bytes, size_t size)
{
    Header *header = add_header(pp, source_decode(pp->ctx, path, bytes, size));
    pp->ctx->sources.main_file = header->file;
    pp_enter_file(pp, header, NO_SPAN);
}

static Header *read_header(Preprocessor *pp, IncludeRequest *request, const char *path)
{
    Context *ctx = pp->ctx;
    Name *key = tidy_path(pp, path);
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
    header = status == READ_OK ? add_header(pp, source_decode_padded(ctx, path, bytes, size))
                               : NEW(ctx, Header);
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

static Header *find_header_in(Preprocessor *pp, IncludeRequest *request, const char *folder,
                              size_t length)
{
    const char *separator = length && !is_path_separator(folder[length - 1]) ? "/" : "";
    const char *path =
        text_printf(pp->ctx, "%.*s%s%s", (int)length, folder, separator, request->name);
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

/* Another letter case is the last resort. */
static Header *find_header(Preprocessor *pp, IncludeRequest *request)
{
    /* Only now is the main file's path worth tidying: most shaders include nothing. */
    Header *main_header = pp->files.items[0].header;
    if (pp->ctx->sources.files.count == 1)
        map_put(pp->ctx, &pp->headers, tidy_path(pp, main_header->file->path), HEADER_KEY_PATH,
                main_header);
    Header *header = search_for_header(pp, request);
    if (header || !pp->ctx->files.match_case)
        return header;
    request->ignores_case = true;
    return search_for_header(pp, request);
}

/* Joins the tokens between the '<' and '>' that a macro gave. */
static bool read_angled_name(Preprocessor *pp, Token *token, Text *name)
{
    for (pp_read_expanded(pp, token); token->kind != TOKEN_GREATER; pp_read_expanded(pp, token)) {
        if (token->kind == TOKEN_END) {
            pp_expected(pp, "'>' after the file name", token);
            return false;
        }
        if (name->count && (token->flags & TOKEN_FLAG_SPACE))
            ARRAY_PUSH(pp->ctx, name, ' ');
        text_append(pp->ctx, name, token_bytes(token), token->length);
    }
    return true;
}

static bool read_include_request(Preprocessor *pp, IncludeRequest *request)
{
    Token token;
    if (pp->frames.count || !scanner_header_name(&pp->scanner, &token))
        pp_read_expanded(pp, &token);
    *request = (IncludeRequest){.span = token.span};
    if (token.kind != TOKEN_STRING && token.kind != TOKEN_LESS) {
        pp_expected(pp, "a file name in \"\" or <>", &token);
        return false;
    }
    request->is_angled = token.text[0] == '<';
    Text name = {0};
    if (token.kind == TOKEN_STRING)
        text_append(pp->ctx, &name, token.text + 1, token.length - 2);
    else if (!read_angled_name(pp, &token, &name))
        return false;
    for (uint32_t i = 0; i < name.count; i++) {
        if (name.items[i] == '\\')
            name.items[i] = '/';
    }
    request->name = text_finish(pp->ctx, &name);
    request->span.end = token.span.end;
    if (!request->name[0])
        diag_error(pp->ctx, request->span, DIAG_BAD_DIRECTIVE, "the file name is empty");
    return request->name[0] != '\0';
}

bool pp_has_include(Preprocessor *pp, bool *exists)
{
    IncludeRequest request;
    if (!read_include_request(pp, &request))
        return false;
    *exists = find_header(pp, &request) != NULL;
    return true;
}

/* Says what a header that comes with DXC is for, or gives an empty string. */
static const char *explain_bundled_header(const char *name)
{
    if (strcmp(name, "vk/khr/cooperative_matrix.h") == 0 || strcmp(name, "dx/linalg.h") == 0)
        return "; cooperative matrices are not supported";
    if (strcmp(name, "vk/spirv.h") == 0 || strcmp(name, "vk/opcode_selector.h") == 0)
        return "; inline SPIR-V is not supported";
    return "";
}

/* Without the file, what follows would be a flood of errors; only an editor wants to go on. */
static void report_missing_header(Preprocessor *pp, IncludeRequest *request)
{
    Context *ctx = pp->ctx;
    request->ignores_case = false;
    bool needs_quotes = request->is_angled && find_header_beside_includers(pp, request);
    const char *hint = needs_quotes ? " in the -I folders; write its name in quotes"
                                    : explain_bundled_header(request->name);
    const char *message =
        request->denied_path
            ? text_printf(ctx, "access to '%s' is not allowed", request->denied_path)
            : text_printf(ctx, "file '%s' not found%s", request->name, hint);
    if (!pp->record)
        diag_fatal(ctx, request->span, DIAG_FILE_ACCESS, "%s", message);
    diag_error(ctx, request->span, DIAG_FILE_ACCESS, "%s", message);
}

void pp_include(Preprocessor *pp)
{
    Context *ctx = pp->ctx;
    IncludeRequest request;
    if (!read_include_request(pp, &request))
        return;
    pp_end_directive(pp, DIRECTIVE_INCLUDE);
    Header *header = find_header(pp, &request);
    if (!header) {
        report_missing_header(pp, &request);
        return;
    }
    if (request.ignores_case)
        diag_warning(ctx, request.span, DIAG_INCLUDE_CASE,
                     "'%s' differs in letter case from the file '%s'", request.name,
                     header->file->path);
    if (pp->record)
        ARRAY_PUSH(ctx, &pp->record->includes, (IncludeRecord){request.span, header->file});
    if (header->is_once || (header->guard && pp_macro(pp, header->guard)) ||
        (!header->file->begin && repeats_once_file(pp, header->file)))
        return;
    if (pp->files.count > LIMIT_INCLUDE_DEPTH)
        diag_fatal(ctx, request.span, DIAG_LIMIT,
                   "includes are nested more than %d deep; does '%s' include itself?",
                   LIMIT_INCLUDE_DEPTH, header->file->path);
    pp_enter_file(pp, header, request.span);
}

void pp_enter_file(Preprocessor *pp, Header *header, Span included_from)
{
    SourceFile *inclusion = source_include(pp->ctx, header->file, included_from);
    if (pp->files.count) {
        pp->scanner.in_directive = false;
        ARRAY_LAST(&pp->files).paused = pp->scanner;
    }
    OpenedFile file = {header, inclusion, .outer_conditionals = pp->conditionals.count};
    ARRAY_PUSH(pp->ctx, &pp->files, file);
    pp->scanner = scanner_on_file(pp->ctx, inclusion);
}

bool pp_leave_file(Preprocessor *pp)
{
    const OpenedFile *file = &ARRAY_LAST(&pp->files);
    for (uint32_t i = file->outer_conditionals; i < pp->conditionals.count; i++)
        diag_error(pp->ctx, pp->conditionals.items[i].opening, DIAG_BAD_DIRECTIVE,
                   "this conditional has no #endif");
    pp->conditionals.count = file->outer_conditionals;
    if (pp->files.count == 1)
        return false;
    pp->files.count--;
    pp->scanner = ARRAY_LAST(&pp->files).paused;
    if (file->inclusion->warning_marks.count)
        pp_mark_warning_levels(pp);
    return true;
}

/* #include, and the stack of open files. */
#include "lexer/header.h"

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
    request->written_name = arena_copy_text(pp->ctx, name.count ? name.items : "", name.count);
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
    pp->stretch.is_unrepeatable = true;
    if (!read_include_request(pp, &request))
        return false;
    *exists = header_find(pp, &request) != NULL;
    return true;
}

void pp_include(Preprocessor *pp)
{
    Context *ctx = pp->ctx;
    IncludeRequest request;
    pp->boundary_count++;
    if (!read_include_request(pp, &request))
        return;
    pp_end_directive(pp, DIRECTIVE_INCLUDE);
    Header *header = header_find(pp, &request);
    if (!header) {
        header_report_missing(pp, &request);
        return;
    }
    if (request.ignores_case)
        diag_warning(ctx, request.span, DIAG_INCLUDE_CASE,
                     "'%s' differs in letter case from the file '%s'", request.name,
                     header->file->path);
    if (pp->record)
        ARRAY_PUSH_IN(ctx, pp->record->arena, &pp->record->includes,
                      (IncludeRecord){request.span, header->file});
    if (header_gives_nothing(pp, header))
        return;
    if (pp->files.count > LIMIT_INCLUDE_DEPTH)
        diag_fatal(ctx, request.span, DIAG_LIMIT,
                   "includes are nested more than %d deep; does '%s' include itself?",
                   LIMIT_INCLUDE_DEPTH, header->file->path);
    pp_enter_file(pp, header, request.span);
}

void pp_open_main_file(Preprocessor *pp, SourceFile *file)
{
    Header *header = header_add(pp, file);
    pp->ctx->sources.main_file = header->file;
    pp_enter_file(pp, header, NO_SPAN);
}

void pp_mark_once(Preprocessor *pp)
{
    pp->stretch.marks_once = true;
    header_mark_once(pp, ARRAY_LAST(&pp->files).header);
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
    pp->boundary_count++;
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

/* Reads tokens from files and from the expansions of macros, and runs directives on the way. */
#include "lexer/preprocessor.h"

#include "lexer/state.h"
#include "lexer/stray.h"

/* The -D flags are read as a file of #define lines, ahead of the main file. */
static void enter_command_line(Preprocessor *pp)
{
    Context *ctx = pp->ctx;
    Text text = {0};
    for (uint32_t i = 0; i < ctx->options.defines.count; i++) {
        const char *define = ctx->options.defines.items[i];
        size_t name_length = strcspn(define, "=\r\n");
        const char *value = define[name_length] == '=' ? define + name_length + 1 : "1";
        /* The empty line ends a value that ends in a backslash. */
        text_format(ctx, &text, "#define %.*s %.*s\n\n", (int)name_length, define,
                    (int)strcspn(value, "\r\n"), value);
    }
    Header *header = NEW(ctx, Header);
    header->file = source_decode(ctx, "<command line>", text.items, text.count);
    pp_enter_file(pp, header, NO_SPAN);
}

Preprocessor *preprocessor_new(Context *ctx)
{
    Preprocessor *pp = NEW(ctx, Preprocessor);
    pp->ctx = ctx;
    pp->pragmas.packs_rows = ctx->options.row_major;
    if (ctx->options.record_for_editor)
        pp->record = NEW(ctx, PreprocessorRecord);
    pp->stamp = 1;
    return pp;
}

void preprocessor_open(Preprocessor *pp, SourceFile *main_file)
{
    pp_open_main_file(pp, main_file);
    if (pp->ctx->options.defines.count)
        enter_command_line(pp);
}

const PreprocessorRecord *preprocessor_record(const Preprocessor *pp)
{
    return pp->record;
}

TokenBuffer *pp_take_buffer(Preprocessor *pp)
{
    TokenBuffer *buffer = pp->free_buffers;
    if (!buffer)
        return NEW(pp->ctx, TokenBuffer);
    pp->free_buffers = buffer->next_free;
    buffer->tokens.count = 0;
    return buffer;
}

void pp_release_buffer(Preprocessor *pp, TokenBuffer *buffer)
{
    buffer->next_free = pp->free_buffers;
    pp->free_buffers = buffer;
}

void pp_push_frame(Preprocessor *pp, TokenFrame frame)
{
    if (UNLIKELY(pp->frames.count >= LIMIT_MACRO_DEPTH))
        diag_fatal(pp->ctx, pp->ctx->progress, DIAG_LIMIT, "macros are nested more than %d deep",
                   LIMIT_MACRO_DEPTH);
    if (frame.macro)
        frame.macro->is_expanding = true;
    ARRAY_PUSH(pp->ctx, &pp->frames, frame);
}

void pp_pop_frame(Preprocessor *pp)
{
    const TokenFrame *frame = &pp->frames.items[--pp->frames.count];
    if (frame->macro)
        frame->macro->is_expanding = false;
    if (frame->buffer)
        pp_release_buffer(pp, frame->buffer);
}

static bool read_from_frames(Preprocessor *pp, Token *token)
{
    for (; pp->frames.count; pp_pop_frame(pp)) {
        TokenFrame *frame = &ARRAY_LAST(&pp->frames);
        if (frame->next != frame->end) {
            *token = *frame->next++;
            token->span.begin += frame->shift;
            token->span.end += frame->shift;
            if (token->kind == TOKEN_IDENTIFIER && token->name->macro &&
                token->name->macro->is_expanding)
                token->flags |= TOKEN_FLAG_NO_EXPAND;
            return true;
        }
        if (!frame->macro) {
            *token = (Token){.kind = TOKEN_END, .span = pp->ctx->progress};
            return true;
        }
    }
    return false;
}

static bool starts_directive(const Token *token)
{
    return token->kind == TOKEN_HASH && (token->flags & TOKEN_FLAG_LINE_START);
}

/* If the token starts an #include or ends a file, goes back before it and makes it a TOKEN_END. */
static bool stop_at_boundary(Preprocessor *pp, Token *token)
{
    if (starts_directive(token)) {
        Scanner ahead = pp->scanner;
        Token word;
        ahead.in_directive = true;
        scanner_next(&ahead, &word);
        if (pp_directive_word(pp, &word) != DIRECTIVE_INCLUDE)
            return false;
    } else if (token->kind != TOKEN_END) {
        return false;
    }
    pp->scanner.cursor = pp->scanner.text + (token->span.begin - pp->scanner.begin);
    token->kind = TOKEN_END;
    return true;
}

static NOINLINE void cross_directives_and_files(Preprocessor *pp, Token *token)
{
    for (; !pp->scanner.in_directive; scanner_next(&pp->scanner, token)) {
        if (pp->stops_at_boundary && !pp->call_file_depth && stop_at_boundary(pp, token))
            return;
        if (starts_directive(token))
            pp_directive(pp, token);
        else if (token->kind != TOKEN_END || pp->files.count == pp->call_file_depth ||
                 !pp_leave_file(pp))
            return;
    }
}

static inline void read_unexpanded(Preprocessor *pp, Token *token)
{
    if (pp->frames.count && read_from_frames(pp, token))
        return;
    scanner_next(&pp->scanner, token);
    if (UNLIKELY(token->kind == TOKEN_HASH || token->kind == TOKEN_END))
        cross_directives_and_files(pp, token);
}

void pp_read(Preprocessor *pp, Token *token)
{
    read_unexpanded(pp, token);
}

static inline void read_and_expand(Preprocessor *pp, Token *token)
{
    read_unexpanded(pp, token);
    if (token->kind == TOKEN_IDENTIFIER && pp_macro(pp, token->name))
        pp_expand(pp, token);
}

void pp_read_expanded(Preprocessor *pp, Token *token)
{
    read_and_expand(pp, token);
}

static NOINLINE void skip_stray_characters(Preprocessor *pp, Token *token)
{
    while (token->kind == TOKEN_OTHER && !stray_report(pp->ctx, token))
        read_and_expand(pp, token);
}

static inline Token *read_run(Preprocessor *pp, Token *first, Token *last)
{
    Token *token = first;
    if (!pp->frames.count || !read_from_frames(pp, token)) {
        token = scanner_next_run(&pp->scanner, first, last, pp->stamp);
        for (bool packs_rows = pp->pragmas.packs_rows; first != token; first++)
            first->packs_rows = packs_rows;
        if (UNLIKELY(token->kind == TOKEN_HASH || token->kind == TOKEN_END))
            cross_directives_and_files(pp, token);
    }
    if (token->kind == TOKEN_IDENTIFIER && pp_macro(pp, token->name))
        pp_expand(pp, token);
    if (UNLIKELY(token->kind == TOKEN_OTHER))
        skip_stray_characters(pp, token);
    token->packs_rows = pp->pragmas.packs_rows;
    return token;
}

static NOINLINE Token *read_and_record_run(Preprocessor *pp, Token *first, Token *last)
{
    Context *ctx = pp->ctx;
    uint32_t message_count = ctx->diagnostics.list.count;
    last = read_run(pp, first, last);
    pp->stretch.has_unshareable_tokens |= message_count != ctx->diagnostics.list.count;
    for (const Token *token = first; token <= last && token->kind != TOKEN_END; token++)
        ARRAY_PUSH_IN(ctx, pp_lasting_arena(pp), &pp->stretch.tokens, *token);
    return last;
}

static Token *replay_run(Preprocessor *pp, Token *token, const Token *last)
{
    const Token *next = pp->replayed_next, *end = pp->replayed_end;
    for (;; token++) {
        TokenKind kind = next->kind;
        *token = *next++;
        if (token == last || next == end || kind == TOKEN_LEFT_BRACE || kind == TOKEN_RIGHT_BRACE)
            break;
    }
    pp->replayed_next = next;
    if (next == end)
        pp->token_sharing = TOKENS_UNSHARED;
    return token;
}

Token *preprocessor_next_run(Preprocessor *pp, Token *first, Token *last)
{
    if (pp->token_sharing == TOKENS_UNSHARED)
        return read_run(pp, first, last);
    if (pp->token_sharing == TOKENS_RECORDED)
        return read_and_record_run(pp, first, last);
    return replay_run(pp, first, last);
}

void pp_expected(Preprocessor *pp, const char *wanted, const Token *found)
{
    Context *ctx = pp->ctx;
    Token stray = *found;
    if (found->kind == TOKEN_OTHER)
        stray_report(ctx, &stray);
    else if (found->kind == TOKEN_END)
        diag_error(ctx, found->span, DIAG_BAD_DIRECTIVE, "expected %s, found the end of the line",
                   wanted);
    else
        diag_error(ctx, found->span, DIAG_BAD_DIRECTIVE, "expected %s, found '%s'", wanted,
                   token_spelling(ctx, found));
}

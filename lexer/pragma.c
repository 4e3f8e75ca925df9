/* #pragma and _Pragma. As C asks, a pragma that is not known has no effect. */
#include "lexer/literal.h"
#include "lexer/state.h"

typedef struct PushedMacro {
    Macro *macro;
    struct PushedMacro *below;
} PushedMacro;

static bool token_is_word(const Token *token, const char *word)
{
    return token->kind == TOKEN_IDENTIFIER && name_is(token->name, word);
}

static void ignore_pragma(Preprocessor *pp, const char *wanted, const Token *found)
{
    diag_warning(pp->ctx, found->span, DIAG_IGNORED_PRAGMA, "ignoring this pragma: expected %s",
                 wanted);
}

static bool read_pragma_token(Preprocessor *pp, Token *token, TokenKind kind, const char *wanted)
{
    pp_read_expanded(pp, token);
    if (token->kind != kind)
        ignore_pragma(pp, wanted, token);
    return token->kind == kind;
}

static void run_pack_matrix_pragma(Preprocessor *pp)
{
    Token token, order;
    pp_read_expanded(pp, &token);
    if (token.kind != TOKEN_LEFT_PAREN) {
        pp_expected(pp, "'(' after 'pack_matrix'", &token);
        return;
    }
    pp_read_expanded(pp, &order);
    if (!token_is_word(&order, "row_major") && !token_is_word(&order, "column_major")) {
        pp_expected(pp, "'row_major' or 'column_major'", &order);
        return;
    }
    pp_read_expanded(pp, &token);
    if (token.kind != TOKEN_RIGHT_PAREN) {
        pp_expected(pp, "')'", &token);
        return;
    }
    /* DXC drops the pragma if anything follows, even a semicolon, and buffer layouts must agree. */
    if (read_pragma_token(pp, &token, TOKEN_END, "the end of the line after ')'"))
        pp->pragmas.packs_rows = token_is_word(&order, "row_major");
}

static void run_message_pragma(Preprocessor *pp)
{
    Token token;
    pp_read_expanded(pp, &token);
    if (token.kind == TOKEN_LEFT_PAREN)
        pp_read_expanded(pp, &token);
    if (token.kind != TOKEN_STRING) {
        ignore_pragma(pp, "a string", &token);
        return;
    }
    Span span = token.span;
    Text message = {0};
    for (; token.kind == TOKEN_STRING; pp_read_expanded(pp, &token))
        text_append_string(pp->ctx, &message, literal_string(pp->ctx, &token));
    diag_warning(pp->ctx, span, DIAG_PRAGMA_MESSAGE, "%s", text_finish(pp->ctx, &message));
}

static Name *read_quoted_macro_name(Preprocessor *pp)
{
    Token token, name;
    if (!read_pragma_token(pp, &token, TOKEN_LEFT_PAREN, "'('") ||
        !read_pragma_token(pp, &name, TOKEN_STRING, "a macro name in quotes") ||
        !read_pragma_token(pp, &token, TOKEN_RIGHT_PAREN, "')'"))
        return NULL;
    pp->stretch.is_unrepeatable = true;
    return name_intern(pp->ctx, name.text + 1, name.length - 2);
}

static void run_push_macro_pragma(Preprocessor *pp)
{
    Name *name = read_quoted_macro_name(pp);
    if (!name)
        return;
    PushedMacro *pushed = NEW(pp->ctx, PushedMacro);
    pushed->macro = pp_macro(pp, name);
    pushed->below = map_get(&pp->pushed_macros, name, 0);
    map_put(pp->ctx, &pp->pushed_macros, name, 0, pushed);
}

static void run_pop_macro_pragma(Preprocessor *pp)
{
    Name *name = read_quoted_macro_name(pp);
    if (!name)
        return;
    const PushedMacro *pushed = map_get(&pp->pushed_macros, name, 0);
    if (!pushed) {
        diag_warning(pp->ctx, pp->ctx->progress, DIAG_IGNORED_PRAGMA,
                     "ignoring this pragma: macro %N was not pushed", name);
        return;
    }
    pp_bind(pp, name, pushed->macro);
    map_put(pp->ctx, &pp->pushed_macros, name, 0, pushed->below);
}

void pp_mark_warning_levels(Preprocessor *pp)
{
    Span here = scanner_span(&pp->scanner, pp->scanner.cursor, pp->scanner.cursor);
    ARRAY_PUSH(pp->ctx, &ARRAY_LAST(&pp->files).inclusion->warning_marks,
               (WarningMark){here.begin, pp->pragmas.warning_levels});
}

static void set_warning_level(Preprocessor *pp, const char *name, WarningLevel level)
{
    const WarningLevels *levels =
        warning_levels_with(pp->ctx, pp->pragmas.warning_levels, name, level);
    pp->pragmas.warning_levels = pp_lasting_copy(pp, levels, sizeof *levels);
    pp_mark_warning_levels(pp);
}

static bool push_or_pop_warning_levels(Preprocessor *pp, const Token *word)
{
    PragmaState *pragmas = &pp->pragmas;
    if (token_is_word(word, "push")) {
        PushedLevels *pushed = NEW_IN(pp->ctx, pp_lasting_arena(pp), PushedLevels);
        *pushed = (PushedLevels){pragmas->warning_levels, pragmas->pushed_levels};
        pragmas->pushed_levels = pushed;
        return true;
    }
    if (token_is_word(word, "pop") && pragmas->pushed_levels) {
        pragmas->warning_levels = pragmas->pushed_levels->levels;
        pragmas->pushed_levels = pragmas->pushed_levels->below;
        pp_mark_warning_levels(pp);
    }
    return token_is_word(word, "pop");
}

static bool parse_warning_level(const Token *word, WarningLevel *level)
{
    static const struct {
        char word[8];
        WarningLevel level;
    } words[] = {
        {"default", WARNING_LEVEL_BY_FLAGS}, {"disable", WARNING_LEVEL_IGNORED},
        {"ignored", WARNING_LEVEL_IGNORED},  {"warning", WARNING_LEVEL_WARNING},
        {"error", WARNING_LEVEL_ERROR},      {"fatal", WARNING_LEVEL_ERROR},
    };
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (token_is_word(word, words[i].word)) {
            *level = words[i].level;
            return true;
        }
    }
    return false;
}

/* FXC's numbers can only quieten a warning: DXC ignores them, so `error` must not stop a build. */
static void set_numbered_warning_level(Preprocessor *pp, const Token *number, WarningLevel level)
{
    static const struct {
        char number[5];
        DiagCode code;
    } numbers[] = {
        {"1519", DIAG_MACRO_REDEFINED}, {"3205", DIAG_CONVERSION}, {"3206", DIAG_CONVERSION}};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        if (strcmp(token_spelling(pp->ctx, number), numbers[i].number) == 0)
            set_warning_level(pp, diag_code_name(numbers[i].code),
                              level == WARNING_LEVEL_IGNORED ? level : WARNING_LEVEL_BY_FLAGS);
    }
}

/* warning(push), warning(pop), warning(disable: 3206 "macro-redefined"; error: conversion) */
static void run_warning_pragma(Preprocessor *pp)
{
    WarningLevel level = WARNING_LEVEL_BY_FLAGS;
    bool is_in_list = false, has_level = false;
    Token token;
    for (pp_read_expanded(pp, &token); token.kind != TOKEN_END; pp_read_expanded(pp, &token)) {
        if (token.kind == TOKEN_COLON || token.kind == TOKEN_SEMICOLON)
            is_in_list = has_level && token.kind == TOKEN_COLON;
        else if (!is_in_list)
            has_level =
                !push_or_pop_warning_levels(pp, &token) && parse_warning_level(&token, &level);
        else if (token.kind == TOKEN_NUMBER)
            set_numbered_warning_level(pp, &token, level);
        else if (token.kind == TOKEN_IDENTIFIER)
            set_warning_level(pp, token.name->text, level);
        else if (token.kind == TOKEN_STRING)
            set_warning_level(pp, literal_string(pp->ctx, &token), level);
    }
}

/* dxc diagnostic push, dxc diagnostic ignored "-Wconversion" */
static void run_dxc_pragma(Preprocessor *pp)
{
    Token token;
    pp_read(pp, &token);
    if (!token_is_word(&token, "diagnostic"))
        return;
    pp_read(pp, &token);
    WarningLevel level;
    if (push_or_pop_warning_levels(pp, &token))
        return;
    if (!parse_warning_level(&token, &level)) {
        ignore_pragma(pp, "'push', 'pop', 'ignored', 'warning' or 'error'", &token);
        return;
    }
    pp_read(pp, &token);
    const char *flag = token.kind == TOKEN_STRING ? literal_string(pp->ctx, &token) : "";
    if (flag[0] == '-' && flag[1] == 'W')
        set_warning_level(pp, flag + 2, level);
    else
        ignore_pragma(pp, "a flag in quotes, such as \"-Wconversion\"", &token);
}

/* What -P makes of a pragma. Its text defines no macros, so those that matter are expanded. */
typedef enum PragmaOutput { PRAGMA_DROPPED, PRAGMA_AS_WRITTEN, PRAGMA_EXPANDED } PragmaOutput;

static PragmaOutput run_pragma(Preprocessor *pp)
{
    static const struct {
        char name[12];
        PragmaOutput output;
        void (*run)(Preprocessor *pp);
    } pragmas[] = {
        {"once", PRAGMA_DROPPED, pp_mark_once},
        {"pack_matrix", PRAGMA_EXPANDED, run_pack_matrix_pragma},
        {"warning", PRAGMA_EXPANDED, run_warning_pragma},
        {"dxc", PRAGMA_AS_WRITTEN, run_dxc_pragma},
        {"message", PRAGMA_EXPANDED, run_message_pragma},
        {"push_macro", PRAGMA_DROPPED, run_push_macro_pragma},
        {"pop_macro", PRAGMA_DROPPED, run_pop_macro_pragma},
    };
    Token name;
    pp_read(pp, &name);
    for (size_t i = 0; i < COUNT_OF(pragmas); i++) {
        if (token_is_word(&name, pragmas[i].name)) {
            pragmas[i].run(pp);
            return pragmas[i].output;
        }
    }
    return PRAGMA_AS_WRITTEN;
}

/* Takes the tokens after `pragma`, and releases their buffer. */
static void run_pragma_tokens(Preprocessor *pp, TokenBuffer *buffer, Span span)
{
    const TokenList *tokens = &buffer->tokens;
    if (tokens->count) {
        TokenFrame fence = {.next = tokens->items, .end = tokens->items + tokens->count};
        pp_push_frame(pp, fence);
        PragmaOutput output = run_pragma(pp);
        if (pp->printer && output != PRAGMA_DROPPED) {
            pp_skip_rest_of_directive(pp);
            ARRAY_LAST(&pp->frames) = fence;
            pp_print_pragma(pp, span, output == PRAGMA_EXPANDED);
        }
        pp_skip_rest_of_directive(pp);
        pp_pop_frame(pp);
    }
    pp_release_buffer(pp, buffer);
}

static TokenBuffer *scan_pragma(Preprocessor *pp, Scanner *scanner)
{
    TokenBuffer *buffer = pp_take_buffer(pp);
    Token token;
    for (scanner_next(scanner, &token); token.kind != TOKEN_END; scanner_next(scanner, &token))
        ARRAY_PUSH(pp->ctx, &buffer->tokens, token);
    return buffer;
}

void pp_pragma_directive(Preprocessor *pp, Span span)
{
    run_pragma_tokens(pp, scan_pragma(pp, &pp->scanner), span);
}

void pp_pragma_operator(Preprocessor *pp, const Token *string)
{
    Text text = {0};
    text_append_string(pp->ctx, &text, literal_unquote(pp->ctx, string));
    Scanner scanner = scanner_on_text(pp->ctx, &text);
    TokenBuffer *buffer = scan_pragma(pp, &scanner);
    for (uint32_t i = 0; i < buffer->tokens.count; i++)
        buffer->tokens.items[i].span = string->span;
    run_pragma_tokens(pp, buffer, string->span);
}

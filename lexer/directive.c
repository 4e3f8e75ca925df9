/* Tells the directives apart, and carries out #line, #error and #warning. */
#include "base/suggestion.h"
#include "lexer/header.h"
#include "lexer/literal.h"
#include "lexer/trivia.h"

static const char directive_names[DIRECTIVE_COUNT][8] = {
    [DIRECTIVE_IF] = "if",           [DIRECTIVE_IFDEF] = "ifdef", [DIRECTIVE_IFNDEF] = "ifndef",
    [DIRECTIVE_ELIF] = "elif",       [DIRECTIVE_ELSE] = "else",   [DIRECTIVE_ENDIF] = "endif",
    [DIRECTIVE_DEFINE] = "define",   [DIRECTIVE_UNDEF] = "undef", [DIRECTIVE_INCLUDE] = "include",
    [DIRECTIVE_PRAGMA] = "pragma",   [DIRECTIVE_LINE] = "line",   [DIRECTIVE_ERROR] = "error",
    [DIRECTIVE_WARNING] = "warning",
};

DirectiveWord pp_directive_word(Preprocessor *pp, const Token *token)
{
    if (token->kind != TOKEN_IDENTIFIER)
        return DIRECTIVE_UNKNOWN;
    Name *name = token->name;
    if (UNLIKELY(name->lexer_word <= LEXER_WORD_EXAMINED)) {
        pp_macro(pp, name);
        uint16_t word = DIRECTIVE_COUNT - 1;
        while (word > DIRECTIVE_UNKNOWN && !name_is(name, directive_names[word]))
            word--;
        name->lexer_word = word + LEXER_WORD_EXAMINED;
    }
    return (DirectiveWord)(name->lexer_word - LEXER_WORD_EXAMINED);
}

const char *pp_directive_name(DirectiveWord word)
{
    return directive_names[word];
}

void pp_skip_rest_of_directive(Preprocessor *pp)
{
    if (!pp->frames.count && is_newline_byte(*pp->scanner.cursor))
        return;
    Token token;
    do
        pp_read(pp, &token);
    while (token.kind != TOKEN_END);
}

void pp_end_directive(Preprocessor *pp, DirectiveWord word)
{
    Token token;
    pp_read(pp, &token);
    if (token.kind == TOKEN_END)
        return;
    diag_warning(pp->ctx, token.span, DIAG_EXTRA_TOKENS, "ignoring extra tokens after #%s",
                 directive_names[word]);
    pp_skip_rest_of_directive(pp);
}

/* Always decimal, even with a leading zero. */
static bool parse_line_number(const Token *token, uint32_t *line)
{
    if (token->kind != TOKEN_NUMBER)
        return false;
    *line = 0;
    for (uint32_t i = 0; i < token->length; i++) {
        if (!is_digit_byte(token->text[i]) || *line > INT32_MAX / 10)
            return false;
        *line = *line * 10 + (uint32_t)(token->text[i] - '0');
    }
    return true;
}

static void run_line_directive(Preprocessor *pp, const Token *number)
{
    Context *ctx = pp->ctx;
    uint32_t line;
    if (!parse_line_number(number, &line)) {
        pp_expected(pp, "a line number", number);
        return;
    }
    Token name;
    pp_read_expanded(pp, &name);
    if (name.kind != TOKEN_STRING && name.kind != TOKEN_END) {
        pp_expected(pp, "a file name in quotes", &name);
        return;
    }
    pp_skip_rest_of_directive(pp);
    if (ctx->options.ignore_line_directives)
        return;
    uint32_t line_end = scanner_span(&pp->scanner, pp->scanner.cursor, pp->scanner.cursor).begin;
    Position here = source_position(ctx, line_end);
    LineMark mark = {line_end + 1, line - (here.true_line + 1),
                     name.kind == TOKEN_STRING ? literal_unquote(ctx, &name) : here.path};
    header_check_path(pp, mark.path, name.span);
    ARRAY_PUSH(ctx, &ARRAY_LAST(&pp->files).inclusion->line_marks, mark);
}

static void run_message_directive(Preprocessor *pp, DirectiveWord word, Span span)
{
    Text message = {0};
    const char *cursor = trivia_skip(&pp->scanner), *end = trivia_line_end(&pp->scanner, cursor);
    pp->scanner.cursor = cursor;
    pp_skip_rest_of_directive(pp);
    for (; cursor < end; cursor = trivia_skip_splices(cursor + 1))
        ARRAY_PUSH(pp->ctx, &message, *cursor);
    while (message.count && is_blank_byte(ARRAY_LAST(&message)))
        message.count--;
    if (!message.count)
        text_format(pp->ctx, &message, "#%s", directive_names[word]);
    if (word == DIRECTIVE_ERROR)
        diag_error(pp->ctx, span, DIAG_USER_ERROR, "%s", text_finish(pp->ctx, &message));
    else
        diag_warning(pp->ctx, span, DIAG_USER_WARNING, "%s", text_finish(pp->ctx, &message));
}

static void run_unnamed_directive(Preprocessor *pp, const Token *token)
{
    if (token->kind == TOKEN_NUMBER) {
        run_line_directive(pp, token);
    } else if (token->kind == TOKEN_IDENTIFIER) {
        Suggestion suggestion = {.wanted = token->name->text};
        for (int word = DIRECTIVE_IF; word < DIRECTIVE_COUNT; word++)
            suggestion_offer(&suggestion, directive_names[word]);
        Diag *diag = diag_error(pp->ctx, token->span, DIAG_BAD_DIRECTIVE, "unknown directive '#%s'",
                                token->name->text);
        diag_suggest(pp->ctx, diag, token->span, suggestion.best);
    } else if (token->kind != TOKEN_END) {
        pp_expected(pp, "a directive's name", token);
    }
}

void pp_directive(Preprocessor *pp, const Token *hash)
{
    Token token;
    pp->scanner.in_directive = true;
    scanner_next(&pp->scanner, &token);
    Span span = pp->ctx->progress = span_join(hash->span, token.span);
    DirectiveWord word = pp_directive_word(pp, &token);
    switch (word) {
    case DIRECTIVE_UNKNOWN: run_unnamed_directive(pp, &token); break;
    case DIRECTIVE_DEFINE: pp_define(pp); break;
    case DIRECTIVE_UNDEF: pp_undefine(pp); break;
    case DIRECTIVE_PRAGMA: pp_pragma_directive(pp, span); break;
    case DIRECTIVE_ERROR:
    case DIRECTIVE_WARNING: run_message_directive(pp, word, span); break;
    case DIRECTIVE_LINE:
        pp_read_expanded(pp, &token);
        run_line_directive(pp, &token);
        break;
    case DIRECTIVE_INCLUDE: pp_include(pp); break;
    default: pp_conditional(pp, word, span); break;
    }
    /* After an #include, this is the scanner of the new file. */
    if (pp->scanner.in_directive)
        pp_skip_rest_of_directive(pp);
    pp->scanner.in_directive = false;
}

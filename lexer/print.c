/* Preprocessed tokens as source text, on the lines that they came from. */
#include "lexer/state.h"

enum { MOST_BLANK_LINES = 8 };

typedef struct SourcePrinter {
    Text *output;
    Position position; /* of the line being written */
    Token previous;    /* TOKEN_END at the start of a line */
} SourcePrinter;

static void end_printed_line(Context *ctx, SourcePrinter *printer)
{
    ARRAY_PUSH(ctx, printer->output, '\n');
    printer->position.line++;
    printer->previous.kind = TOKEN_END;
}

static void start_printed_line(Preprocessor *pp, Span span)
{
    SourcePrinter *printer = pp->printer;
    Position wanted = source_position(pp->ctx, span.begin);
    if (printer->previous.kind != TOKEN_END)
        end_printed_line(pp->ctx, printer);
    if (wanted.path == printer->position.path &&
        wanted.line - printer->position.line <= MOST_BLANK_LINES) {
        while (printer->position.line != wanted.line)
            end_printed_line(pp->ctx, printer);
    } else {
        Token path;
        pp_quote(pp, wanted.path, strlen(wanted.path), &path);
        text_format(pp->ctx, printer->output, "#line %u %s\n", wanted.line, path.text);
    }
    printer->position = wanted;
}

static bool is_word_token(const Token *token)
{
    return token->kind == TOKEN_IDENTIFIER || token->kind == TOKEN_NUMBER;
}

/* Whether the two might read as other tokens without a space between them. */
static bool tokens_may_merge(const Token *left, const Token *right)
{
    if (left->span.end == right->span.begin)
        return false;
    if (left->kind == TOKEN_NUMBER)
        return is_word_token(right) || strchr(".+-#", right->text[0]);
    if (left->kind == TOKEN_IDENTIFIER)
        return is_word_token(right);
    if (is_word_token(right))
        return left->kind == TOKEN_DOT && right->kind == TOKEN_NUMBER;
    return !strchr("()[]{},;\"", left->text[0]) && !strchr("()[]{},;\"", right->text[0]);
}

static void print_source_token(Context *ctx, SourcePrinter *printer, const Token *token)
{
    if (printer->previous.kind != TOKEN_END &&
        ((token->flags & TOKEN_FLAG_SPACE) || tokens_may_merge(&printer->previous, token)))
        ARRAY_PUSH(ctx, printer->output, ' ');
    text_append(ctx, printer->output, token_bytes(token), token->length);
    printer->previous = *token;
}

void pp_print_pragma(Preprocessor *pp, Span span, bool expands)
{
    start_printed_line(pp, span);
    text_append_string(pp->ctx, pp->printer->output, "#pragma ");
    Token token;
    pp_read(pp, &token);
    for (; token.kind != TOKEN_END; (expands ? pp_read_expanded : pp_read)(pp, &token))
        print_source_token(pp->ctx, pp->printer, &token);
    end_printed_line(pp->ctx, pp->printer);
}

void preprocessor_print(Preprocessor *pp, Text *output)
{
    Context *ctx = pp->ctx;
    SourcePrinter *printer = pp->printer = NEW(ctx, SourcePrinter);
    printer->output = output;
    Token token;
    for (pp_read_expanded(pp, &token); token.kind != TOKEN_END; pp_read_expanded(pp, &token)) {
        if ((token.flags & TOKEN_FLAG_LINE_START) || printer->previous.kind == TOKEN_END ||
            printer->position.file != ARRAY_LAST(&pp->files).inclusion) {
            start_printed_line(pp, token.span);
            for (uint32_t column = 1; column < min_u32(printer->position.column, 80); column++)
                ARRAY_PUSH(ctx, output, ' ');
        }
        print_source_token(ctx, printer, &token);
    }
    if (printer->previous.kind != TOKEN_END)
        end_printed_line(ctx, printer);
}

/* Writes the message for a syntax error. */
#include "parser/errors.h"

#include "parser/brackets.h"
#include "parser/grammar.h"
#include "parser/lookahead.h"
#include "parser/parser.h"
#include "parser/words.h"

/* The first row whose terminals were all expected names what was missing. */
static const struct Expectation {
    uint8_t symbol, second_symbol;
    char phrase[28];
} syntax_expectations[] = {
    {TERM_IF, TERM_LITERAL, "a statement"},
    {TERM_CBUFFER, TERM_CBUFFER, "a declaration"},
    {TERM_SEMANTIC, TERM_SEMANTIC, "a semantic"},
    {TERM_CLOSE_ANGLE, TERM_LITERAL, "a template argument"},
    {TERM_LITERAL, TERM_LITERAL, "an expression"},
    {TERM_UNSIGNED, TERM_RIGHT_PAREN, "a parameter or ')'"},
    {TERM_UNSIGNED, TERM_TYPENAME, "a type"},
    {TERM_IDENTIFIER, TERM_NO_MEMBER, "the name of a member"},
    {TERM_IDENTIFIER, TERM_IDENTIFIER, "a name"},
    {TERM_SEMICOLON, TERM_LEFT_BRACE, "a function body or ';'"},
    {TERM_SEMICOLON, TERM_SEMICOLON, "';'"},
    {TERM_RIGHT_PAREN, TERM_RIGHT_PAREN, "')'"},
    {TERM_RIGHT_BRACKET, TERM_RIGHT_BRACKET, "']'"},
    {TERM_RIGHT_BRACE, TERM_COMMA, "',' or '}'"},
    {TERM_CLOSE_ANGLE, TERM_CLOSE_ANGLE, "'>'"},
    {TERM_CLOSE_QUALIFIER, TERM_CLOSE_QUALIFIER, "'>::'"},
    {TERM_LEFT_BRACE, TERM_LEFT_BRACE, "'{'"},
    {TERM_COLON, TERM_COLON, "':'"},
    {TERM_WHILE, TERM_WHILE, "'while'"},
    {TERM_ASSIGN, TERM_ASSIGN, "'='"},
    {TERM_LEFT_PAREN, TERM_LEFT_PAREN, "'('"},
    {TERM_OPEN_ANGLE, TERM_OPEN_ANGLE, "'<'"},
};

Diag *parser_error(Parser *p, Span span, const char *format, ...)
{
    Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(p->ctx, &message, format, arguments);
    va_end(arguments);
    return diag_error(p->ctx, span, DIAG_SYNTAX, "%s", text_finish(p->ctx, &message));
}

void parser_nesting_exceeded(Parser *p)
{
    diag_fatal(p->ctx, p->input->token.span, DIAG_LIMIT,
               "brackets and prefix operators are nested more than %d deep", LIMIT_NESTING);
}

static const char *describe_token(Parser *p, const Token *token)
{
    if (token->kind == TOKEN_END)
        return "the end of the file";
    if (token->kind == TOKEN_STRING)
        return "a string";
    const char *spelling = token_spelling(p->ctx, token);
    const Keyword *keyword = token->kind == TOKEN_IDENTIFIER ? word_keyword(token->name) : NULL;
    bool is_keyword = keyword && keyword->kind != KEYWORD_CONTEXTUAL;
    return text_printf(p->ctx, is_keyword ? "the keyword '%s'" : "'%s'", spelling);
}

static const struct Expectation *choose_expectation(const bool *is_expected)
{
    const struct Expectation *row = syntax_expectations;
    while (row + 1 < syntax_expectations + COUNT_OF(syntax_expectations) &&
           !(is_expected[row->symbol] && is_expected[row->second_symbol]))
        row++;
    return row;
}

static Diag *report_missing_semicolon(Parser *p, Span after, const Token *found)
{
    Span gap = {after.end, after.end};
    Diag *error = parser_error(p, gap, "expected ';', found %s", describe_token(p, found));
    diag_edit(p->ctx, error, gap, ";");
    return error;
}

/* Names the feature of C++ that the current token belongs to, or returns NULL. */
static const char *foreign_feature(const Parser *p, const struct Expectation *wanted)
{
    int symbol = p->input->symbol;
    if (symbol == TERM_NAMED_CAST)
        return "named casts; write '(type)value'";
    if (symbol == TERM_OTHER_OPERATOR)
        return "conversion, 'new' or 'delete' operators";
    if (symbol == TERM_ARROW && wanted->second_symbol == TERM_LEFT_BRACE)
        return "trailing return types";
    if (p->input->token.kind == TOKEN_ELLIPSIS)
        return "variadic functions or templates";
    if (p->input->place != PLACE_STRUCT)
        return NULL;
    if (wanted->symbol == TERM_CBUFFER && p->input->token.kind == TOKEN_TILDE)
        return "destructors";
    if (wanted->symbol == TERM_IDENTIFIER && symbol == TERM_LEFT_PAREN)
        return "constructors, and a method needs both a return type and a name";
    return NULL;
}

/* In `(flaot)x` the parentheses were taken for an operand. Returns the name in them, or NULL. */
static AstExpr *misspelt_cast_type(const Parser *p)
{
    const AstExpr *parens = p->input->last_parens;
    int symbol = p->input->symbol;
    if (!parens || parens->span.end != p->input->previous_span.end ||
        parens->left->kind != AST_NAME || (symbol != TERM_IDENTIFIER && symbol != TERM_LITERAL) ||
        starts_later_line(p->ctx, parens->span, p->input->token.span))
        return NULL;
    return parens->left;
}

static Diag *describe_unexpected_token(Parser *p, const struct Expectation *wanted)
{
    const Token *token = &p->input->token;
    if (p->input->symbol == TERM_RESERVED)
        return parser_error(p, token->span, "%N is a reserved word in HLSL", token->name);
    if (p->input->symbol == TERM_UNSUPPORTED)
        return diag_error(p->ctx, token->span, DIAG_NOT_SUPPORTED, "%N is not supported",
                          token->name);
    const char *feature = foreign_feature(p, wanted);
    if (feature)
        return parser_error(p, token->span, "HLSL has no %s", feature);
    AstExpr *type = misspelt_cast_type(p);
    if (type) {
        type->kind = AST_EXPR_ERROR; /* or sema would report the name again */
        return diag_error(p->ctx, type->name->span, DIAG_UNDECLARED, "unknown type name %N",
                          type->name->name);
    }
    if (wanted->symbol == TERM_SEMICOLON && wanted->second_symbol == TERM_SEMICOLON)
        return report_missing_semicolon(p, p->input->previous_span, token);
    Span span = token->span;
    if (wanted->symbol == TERM_IDENTIFIER &&
        starts_later_line(p->ctx, p->input->previous_span, span))
        span = (Span){p->input->previous_span.end, p->input->previous_span.end};
    return parser_error(p, span, "expected %s, found %s", wanted->phrase, describe_token(p, token));
}

/* Counts an error at the current token. Returns whether it may follow from an earlier one. */
static bool count_syntax_error(Parser *p)
{
    int symbol = p->input->symbol;
    uint32_t offset = p->input->token.span.begin;
    bool is_at_end =
        symbol == TERM_SEMICOLON || symbol == TERM_LEFT_BRACE || symbol == TERM_RIGHT_BRACE;
    uint32_t ends_passed = p->input->statement_ends - is_at_end;
    p->input->repeated_errors =
        offset == p->input->error_offset ? p->input->repeated_errors + 1 : 0;
    bool is_undecided = p->input->is_dependent && p->input->mentions_dependent_name;
    p->undecided_count += is_undecided;
    bool is_follow_up = is_undecided || p->input->repeated_errors ||
                        ends_passed < p->input->quiet_until ||
                        (p->is_cut_short && p->input->token.kind == TOKEN_END);
    p->input->error_offset = offset;
    p->input->quiet_until = ends_passed + 1;
    p->error_count++;
    return is_follow_up;
}

void report_unexpected_token(Parser *p, const bool *is_expected)
{
    p->input->last_error = count_syntax_error(p)
                               ? NULL
                               : describe_unexpected_token(p, choose_expectation(is_expected));
}

void report_expected(Parser *p, const char *phrase, const Token *found)
{
    if (!count_syntax_error(p))
        parser_error(p, p->input->token.span, "expected %s, found %s", phrase,
                     describe_token(p, found));
}

void parser_report_stray_brace(Parser *p, Span brace)
{
    if (!p->error_count)
        parser_error(p, brace, "this '}' has no '{' to close");
    p->error_count++;
}

void parser_report_unclosed_brace(Parser *p, Span brace)
{
    if (p->is_cut_short)
        return;
    p->is_cut_short = true;
    p->error_count++;
    Diag *error = parser_error(p, p->input->token.span, "expected '}', found the end of the file");
    diag_note(p->ctx, error, brace, "to match this '{'");
}

void supply_semicolon(Parser *p)
{
    Token semicolon = p->input->token;
    if (!p->is_cut_short)
        report_missing_semicolon(p, semicolon.span, parser_peek(p, 0));
    semicolon.kind = TOKEN_SEMICOLON;
    queue_put_back(&p->input->queue, semicolon);
}

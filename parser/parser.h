/* Tokens in, syntax out, one declaration or statement at a time. The caller checks each before it
 * asks for the next, so it can tell the parser what every earlier name means. */
#ifndef HLSLC_PARSER_PARSER_H
#define HLSLC_PARSER_PARSER_H

#include "parser/state.h"

/* The parser starts on the file's declarations. Set its `oracle` before asking for one. */
Parser *parser_open(Context *ctx, Preprocessor *pp);

/* These recover from each syntax error that they report, and return NULL at the end of the file or
 * of the braces. */
AstDecl *parse_declaration(Parser *p);
AstStmt *parse_statement(Parser *p);

/* Whether the parser has read no token past the declaration that it last returned. */
bool parser_is_between_declarations(const Parser *p);

/* Gives a parser that is between declarations the next token, which the caller has read for it. */
void parser_put_back(Parser *p, Token token);

/* For an AST_GROUP_END that ends no group, and for a group that is open at the end of the file. */
COLD void parser_report_stray_brace(Parser *p, Span brace);
COLD void parser_report_unclosed_brace(Parser *p, Span brace);

/* Turns to what stands between braces, until parser_leave_braces. This may interrupt the parsing of
 * something else, as when a question to the oracle instantiates a template. `input` is room for the
 * parser's own use. */
void parser_enter_braces(Parser *p, ParserInput *input, const Braces *braces, SyntaxPlace place);
void parser_leave_braces(Parser *p);

/* Syntax is short-lived, so that its memory is used again and again. */
typedef struct SyntaxMark {
    PoolMark nodes;
    uint32_t keep_count;
} SyntaxMark;

static inline SyntaxMark parser_mark(const Parser *p)
{
    return (SyntaxMark){pool_mark(&p->nodes), p->keep_count};
}

/* Frees the syntax and braces that were parsed since the mark, unless they are to be kept. */
void parser_free_syntax(Parser *p, SyntaxMark mark);

/* Makes all syntax and braces that exist now last as long as the compile. */
void parser_keep_syntax(Parser *p);

#endif

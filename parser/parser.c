/* Runs the grammar on one declaration or statement, in the file or between braces. */
#include "parser/parser.h"

#include "parser/automaton.h"
#include "parser/brackets.h"
#include "parser/build_decl.h"
#include "parser/classify.h"
#include "parser/errors.h"
#include "parser/grammar.h"

Parser *parser_open(Context *ctx, Preprocessor *pp)
{
    Parser *p = NEW(ctx, Parser);
    p->ctx = ctx;
    p->input = NEW(ctx, ParserInput);
    p->input->place = PLACE_FILE;
    queue_open(&p->input->queue, ctx, pp, NULL);
    return p;
}

void parser_enter_braces(Parser *p, ParserInput *input, const Braces *braces, SyntaxPlace place)
{
    context_check_stack(p->ctx, braces->span);
    memset(input, 0, offsetof(ParserInput, queue));
    input->outer = p->input;
    input->place = place;
    input->token = *braces;
    input->symbol = TERM_LEFT_BRACE;
    input->bracket_floor = p->brackets.count;
    input->first_pending_name = p->pending_names.count;
    queue_open(&input->queue, p->ctx, NULL, braces);
    p->input = input;
}

void parser_leave_braces(Parser *p)
{
    p->brackets.count = p->input->bracket_floor;
    p->input = p->input->outer;
}

bool parser_is_between_declarations(const Parser *p)
{
    return !p->input->has_lookahead && queue_is_empty(&p->input->queue);
}

void parser_put_back(Parser *p, Token token)
{
    assert(parser_is_between_declarations(p));
    queue_put_back(&p->input->queue, token);
}

/* Only checking is ever tentative, so the parser's own messages are never muted. */
static Muting begin_item(Parser *p)
{
    p->input->mentions_dependent_name = false;
    p->input->errors_before_item = p->error_count;
    return diag_mute(&p->ctx->diagnostics, MUTE_NOTHING);
}

static void end_item(Parser *p, Muting outer)
{
    diag_unmute(&p->ctx->diagnostics, outer);
    p->pending_names.count = p->input->first_pending_name;
    p->input->declared_in = NULL;
    p->input->last_parens = NULL;
    p->input->held_attributes = NULL;
    p->input->has_qualifier = false;
    p->input->follows_template_head = false;
}

/* No other declaration starts with a name and `(`, so the word need not be reserved. In a block it
 * is parsed as a call, which sema takes for an assertion if no function has the name. */
static NOINLINE void recognize_static_assert(Parser *p)
{
    ParserInput *input = p->input;
    if (name_is(input->value.word, "static_assert") &&
        parser_peek(p, 0)->kind == TOKEN_LEFT_PAREN) {
        input->symbol = TERM_STATIC_ASSERT;
        input->value.flags = AST_IS_CPP_ASSERTION;
    }
}

static AstDecl *next_declaration(Parser *p)
{
    ParserInput *input = p->input;
    int symbol = parser_lookahead(p, input);
    if (symbol == TERM_END || (symbol == TERM_RIGHT_BRACE && input->place != PLACE_FILE))
        return NULL;
    if (UNLIKELY(symbol == TERM_IDENTIFIER))
        recognize_static_assert(p);
    SyntaxValue result = {.decl = NULL};
    if (symbol == TERM_RIGHT_BRACE || symbol == TERM_SEMICOLON)
        input->has_lookahead = false;
    else
        result = parser_run_grammar(p, true);
    AstDeclKind kind = symbol == TERM_RIGHT_BRACE ? AST_GROUP_END : AST_DECL_EMPTY;
    return result.decl ? result.decl : ast_decl(p, kind, input->token.span, NULL);
}

AstDecl *parse_declaration(Parser *p)
{
    Muting outer = begin_item(p);
    AstDecl *decl = next_declaration(p);
    if (decl && p->error_count != p->input->errors_before_item)
        decl->flags |= AST_HAS_ERRORS;
    end_item(p, outer);
    return decl;
}

AstStmt *parse_statement(Parser *p)
{
    ParserInput *input = p->input;
    Muting outer = begin_item(p);
    SyntaxValue result = {.stmt = NULL};
    int symbol = parser_lookahead(p, input);
    if (symbol != TERM_RIGHT_BRACE && symbol != TERM_END)
        result = parser_run_grammar(p, false);
    else if (input->follows_label && input->token.kind != TOKEN_END)
        parser_error(p, input->token.span, "expected a statement after the label, found '}'");
    input->follows_label = result.stmt && result.stmt->kind == AST_CASE;
    end_item(p, outer);
    return result.stmt;
}

void parser_free_syntax(Parser *p, SyntaxMark mark)
{
    /* A literal in the lookahead has a node already. */
    if (mark.keep_count != p->keep_count || p->input->has_lookahead)
        return;
    pool_rewind(&p->nodes, mark.nodes);
    if (!p->input->outer)
        p->saved_tokens.count = 0;
}

void parser_keep_syntax(Parser *p)
{
    p->keep_count++;
    if (!p->saved_tokens.count)
        return;
    p->saved_tokens.items += p->saved_tokens.count;
    p->saved_tokens.capacity -= p->saved_tokens.count;
    p->saved_tokens.count = 0;
}

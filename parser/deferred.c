#include "parser/deferred.h"

#include "parser/brackets.h"
#include "parser/grammar.h"
#include "parser/scopes.h"

void defer_method_body(Parser *p, AstDecl *function)
{
    DeferredBody *body = NEW(p->ctx, DeferredBody);
    body->function = function;
    body->scope = p->scope;
    body->brace = p->input.token;
    body->tokens = queue_save_block(&p->input.queue);
    CHAIN_APPEND(p->deferred, body);
}

static void parse_deferred_body(Parser *p, const DeferredBody *body)
{
    p->input = (ParserInput){
        .queue = body->tokens, .token = body->brace, .bracket_floor = p->brackets.count};
    p->scope = body->scope;
    bracket_open(p, BRACKET_BRACE, p->scope);
    syntax_enter_function(p, body->function);
    queue_put_back(&p->input.queue, (Token){.kind = TOKEN_BODY_START, .span = body->brace.span});

    uint32_t earlier_errors = p->error_count;
    hlsl_yyparse(p, body->function);
    if (p->error_count != earlier_errors)
        body->function->flags |= AST_HAS_ERRORS;
    p->brackets.count = p->input.bracket_floor;
    queue_close(&p->input.queue);
}

void parse_deferred_bodies(Parser *p)
{
    const DeferredBody *body = p->deferred.first;
    if (!body)
        return;
    context_check_stack(p->ctx, body->brace.span);
    Parser outer = *p;
    CHAIN_CLEAR(p->deferred);
    for (; body; body = body->next)
        parse_deferred_body(p, body);
    p->input = outer.input;
    p->scope = outer.scope;
    p->closed_scope = outer.closed_scope;
    p->errors_before_declaration =
        outer.errors_before_declaration + p->error_count - outer.error_count;
}

/* Skips techniques, state blocks and annotations. */
#include "parser/effects.h"

#include "parser/errors.h"

static Diag *warn_of_effect(Parser *p, const char *construct)
{
    return diag_warning(p->ctx, p->input->token.span, DIAG_EFFECTS_SYNTAX,
                        "this %s is Effects syntax, and is ignored", construct);
}

/* Returns false, and reports it, if the file ends where `wanted` is still to come. */
static bool skip_effect_token(Parser *p, const char *wanted, Span start)
{
    const Token *token = parser_peek(p, 0);
    if (token->kind == TOKEN_END) {
        Diag *error = diag_error(p->ctx, token->span, DIAG_SYNTAX,
                                 "expected '%s', found the end of the file", wanted);
        diag_note(p->ctx, error, start, "the ignored text starts here");
        return false;
    }
    queue_take(&p->input->queue, &p->input->token);
    return true;
}

/* Skips through the `}` that closes `depth` open braces, or else the next to open. */
static void skip_effect_braces(Parser *p, uint32_t depth)
{
    Span start = p->input->token.span;
    while (skip_effect_token(p, depth ? "}" : "{", start)) {
        if (p->input->token.kind == TOKEN_LEFT_BRACE)
            depth++;
        else if (p->input->token.kind == TOKEN_RIGHT_BRACE && depth-- <= 1)
            return;
    }
}

void skip_effect_technique(Parser *p)
{
    warn_of_effect(p, "technique");
    skip_effect_braces(p, 0);
}

void skip_effect_sampler_state(Parser *p)
{
    warn_of_effect(p, "sampler state");
    skip_effect_braces(p, 0);
}

void skip_effect_state_block(Parser *p)
{
    Diag *warning = warn_of_effect(p, "state block");
    diag_note(p->ctx, warning, p->input->token.span, "an initializer needs '=' before its braces");
    p->brackets.count--;
    skip_effect_braces(p, 1);
}

void skip_effect_annotations(Parser *p)
{
    TokenKind first = parser_peek(p, 0)->kind;
    TokenKind second = parser_peek(p, 1)->kind;
    if (first != TOKEN_GREATER &&
        (first != TOKEN_IDENTIFIER || (second != TOKEN_IDENTIFIER && second != TOKEN_LESS))) {
        report_expected(p, "';'", &p->input->token);
        return;
    }
    warn_of_effect(p, "annotation");
    Span start = p->input->token.span;
    for (bool between_entries = true; skip_effect_token(p, ">", start);) {
        if (between_entries && p->input->token.kind == TOKEN_GREATER)
            return;
        between_entries = p->input->token.kind == TOKEN_SEMICOLON;
    }
}

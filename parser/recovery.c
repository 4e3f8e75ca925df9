/* Skips tokens after a syntax error. */
#include "parser/recovery.h"

#include "parser/classify.h"
#include "parser/grammar.h"
#include "parser/lookahead.h"

enum {
    /* Each open construct may fail once or twice at the same token. More means no progress. */
    RECOVERY_ATTEMPTS = 4 * LIMIT_NESTING,
    RECOVERY_SEARCH_TOKENS = 4096,
};

static void drop_lookahead(Parser *p)
{
    p->input->symbol = parser_next_symbol(p);
}

void recover_in_place(Parser *p)
{
    assert(p->input->has_lookahead);
    if (p->input->repeated_errors < RECOVERY_ATTEMPTS)
        return;
    if (p->input->symbol == TERM_END)
        diag_fatal(p->ctx, p->input->token.span, DIAG_SYNTAX,
                   "the file ends in the middle of a construct");
    drop_lookahead(p);
}

static bool may_start_statement(int symbol)
{
    return symbol == TERM_LEFT_BRACKET || symbol == TERM_LEFT_BRACE || symbol == TERM_QUALIFIER ||
           (symbol >= TERM_IDENTIFIER && symbol <= TERM_WHILE);
}

/* Skips through the next `;` or balanced block, or up to the `}` of the enclosing one. */
static void skip_rest_of_statement(Parser *p)
{
    for (uint32_t depth = 0;; drop_lookahead(p)) {
        int symbol = p->input->symbol;
        if (symbol == TERM_END || (symbol == TERM_RIGHT_BRACE && depth == 0))
            return;
        depth += symbol == TERM_LEFT_BRACE;
        depth -= symbol == TERM_RIGHT_BRACE;
        if (depth == 0 && (symbol == TERM_SEMICOLON || symbol == TERM_RIGHT_BRACE)) {
            p->input->has_lookahead = false;
            return;
        }
    }
}

void recover_statement(Parser *p)
{
    recover_in_place(p);
    p->input->prefix_depth = 0;
    if (may_start_statement(p->input->symbol) &&
        p->input->token.span.begin != p->input->resume_offset &&
        starts_later_line(p->ctx, p->input->previous_span, p->input->token.span)) {
        p->input->resume_offset = p->input->token.span.begin;
        /* If nothing but the `;` was missing, the next statement starts afresh. */
        if (p->input->last_error && p->input->last_error->edits.count)
            p->input->quiet_until = 0;
    } else {
        skip_rest_of_statement(p);
    }
}

/* Takes the bracket at `span` off the stack, if it is still there. */
static void abandon_bracket(Parser *p, Span span)
{
    for (uint32_t i = p->brackets.count; i-- > p->input->bracket_floor;) {
        Bracket *bracket = &p->brackets.items[i];
        if (bracket->span.begin == span.begin) {
            memmove(bracket, bracket + 1, (--p->brackets.count - i) * sizeof *bracket);
            return;
        }
    }
}

/* Returns how many tokens after the current one lead through `partner`, or 0 if the statement
 * does not have it. */
static uint32_t distance_through_partner(Parser *p, TokenKind partner)
{
    TokenKind kind = p->input->token.kind;
    for (uint32_t depth = 0, distance = 0; distance < RECOVERY_SEARCH_TOKENS; distance++) {
        bool is_brace = kind == TOKEN_LEFT_BRACE || kind == TOKEN_RIGHT_BRACE;
        if (kind == TOKEN_SEMICOLON || kind == TOKEN_END ||
            (is_brace && partner != TOKEN_RIGHT_BRACE))
            break;
        if (kind == partner && depth == 0)
            return distance;
        if (kind == TOKEN_LEFT_PAREN || kind == TOKEN_LEFT_BRACKET || kind == TOKEN_LEFT_BRACE)
            depth++;
        else if (depth && (kind == TOKEN_RIGHT_PAREN || kind == TOKEN_RIGHT_BRACKET || is_brace))
            depth--;
        kind = parser_peek(p, distance)->kind;
    }
    return 0;
}

static char opening_partner(TokenKind partner)
{
    switch (partner) {
    case TOKEN_RIGHT_PAREN: return '(';
    case TOKEN_RIGHT_BRACKET: return '[';
    case TOKEN_RIGHT_BRACE: return '{';
    default: return '<';
    }
}

void recover_bracket(Parser *p, Span opening, TokenKind partner)
{
    recover_in_place(p);
    if (p->input->token.kind == partner ||
        (partner == TOKEN_RIGHT_BRACE && p->input->symbol == TERM_RIGHT_BRACE)) {
        p->input->has_lookahead = false;
        return;
    }
    uint32_t distance = partner == TOKEN_GREATER ? 0 : distance_through_partner(p, partner);
    abandon_bracket(p, opening);
    if (!distance) {
        diag_note(p->ctx, p->input->last_error, opening, "to match this '%c'",
                  opening_partner(partner));
        p->input->last_error = NULL;
        return;
    }
    abandon_bracket(p, p->input->token.span);
    p->input->token = *parser_peek(p, distance - 1);
    p->input->symbol = TERM_RIGHT_PAREN;
    queue_skip(&p->input->queue, distance);
    p->input->has_lookahead = false;
}

/* The brackets that are open. They say whether `>` closes a template. */
#ifndef HLSLC_PARSER_BRACKETS_H
#define HLSLC_PARSER_BRACKETS_H

#include "parser/state.h"

COLD NORETURN void parser_nesting_exceeded(Parser *p);

/* Opens a bracket at the current token. */
static inline void bracket_open(Parser *p, BracketKind kind)
{
    if (UNLIKELY(p->brackets.count - p->input->bracket_floor >= LIMIT_NESTING))
        parser_nesting_exceeded(p);
    ARRAY_PUSH(p->ctx, &p->brackets,
               (Bracket){kind, p->input->token.span, p->input->pending_uses_before_path});
}

/* The bracket `depth` levels out from the innermost; outside all of them, as if in braces. */
static inline BracketKind bracket_kind_at(const Parser *p, uint32_t depth)
{
    uint32_t count = p->brackets.count;
    return count > p->input->bracket_floor + depth ? p->brackets.items[count - 1 - depth].kind
                                                   : BRACKET_BRACE;
}

/* Closes the innermost bracket of this kind within the current braces, and all inside it. */
static inline void bracket_close(Parser *p, BracketKind kind)
{
    for (uint32_t depth = 0; bracket_kind_at(p, depth) != BRACKET_BRACE; depth++) {
        if (bracket_kind_at(p, depth) == kind) {
            p->brackets.count -= depth + 1;
            return;
        }
    }
}

/* Closes all that is open within the current braces. */
static inline void bracket_close_to_brace(Parser *p)
{
    while (bracket_kind_at(p, 0) != BRACKET_BRACE)
        p->brackets.count--;
}

#endif

/* The layer between preprocessor and grammar: it tells keywords, types, qualifiers and plain
 * names apart, and a template's angle brackets from the operators that are spelt the same. */
#ifndef HLSLC_PARSER_CLASSIFY_H
#define HLSLC_PARSER_CLASSIFY_H

#include "parser/state.h"

/* Makes the next token the lookahead, and returns its terminal, for the caller to store in
 * `symbol`. At the end of the file it adds the `}` of each open list. */
int parser_next_symbol(Parser *p);

/* Returns the terminal that the grammar has yet to shift. `input` is the parser's own. */
static inline int parser_lookahead(Parser *p, ParserInput *input)
{
    return input->has_lookahead ? input->symbol : (input->symbol = parser_next_symbol(p));
}

/* Takes a member that was read as MEMBER_BEFORE_LESS, and settles what the `<` after it is. */
void classify_less_after_member(Parser *p, const AstExpr *object, const AstName *member);

/* Takes the `{` that was read last, and skips through its partner. */
const Braces *parser_skip_braces(Parser *p);

#endif

/* The layer between preprocessor and grammar: it tells keywords, types, qualifiers and plain
 * names apart, and a template's angle brackets from the operators that are spelt the same. */
#ifndef HLSLC_PARSER_CLASSIFY_H
#define HLSLC_PARSER_CLASSIFY_H

#include "parser/state.h"

/* Returns the next terminal. At the end of the file it adds the `}` of each open list. */
int parser_next_symbol(SyntaxValue *value, Span *span, Parser *p);

/* Takes a member that was read as MEMBER_BEFORE_LESS, and settles what the `<` after it is. */
void classify_less_after_member(Parser *p, const AstExpr *object, const AstName *member);

/* Takes the `{` that was read last, and skips through its partner. */
const Braces *parser_skip_braces(Parser *p);

#endif

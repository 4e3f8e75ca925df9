/* The layer between preprocessor and grammar: it tells keywords, types, qualifiers and plain
 * names apart, and a template's angle brackets from the operators that are spelt the same. */
#ifndef HLSLC_PARSER_CLASSIFY_H
#define HLSLC_PARSER_CLASSIFY_H

#include "parser/state.h"

/* Returns the next terminal. Braces come balanced: it drops a stray `}` and adds missing ones. */
int parser_next_symbol(SyntaxValue *value, Span *span, Parser *p);

#endif

/* Tokens in, syntax tree out. */
#ifndef HLSLC_PARSER_PARSER_H
#define HLSLC_PARSER_PARSER_H

#include "base/pool.h"
#include "lexer/preprocessor.h"
#include "parser/syntax.h"

/* Returns the file's declarations, recovering from each syntax error that it reports.
 * The tree lies in `nodes`. */
AstDecl *parse_unit(Context *ctx, Preprocessor *pp, Pool *nodes);

#endif

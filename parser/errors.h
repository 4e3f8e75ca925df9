/* The wording and placing of syntax errors. */
#ifndef HLSLC_PARSER_ERRORS_H
#define HLSLC_PARSER_ERRORS_H

#include "parser/state.h"

/* For a mistake that the grammar parses its way past. */
COLD Diag *parser_error(Parser *p, Span span, const char *format, ...);

/* `is_expected` says of each terminal whether it could have come instead of the current one. */
COLD void report_unexpected_token(Parser *p, const bool *is_expected);

/* For a token that the grammar took, but should not have. */
COLD void report_expected(Parser *p, const char *phrase, const Token *found);

/* Supplies the `;` that should follow the current token, the `}` of a struct or enum. */
COLD void supply_semicolon(Parser *p);

#endif

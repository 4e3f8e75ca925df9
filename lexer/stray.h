/* Messages about characters that belong to no token, by name where they are hard to see. */
#ifndef HLSLC_LEXER_STRAY_H
#define HLSLC_LEXER_STRAY_H

#include "lexer/scanner.h"

/* Reports a TOKEN_OTHER. Returns true after making it the token that was meant. */
COLD bool stray_report(Context *ctx, Token *token);

/* Warns of a space that is not ASCII. */
COLD void stray_report_space(const Scanner *scanner, const char *begin, const char *end);

#endif

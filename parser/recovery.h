/* Finds the place where parsing can go on after a syntax error. */
#ifndef HLSLC_PARSER_RECOVERY_H
#define HLSLC_PARSER_RECOVERY_H

#include "parser/state.h"

/* Moves on to the next statement or declaration. */
COLD void recover_statement(Parser *p);

/* Moves past the partner of the bracket at `opening`, or acts as if it had just been read. */
COLD void recover_bracket(Parser *p, Span opening, TokenKind partner);

/* Skips nothing, unless the parser keeps failing at this token. */
COLD void recover_in_place(Parser *p);

#endif

/* A method may use members declared below it, so its body is parsed after the outermost struct. */
#ifndef HLSLC_PARSER_DEFERRED_H
#define HLSLC_PARSER_DEFERRED_H

#include "parser/state.h"

/* Called just after the body's `{`. The grammar then sees an empty body. */
void defer_method_body(Parser *p, AstDecl *function);

void parse_deferred_bodies(Parser *p);

#endif

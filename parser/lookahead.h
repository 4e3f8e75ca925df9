/* Questions about the tokens ahead, where one token and the scopes do not settle the meaning. */
#ifndef HLSLC_PARSER_LOOKAHEAD_H
#define HLSLC_PARSER_LOOKAHEAD_H

#include "parser/state.h"

/* The next token is `<`, and `name` before it is not known as a template. */
bool ahead_are_template_arguments(Parser *p, Name *name, bool is_member);

/* Whether a contextual keyword such as `sample` is followed by what a modifier would be. */
bool ahead_is_modified_type(Parser *p);

/* After a struct's or enum's `}`: whether what follows cannot be its declarators. */
bool ahead_is_next_declaration(Parser *p);

/* Whether `token` lies on a later line than the end of `before`. Slow. */
bool starts_later_line(Context *ctx, Span before, Span token);

#endif

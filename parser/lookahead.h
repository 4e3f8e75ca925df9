/* Questions about the tokens ahead, where one token and its look-up do not settle the meaning. */
#ifndef HLSLC_PARSER_LOOKAHEAD_H
#define HLSLC_PARSER_LOOKAHEAD_H

#include "parser/state.h"

/* For these three, the next token is `<`. */

/* Whether a type follows, as it would as a template argument and could not in a comparison. */
bool ahead_is_type_argument(Parser *p);

/* Whether `::` follows the matching `>`, as in `object.Base<T>::member`. */
bool ahead_is_template_qualifier(Parser *p);

/* Whether a declaration follows, as in `float length <string help = "";>;`. */
bool ahead_are_effect_annotations(Parser *p);

/* Whether a contextual keyword such as `sample` is followed by what a modifier would be. */
bool ahead_is_modified_type(Parser *p);

/* After a struct's or enum's `}`: whether what follows cannot be its declarators. */
bool ahead_is_next_declaration(Parser *p);

/* Whether `token` lies on a later line than the end of `before`. Slow. */
bool starts_later_line(Context *ctx, Span before, Span token);

#endif

/* A rough reading of HLSL, for text that the compiler has not seen or tells nothing of. */
#ifndef HLSLC_TOOLS_LSP_LEXING_H
#define HLSLC_TOOLS_LSP_LEXING_H

#include <stdbool.h>
#include <stddef.h>

/* A name, a number or one sign, within a text that ends in NUL. It is empty at the text's end. */
typedef struct Lexeme {
    const char *text;
    size_t length;
} Lexeme;

/* The first one from `text` on. Blanks, comments and strings are passed over. */
Lexeme lexeme_at(const char *text);

static inline Lexeme lexeme_after(Lexeme lexeme)
{
    return lexeme_at(lexeme.text + lexeme.length);
}

bool lexeme_is(Lexeme lexeme, const char *text);
bool lexeme_is_name(Lexeme lexeme);

/* The start of the line that `at` lies in. */
const char *line_start(const char *text, const char *at);

/* The line break or NUL that ends the directive which starts at `hash`. */
const char *directive_end(const char *hash);

/* Steps on from the lexeme for as long as the next starts before `end`. */
Lexeme last_lexeme_before(Lexeme lexeme, const char *end);

/* The quote or `<` before the path of an #include that starts at `hash`, or else NULL. */
const char *include_opener(const char *hash);

#endif

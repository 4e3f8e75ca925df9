/* The C preprocessor: source text in, expanded tokens out. */
#ifndef HLSLC_LEXER_PREPROCESSOR_H
#define HLSLC_LEXER_PREPROCESSOR_H

#include "base/source.h"
#include "base/text.h"
#include "lexer/token.h"

typedef struct Preprocessor Preprocessor;

Preprocessor *preprocessor_new(Context *ctx);

void preprocessor_open(Preprocessor *pp, SourceFile *main_file);

/* Fills the tokens from `first` to at most `last`, and returns the one that it ends with. No other
 * is a brace or a TOKEN_END. That comes at the end of the source, and from then on. */
Token *preprocessor_next_run(Preprocessor *pp, Token *first, Token *last);

static inline void preprocessor_next(Preprocessor *pp, Token *token)
{
    preprocessor_next_run(pp, token, token);
}

/* Runs to the end and appends the tokens as source text, for -P. */
void preprocessor_print(Preprocessor *pp, Text *output);

#endif

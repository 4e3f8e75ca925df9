/* The C preprocessor: source text in, expanded tokens out. */
#ifndef HLSLC_LEXER_PREPROCESSOR_H
#define HLSLC_LEXER_PREPROCESSOR_H

#include "base/source.h"
#include "base/text.h"
#include "lexer/token.h"

typedef struct Preprocessor Preprocessor;

Preprocessor *preprocessor_new(Context *ctx);

void preprocessor_open(Preprocessor *pp, SourceFile *main_file);

/* Gives TOKEN_END at the end, and from then on. */
void preprocessor_next(Preprocessor *pp, Token *token);

/* Whether matrices declared now are row-major, by `#pragma pack_matrix` or else by the flags. */
bool preprocessor_packs_rows(const Preprocessor *pp);

/* Runs to the end and appends the tokens as source text, for -P. */
void preprocessor_print(Preprocessor *pp, Text *output);

#endif

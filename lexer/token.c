/* The spellings of tokens. */
#include "lexer/token.h"

#include "base/context.h"

const char *token_spelling(Context *ctx, const Token *token)
{
    static const char punctuator_spellings[TOKEN_KIND_COUNT][4] = {
#define X(kind, spelling) [TOKEN_##kind] = spelling,
        PUNCTUATORS(X)
#undef X
    };
    if (token->kind == TOKEN_IDENTIFIER)
        return token->name->text;
    if (token->kind == TOKEN_END || token->kind > TOKEN_OTHER)
        return punctuator_spellings[token->kind];
    return arena_copy_text(ctx, token->text, token->length);
}

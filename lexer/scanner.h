/* Cuts text into preprocessing tokens. */
#ifndef HLSLC_LEXER_SCANNER_H
#define HLSLC_LEXER_SCANNER_H

#include "base/context.h"
#include "lexer/token.h"

typedef enum TokenFlag {
    TOKEN_FLAG_SPACE = 1, /* follows white space or a comment */
    TOKEN_FLAG_LINE_START = 2,
    TOKEN_FLAG_NO_EXPAND = 4, /* names a macro that was being expanded when the token was read */
    /* Only in macro bodies, which keep their # and ## operators as flags. */
    TOKEN_FLAG_PARAMETER = 8, /* `length` is the parameter's index */
    TOKEN_FLAG_STRINGIFY = 16,
    TOKEN_FLAG_PASTE_NEXT = 32,

    TOKEN_FLAGS_SPACING = TOKEN_FLAG_SPACE | TOKEN_FLAG_LINE_START,
} TokenFlag;

typedef struct Scanner {
    Context *ctx;
    const char *cursor;
    const char *text, *end;
    const char *first_token;
    uint32_t begin; /* the offset of text[0]; 0 for text made up here, where nothing is reported */
    bool in_directive; /* the end of the line then gives TOKEN_END, again and again */
} Scanner;

Scanner scanner_on_file(Context *ctx, const SourceFile *file);

/* Pads the text, which tokens then point into. */
Scanner scanner_on_text(Context *ctx, Text *text);

/* Fills the tokens from `first` to at most `last`, and returns the one that it ends with. It also
 * ends with a brace, and with any token that the preprocessor must see: a `#`, a stray character,
 * the end, a macro's name, or a name without this stamp. All but identifiers get their `text`. */
Token *scanner_next_run(Scanner *scanner, Token *first, Token *last, uint32_t read_stamp);

static inline void scanner_next(Scanner *scanner, Token *token)
{
    scanner_next_run(scanner, token, token, 0);
}

/* Scans "name" or <name> as a string in which a backslash is no escape, if one comes next. */
bool scanner_header_name(Scanner *scanner, Token *token);

/* Steps over one space that is not ASCII, if there is one. */
const char *scanner_skip_wide_space(const char *start);

static inline Span scanner_span(const Scanner *scanner, const char *begin, const char *end)
{
    return (Span){scanner->begin + (uint32_t)(begin - scanner->text),
                  scanner->begin + (uint32_t)(end - scanner->text)};
}

/* The token's `length` bytes. */
static inline const char *token_bytes(const Token *token)
{
    return token->kind == TOKEN_IDENTIFIER ? token->name->text : token->text;
}

#endif

/* Tokens as the preprocessor hands them on. Keywords are still identifiers here. */
#ifndef HLSLC_LEXER_TOKEN_H
#define HLSLC_LEXER_TOKEN_H

#include "base/name.h"

/* clang-format off */
#define PUNCTUATORS(X) \
    X(LEFT_PAREN, "(")   X(RIGHT_PAREN, ")")   X(LEFT_BRACKET, "[") X(RIGHT_BRACKET, "]") \
    X(LEFT_BRACE, "{")   X(RIGHT_BRACE, "}")   X(DOT, ".")          X(COMMA, ",") \
    X(SEMICOLON, ";")    X(COLON, ":")         X(SCOPE, "::")       X(QUESTION, "?") \
    X(PLUS, "+")         X(MINUS, "-")         X(STAR, "*")         X(SLASH, "/") \
    X(PERCENT, "%")      X(AMPERSAND, "&")     X(PIPE, "|")         X(CARET, "^") \
    X(TILDE, "~")        X(BANG, "!")          X(SHIFT_LEFT, "<<")  X(SHIFT_RIGHT, ">>") \
    X(LESS, "<")         X(GREATER, ">")       X(LESS_EQUAL, "<=")  X(GREATER_EQUAL, ">=") \
    X(EQUAL, "==")       X(NOT_EQUAL, "!=")    X(AND, "&&")         X(OR, "||") \
    X(INCREMENT, "++")   X(DECREMENT, "--")    X(ASSIGN, "=")       X(ARROW, "->") \
    X(PLUS_ASSIGN, "+=") X(MINUS_ASSIGN, "-=") X(STAR_ASSIGN, "*=") X(SLASH_ASSIGN, "/=") \
    X(PERCENT_ASSIGN, "%=")     X(AMPERSAND_ASSIGN, "&=")    X(PIPE_ASSIGN, "|=") \
    X(CARET_ASSIGN, "^=")       X(SHIFT_LEFT_ASSIGN, "<<=")  X(SHIFT_RIGHT_ASSIGN, ">>=") \
    X(ELLIPSIS, "...")   X(HASH, "#")          X(PASTE, "##")
/* clang-format on */

typedef enum TokenKind {
    TOKEN_END,
    TOKEN_IDENTIFIER,
    TOKEN_NUMBER, /* `1.xxx` and `0.5.xx` arrive as a number, a dot and an identifier */
    TOKEN_CHARACTER,
    TOKEN_STRING,
    TOKEN_OTHER, /* a stray character: reported by the preprocessor and never handed on */
#define X(kind, spelling) TOKEN_##kind,
    PUNCTUATORS(X)
#undef X
        TOKEN_KIND_COUNT
} TokenKind;

typedef struct Token {
    uint8_t kind;    /* TokenKind */
    uint8_t flags;   /* the preprocessor's own */
    bool packs_rows; /* matrices declared here are row-major, by a pragma or else by the flags */
    uint32_t length; /* of `text` */
    Span span;
    union {
        Name *name;       /* an identifier */
        const char *text; /* a literal as spelt, not NUL-terminated; lasts as long as names */
    };
} Token;

/* The text of any token, NUL-terminated. */
const char *token_spelling(Context *ctx, const Token *token);

#endif

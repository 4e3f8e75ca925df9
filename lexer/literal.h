/* The values of literal tokens. */
#ifndef HLSLC_LEXER_LITERAL_H
#define HLSLC_LEXER_LITERAL_H

#include "lexer/token.h"

typedef enum NumberKind {
    NUMBER_INTEGER,       /* no suffix; also a character literal */
    NUMBER_UNSIGNED,      /* u */
    NUMBER_LONG,          /* l */
    NUMBER_UNSIGNED_LONG, /* ul */
    NUMBER_LONG_LONG,     /* ll */
    NUMBER_UNSIGNED_LONG_LONG,
    NUMBER_REAL,   /* no suffix */
    NUMBER_HALF,   /* h */
    NUMBER_FLOAT,  /* f; also no suffix in HLSL 202x */
    NUMBER_DOUBLE, /* l */
} NumberKind;

typedef struct Number {
    uint8_t kind; /* NumberKind */
    bool is_decimal;
    union {
        uint64_t integer;
        double real; /* correctly rounded: to float for NUMBER_FLOAT, otherwise to double */
    };
} Number;

/* Takes a number or character token. Reports a malformed one and returns 0 for it. */
Number literal_number(Context *ctx, const Token *token);

/* Returns a string token's bytes with escapes resolved, NUL-terminated. */
const char *literal_string(Context *ctx, const Token *token);

/* Resolves only \" and \\, so that a Windows path survives with single or doubled backslashes. */
const char *literal_unquote(Context *ctx, const Token *token);

#endif

/* Describes a character that belongs to no token. */
#include "lexer/stray.h"

typedef struct Lookalike {
    uint16_t code_point;
    char meant[4];
    char name[44];
} Lookalike;

static const Lookalike lookalikes[] = {
    {0x00A0, " ", "no-break space"},
    {0x00AD, "", "soft hyphen"},
    {0x00B4, "'", "acute accent"},
    {0x00D7, "*", "multiplication sign"},
    {0x00F7, "/", "division sign"},
    {0x2002, " ", "en space"},
    {0x2003, " ", "em space"},
    {0x2009, " ", "thin space"},
    {0x200B, "", "zero-width space"},
    {0x2010, "-", "typographic hyphen"},
    {0x2013, "-", "en dash"},
    {0x2014, "-", "em dash"},
    {0x2018, "'", "curly quote (left single quotation mark)"},
    {0x2019, "'", "curly quote (right single quotation mark)"},
    {0x201C, "\"", "curly quote (left double quotation mark)"},
    {0x201D, "\"", "curly quote (right double quotation mark)"},
    {0x2026, "...", "ellipsis"},
    {0x202F, " ", "narrow no-break space"},
    {0x2212, "-", "minus sign"},
    {0x2217, "*", "asterisk operator"},
    {0x2264, "<=", "less-than-or-equal sign"},
    {0x2265, ">=", "greater-than-or-equal sign"},
    {0x3000, " ", "ideographic space"},
    {0xFEFF, "", "byte-order mark"},
    {0xFF08, "(", "full-width left parenthesis"},
    {0xFF09, ")", "full-width right parenthesis"},
    {0xFF0C, ",", "full-width comma"},
    {0xFF1A, ":", "full-width colon"},
    {0xFF1B, ";", "full-width semicolon"},
};

/* The same characters as a file saved in Windows-1252 has them. */
static uint32_t windows_1252_code_point(uint8_t byte)
{
    static const uint16_t from_0x91[] = {0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014};
    return byte >= 0x91 && byte <= 0x97 ? from_0x91[byte - 0x91] : byte;
}

typedef struct Stray {
    const char *description;
    const Lookalike *lookalike;
    uint32_t length;
} Stray;

static Stray describe_stray(Context *ctx, const char *begin, const char *end)
{
    uint32_t code_point;
    uint32_t length = utf8_decode(begin, end, &code_point);
    if (!length)
        code_point = windows_1252_code_point((uint8_t)*begin);
    for (size_t i = 0; i < COUNT_OF(lookalikes); i++) {
        if (lookalikes[i].code_point == code_point)
            return (Stray){text_printf(ctx, "%s U+%04X", lookalikes[i].name, code_point),
                           &lookalikes[i], max_u32(length, 1)};
    }
    if (!length)
        return (Stray){text_printf(ctx, "byte 0x%02X, which is not UTF-8,", (uint8_t)*begin), NULL,
                       1};
    if (code_point > ' ' && code_point < 0x7F)
        return (Stray){text_printf(ctx, "character '%c'", *begin), NULL, 1};
    return (Stray){text_printf(ctx, "character U+%04X", code_point), NULL, length};
}

static void make_placeholder_literal(Token *token, char quote)
{
    token->kind = quote == '"' ? TOKEN_STRING : TOKEN_CHARACTER;
    token->text = quote == '"' ? "\"?\"" : "'?'";
    token->length = 3;
}

bool stray_report(Context *ctx, Token *token)
{
    char first = token->text[0];
    if (first == '"' || first == '\'') {
        diag_error(ctx, token->span, DIAG_BAD_LITERAL, "missing closing %c on this line", first);
        make_placeholder_literal(token, first);
        return true;
    }
    Stray stray = describe_stray(ctx, token->text, token->text + token->length);
    Diag *diag = diag_error(ctx, token->span, DIAG_BAD_CHARACTER, "unexpected %s in the code",
                            stray.description);
    if (!stray.lookalike || !stray.lookalike->meant[0])
        return false;
    bool is_quotation = token->length > stray.length;
    diag_suggest(ctx, diag, is_quotation ? NO_SPAN : token->span, stray.lookalike->meant);
    if (is_quotation) {
        make_placeholder_literal(token, stray.lookalike->meant[0]);
        return true;
    }
    /* Going on with the operator that was meant spares a syntax error. */
    Text meant = {0};
    text_append_string(ctx, &meant, stray.lookalike->meant);
    Scanner scanner = scanner_on_text(ctx, &meant);
    Span span = token->span;
    scanner_next(&scanner, token);
    token->span = span;
    return token->kind > TOKEN_OTHER;
}

void stray_report_space(const Scanner *scanner, const char *begin, const char *end)
{
    if (!scanner->begin)
        return;
    Context *ctx = scanner->ctx;
    Span span = scanner_span(scanner, begin, end);
    Diag *diag = diag_warning(ctx, span, DIAG_UNICODE_WHITESPACE, "treating %s as a plain space",
                              describe_stray(ctx, begin, end).description);
    diag_edit(ctx, diag, span, " ");
}

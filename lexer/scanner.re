/* The rules that cut text into preprocessing tokens. */
#include "lexer/scanner.h"

#include "lexer/stray.h"
#include "lexer/trivia.h"

Scanner scanner_on_file(Context *ctx, const SourceFile *file)
{
    Scanner scanner = {ctx, file->text, file->text, file->text + file->size, NULL, file->begin, false};
    scanner.cursor = scanner.first_token = trivia_skip(&scanner);
    return scanner;
}

Scanner scanner_on_text(Context *ctx, Text *text)
{
    ARRAY_RESERVE(ctx, text, TEXT_PADDING);
    memset(text->items + text->count, 0, TEXT_PADDING);
    return (Scanner){ctx, text->items, text->items, text->items + text->count, NULL, 0, true};
}

/* Steps over `count` bytes that are not part of a splice. */
static const char *skip_unspliced(const char *cursor, size_t count)
{
    while (count--)
        cursor = trivia_skip_splices(cursor) + 1;
    return cursor;
}

/* Scans a token that a splice may run through, from a copy without splices. The copy doubles
 * until it holds the token and the few bytes that decide where the token ends. */
static COLD NOINLINE void scan_spliced_token(Scanner *scanner, const char *start, Token *token)
{
    enum { LOOKAHEAD = 8 };
    uint8_t flags = token->flags;
    Text copy = {0};
    const char *cursor = start;
    for (uint32_t size = 2 * LOOKAHEAD;; size *= 2) {
        ARRAY_RESERVE(scanner->ctx, &copy, size - copy.count + TEXT_PADDING);
        while (copy.count < size && cursor < scanner->end && !is_newline_byte(*cursor)) {
            copy.items[copy.count++] = *cursor;
            cursor = trivia_skip_splices(cursor + 1);
        }
        Scanner on_copy = scanner_on_text(scanner->ctx, &copy);
        scanner_next(&on_copy, token);
        if (copy.count < size || token->length + LOOKAHEAD <= size)
            break;
    }
    scanner->cursor = skip_unspliced(start, token->length);
    token->span = scanner_span(scanner, start, scanner->cursor);
    token->flags = flags;
}

/* A number takes letters, digits, the sign of an exponent and one period, unless the period starts
 * a swizzle, as in `1.xxx`. */
static const char *skip_number(const char *start)
{
    bool is_hex = start[0] == '0' && (start[1] | 0x20) == 'x';
    bool has_period = false;
    for (const char *cursor = start;; cursor++) {
        char c = *cursor;
        if (is_digit_byte(c) || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || c == '_')
            continue;
        if (c == '.' && !has_period && cursor[1] != 'x' && cursor[1] != 'r')
            has_period = true;
        else if (!((c == '+' || c == '-') && (cursor[-1] | 0x20) == (is_hex ? 'p' : 'e')) &&
                 !(c == '#' && has_period && cursor[1] == 'I'))
            return cursor;
    }
}

#define FOUND(token_kind) kind = TOKEN_##token_kind; break

void scanner_next(Scanner *scanner, Token *token)
{
    const uint8_t *cursor = (const uint8_t *)scanner->cursor, *marker;
    const char *start;
    uint8_t kind, flags = 0;
    for (;;) {
        start = (const char *)cursor;
        /*!re2c
        re2c:define:YYCTYPE = uint8_t;
        re2c:define:YYCURSOR = cursor;
        re2c:define:YYMARKER = marker;
        re2c:yyfill:enable = 0;

        blank   = [ \t\v\f];
        newline = "\r\n" | [\r\n];
        splice  = "\\" blank* newline;
        in_line = [^\r\n\x00];

        // UTF-8, roughly sorted into letters, spaces and the rest.
        tail        = [\x80-\xBF];
        wide        = [\xC2-\xDF] tail | [\xE0-\xEF] tail{2} | [\xF0-\xF4] tail{3};
        wide_letter = "\xC2\xB5" | "\xC3" (tail \ [\x97\xB7]) | [\xC4-\xDF] tail
                    | [\xE0\xE1\xE4-\xEC] tail{2} | "\xE3" [\x81-\xBF] tail | "\xED" [\x80-\x9F] tail;
        wide_space  = "\xC2"? "\xA0" | "\xE2\x80" [\x80-\x8B\xAF] | "\xE3\x80\x80" | "\xEF\xBB\xBF";
        curly_quote = "\xE2\x80" [\x9C\x9D] | [\x93\x94];
        letter      = [a-zA-Z_$] | wide_letter;

        blank+ { flags |= TOKEN_FLAG_SPACE; continue; }
        splice { continue; }
        [\r\n] {
            if (scanner->in_directive) {
                cursor--;
                FOUND(END);
            }
            while (*cursor == ' ' || *cursor == '\t' || *cursor == '\n')
                cursor++;
            flags = TOKEN_FLAGS_SPACING;
            continue;
        }
        wide_space {
            stray_report_space(scanner, start, (const char *)cursor);
            flags |= TOKEN_FLAG_SPACE;
            continue;
        }
        "/" splice* "/" {
            cursor = (const uint8_t *)trivia_line_end(scanner, (const char *)cursor);
            continue;
        }
        "/" splice* "*" {
            cursor = (const uint8_t *)trivia_block_comment_end(scanner, (const char *)cursor);
            if (!cursor) {
                trivia_report_open_comment(scanner, start);
                cursor = (const uint8_t *)scanner->end;
            }
            flags |= TOKEN_FLAG_SPACE;
            continue;
        }
        "\x00" {
            if (start == scanner->end) {
                cursor--;
                FOUND(END);
            }
            /* Some tools save the terminator too. */
            if ((const char *)cursor == scanner->end)
                continue;
            FOUND(OTHER);
        }

        letter (letter | [0-9])* { FOUND(IDENTIFIER); }
        "."? [0-9] { cursor = (const uint8_t *)skip_number(start); FOUND(NUMBER); }
        ["] (in_line \ ["\\] | "\\" in_line)* ["] { FOUND(STRING); }
        ['] (in_line \ ['\\] | "\\" in_line)* ['] { FOUND(CHARACTER); }
        ["'] | ".." splice {
            if (scanner->begin) {
                token->flags = flags;
                scan_spliced_token(scanner, start, token);
                return;
            }
            cursor = (const uint8_t *)scanner->end;
            FOUND(OTHER);
        }

        "#" {
            if (start == scanner->first_token)
                flags |= TOKEN_FLAG_LINE_START;
            FOUND(HASH);
        }
        "("   { FOUND(LEFT_PAREN); }
        ")"   { FOUND(RIGHT_PAREN); }
        "["   { FOUND(LEFT_BRACKET); }
        "]"   { FOUND(RIGHT_BRACKET); }
        "{"   { FOUND(LEFT_BRACE); }
        "}"   { FOUND(RIGHT_BRACE); }
        "."   { FOUND(DOT); }
        ","   { FOUND(COMMA); }
        ";"   { FOUND(SEMICOLON); }
        ":"   { FOUND(COLON); }
        "::"  { FOUND(SCOPE); }
        "?"   { FOUND(QUESTION); }
        "+"   { FOUND(PLUS); }
        "-"   { FOUND(MINUS); }
        "*"   { FOUND(STAR); }
        "/"   { FOUND(SLASH); }
        "%"   { FOUND(PERCENT); }
        "&"   { FOUND(AMPERSAND); }
        "|"   { FOUND(PIPE); }
        "^"   { FOUND(CARET); }
        "~"   { FOUND(TILDE); }
        "!"   { FOUND(BANG); }
        "<<"  { FOUND(SHIFT_LEFT); }
        ">>"  { FOUND(SHIFT_RIGHT); }
        "<"   { FOUND(LESS); }
        ">"   { FOUND(GREATER); }
        "<="  { FOUND(LESS_EQUAL); }
        ">="  { FOUND(GREATER_EQUAL); }
        "=="  { FOUND(EQUAL); }
        "!="  { FOUND(NOT_EQUAL); }
        "&&"  { FOUND(AND); }
        "||"  { FOUND(OR); }
        "++"  { FOUND(INCREMENT); }
        "--"  { FOUND(DECREMENT); }
        "="   { FOUND(ASSIGN); }
        "->"  { FOUND(ARROW); }
        "+="  { FOUND(PLUS_ASSIGN); }
        "-="  { FOUND(MINUS_ASSIGN); }
        "*="  { FOUND(STAR_ASSIGN); }
        "/="  { FOUND(SLASH_ASSIGN); }
        "%="  { FOUND(PERCENT_ASSIGN); }
        "&="  { FOUND(AMPERSAND_ASSIGN); }
        "|="  { FOUND(PIPE_ASSIGN); }
        "^="  { FOUND(CARET_ASSIGN); }
        "<<=" { FOUND(SHIFT_LEFT_ASSIGN); }
        ">>=" { FOUND(SHIFT_RIGHT_ASSIGN); }
        "..." { FOUND(ELLIPSIS); }
        "##"  { FOUND(PASTE); }

        curly_quote (in_line \ ["\x80-\xFF])* (curly_quote | ["]) | wide { FOUND(OTHER); }
        * { FOUND(OTHER); }
        */
    }
    const char *end = (const char *)cursor;
    token->flags = flags;
    if (UNLIKELY(*end == '\\') && scanner->begin && trivia_skip_splices(end) != end) {
        scan_spliced_token(scanner, start, token);
        return;
    }
    scanner->cursor = end;
    token->kind = kind;
    token->length = (uint32_t)(end - start);
    token->span = scanner_span(scanner, start, end);
    if (kind == TOKEN_IDENTIFIER)
        token->name = name_intern(scanner->ctx, start, token->length);
    else
        token->text = start;
}

bool scanner_header_name(Scanner *scanner, Token *token)
{
    const char *start = trivia_skip(scanner);
    if (*start != '"' && *start != '<')
        return false;
    size_t length = 1 + strcspn(start + 1, *start == '"' ? "\"\r\n" : ">\r\n");
    if (!start[length] || is_newline_byte(start[length]))
        return false;
    scanner->cursor = start + length + 1;
    *token = (Token){.kind = TOKEN_STRING, .length = (uint32_t)length + 1, .text = start};
    token->span = scanner_span(scanner, start, scanner->cursor);
    return true;
}

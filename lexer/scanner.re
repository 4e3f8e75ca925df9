/* The rules that cut text into preprocessing tokens. */
#include "lexer/scanner.h"

#include "base/name_search.h"
#include "lexer/byte_vector.h"
#include "lexer/stray.h"
#include "lexer/trivia.h"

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
*/

Scanner scanner_on_file(Context *ctx, const SourceFile *file)
{
    const char *text = file->text;
    Scanner scanner = {ctx, text, text, text + file->size, NULL, file->begin, false};
    scanner.cursor = scanner.first_token = trivia_skip(&scanner);
    return scanner;
}

Scanner scanner_on_text(Context *ctx, Text *text)
{
    ARRAY_RESERVE(ctx, text, TEXT_PADDING);
    memset(text->items + text->count, 0, TEXT_PADDING);
    return (Scanner){ctx, text->items, text->items, text->items + text->count, NULL, 0, true};
}

const char *scanner_skip_wide_space(const char *start)
{
    const uint8_t *cursor = (const uint8_t *)start, *marker;
    /*!re2c
    wide_space { return (const char *)cursor; }
    * { return start; }
    */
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
    if (token->kind != TOKEN_IDENTIFIER)
        token->text = name_intern(scanner->ctx, token->text, token->length)->text;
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

static NOINLINE const uint8_t *skip_any_letters(const uint8_t *cursor)
{
    const uint8_t *marker;
    /*!re2c
    (letter | [0-9])+ { return cursor; }
    * { return cursor - 1; }
    */
}

/* Names vary in length, so a loop over their bytes would mispredict its exit each time. */
static inline const uint8_t *skip_identifier_rest(const uint8_t *cursor)
{
#if HAVE_BYTE_VECTORS
    for (;; cursor += sizeof(__m128i)) {
        __m128i bytes = byte_vector_load(cursor);
        __m128i letters = byte_vector_in_range(_mm_or_si128(bytes, _mm_set1_epi8(0x20)), 'a', 'z');
        __m128i others = _mm_or_si128(byte_vector_in_range(bytes, '0', '9'), byte_vector_equal(bytes, '_'));
        unsigned stops = byte_vector_mask(_mm_or_si128(letters, others)) ^ 0xFFFF;
        if (stops) {
            cursor += __builtin_ctz(stops);
            break;
        }
    }
    if (!UNLIKELY(*cursor >= 0x80 || *cursor == '$'))
        return cursor;
#endif
    return skip_any_letters(cursor);
}

#define SCANNED(token_kind) kind = TOKEN_##token_kind; break
#define SCANNED_LAST(token_kind) last = token; SCANNED(token_kind)

Token *scanner_next_run(Scanner *scanner, Token *token, Token *last, uint32_t read_stamp)
{
    const uint8_t *cursor = (const uint8_t *)scanner->cursor, *marker;
    const char *start;
    uint8_t kind, flags;
next_token:
    /* Stepping over one space without a branch spares most tokens a second dispatch. */
    flags = *cursor == ' ' ? TOKEN_FLAG_SPACE : 0;
    cursor += *cursor == ' ';
    for (;;) {
        start = (const char *)cursor;
        /*!re2c
        blank+ { flags |= TOKEN_FLAG_SPACE; continue; }
        splice { continue; }
        newline {
            if (scanner->in_directive) {
                cursor = (const uint8_t *)start;
                SCANNED_LAST(END);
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
        [\x00\x1A] {
            if (start == scanner->end) {
                cursor--;
                SCANNED_LAST(END);
            }
            /* Some tools end a file with a NUL, and `copy a + b` with a Ctrl-Z. */
            if ((const char *)cursor == scanner->end)
                continue;
            SCANNED_LAST(OTHER);
        }

        letter { cursor = skip_identifier_rest(cursor); SCANNED(IDENTIFIER); }
        "."? [0-9] { cursor = (const uint8_t *)skip_number(start); SCANNED(NUMBER); }
        ["] (in_line \ ["\\] | "\\" in_line)* ["] { SCANNED(STRING); }
        ['] (in_line \ ['\\] | "\\" in_line)* ['] { SCANNED(CHARACTER); }
        ["'] | ".." splice {
            if (scanner->begin) {
                token->flags = flags;
                scan_spliced_token(scanner, start, token);
                return token;
            }
            cursor = (const uint8_t *)scanner->end;
            SCANNED_LAST(OTHER);
        }

        "#" {
            if (start == scanner->first_token)
                flags |= TOKEN_FLAG_LINE_START;
            SCANNED_LAST(HASH);
        }
        "("   { SCANNED(LEFT_PAREN); }
        ")"   { SCANNED(RIGHT_PAREN); }
        "["   { SCANNED(LEFT_BRACKET); }
        "]"   { SCANNED(RIGHT_BRACKET); }
        "{"   { SCANNED_LAST(LEFT_BRACE); }
        "}"   { SCANNED_LAST(RIGHT_BRACE); }
        "."   { SCANNED(DOT); }
        ","   { SCANNED(COMMA); }
        ";"   { SCANNED(SEMICOLON); }
        ":"   { SCANNED(COLON); }
        "::"  { SCANNED(SCOPE); }
        "?"   { SCANNED(QUESTION); }
        "+"   { SCANNED(PLUS); }
        "-"   { SCANNED(MINUS); }
        "*"   { SCANNED(STAR); }
        "/"   { SCANNED(SLASH); }
        "%"   { SCANNED(PERCENT); }
        "&"   { SCANNED(AMPERSAND); }
        "|"   { SCANNED(PIPE); }
        "^"   { SCANNED(CARET); }
        "~"   { SCANNED(TILDE); }
        "!"   { SCANNED(BANG); }
        "<<"  { SCANNED(SHIFT_LEFT); }
        ">>"  { SCANNED(SHIFT_RIGHT); }
        "<"   { SCANNED(LESS); }
        ">"   { SCANNED(GREATER); }
        "<="  { SCANNED(LESS_EQUAL); }
        ">="  { SCANNED(GREATER_EQUAL); }
        "=="  { SCANNED(EQUAL); }
        "!="  { SCANNED(NOT_EQUAL); }
        "&&"  { SCANNED(AND); }
        "||"  { SCANNED(OR); }
        "++"  { SCANNED(INCREMENT); }
        "--"  { SCANNED(DECREMENT); }
        "="   { SCANNED(ASSIGN); }
        "->"  { SCANNED(ARROW); }
        "+="  { SCANNED(PLUS_ASSIGN); }
        "-="  { SCANNED(MINUS_ASSIGN); }
        "*="  { SCANNED(STAR_ASSIGN); }
        "/="  { SCANNED(SLASH_ASSIGN); }
        "%="  { SCANNED(PERCENT_ASSIGN); }
        "&="  { SCANNED(AMPERSAND_ASSIGN); }
        "|="  { SCANNED(PIPE_ASSIGN); }
        "^="  { SCANNED(CARET_ASSIGN); }
        "<<=" { SCANNED(SHIFT_LEFT_ASSIGN); }
        ">>=" { SCANNED(SHIFT_RIGHT_ASSIGN); }
        "..." { SCANNED(ELLIPSIS); }
        "##"  { SCANNED(PASTE); }

        curly_quote (in_line \ ["\x80-\xFF])* (curly_quote | ["]) | wide { SCANNED_LAST(OTHER); }
        * { SCANNED_LAST(OTHER); }
        */
    }
    const char *end = (const char *)cursor;
    token->flags = flags;
    if (UNLIKELY(*end == '\\') && scanner->begin && kind != TOKEN_OTHER &&
        trivia_skip_splices(end) != end) {
        scan_spliced_token(scanner, start, token);
        return token;
    }
    token->kind = kind;
    token->length = (uint32_t)(end - start);
    token->span = scanner_span(scanner, start, end);
    token->text = start;
    if (kind == TOKEN_IDENTIFIER) {
        Name *name = token->name = name_intern_padded(scanner->ctx, start, token->length);
        if (name->macro || name->read_stamp != read_stamp)
            last = token;
    }
    if (token != last) {
        token++;
        goto next_token;
    }
    scanner->cursor = end;
    return token;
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

/* Fast searches through text that gives no tokens: comments, line splices and skipped groups. */
#ifndef HLSLC_LEXER_TRIVIA_H
#define HLSLC_LEXER_TRIVIA_H

#include "lexer/scanner.h"

static inline bool is_blank_byte(char c)
{
    return c == ' ' || c == '\t' || c == '\v' || c == '\f';
}

static inline bool is_newline_byte(char c)
{
    return c == '\n' || c == '\r';
}

static inline bool is_digit_byte(char c)
{
    return c >= '0' && c <= '9';
}

/* Steps over any line splices: a backslash, perhaps blanks, and a line end. */
const char *trivia_skip_splices(const char *cursor);

/* Returns the next line end that is not spliced, or the end of the text. */
const char *trivia_line_end(const Scanner *scanner, const char *cursor);

/* Takes the text after the opening. Returns NULL if the comment is never closed. */
const char *trivia_block_comment_end(const Scanner *scanner, const char *cursor);

COLD void trivia_report_open_comment(const Scanner *scanner, const char *opening);

/* Returns where the next token starts, or the line ends in a directive, or the text ends. */
const char *trivia_skip(const Scanner *scanner);

/* From inside a line, returns the next '#' that starts a line, or the end of the text. */
const char *trivia_find_directive(const Scanner *scanner);

#endif

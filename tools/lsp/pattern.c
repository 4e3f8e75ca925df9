/* Matches a text against `*`, `?`, bracket expressions and escaped characters. */
#include "tools/lsp/pattern.h"

#include <ctype.h>
#include <string.h>

static const struct {
    const char *spelling;
    int (*has)(int);
} classes[] = {
    {"[:alnum:]", isalnum}, {"[:alpha:]", isalpha}, {"[:blank:]", isblank},
    {"[:cntrl:]", iscntrl}, {"[:digit:]", isdigit}, {"[:graph:]", isgraph},
    {"[:lower:]", islower}, {"[:print:]", isprint}, {"[:punct:]", ispunct},
    {"[:space:]", isspace}, {"[:upper:]", isupper}, {"[:xdigit:]", isxdigit},
};

/* A backslash makes the character after it stand for itself. */
static unsigned char take_character(const char **pattern)
{
    *pattern += (*pattern)[0] == '\\' && (*pattern)[1];
    return (unsigned char)*(*pattern)++;
}

/* Moves past one class, range or character within brackets, and tells whether it holds `c`. */
static bool take_bracket_item(const char **pattern, unsigned char c)
{
    for (size_t i = 0; i < sizeof classes / sizeof *classes; i++) {
        size_t length = strlen(classes[i].spelling);
        if (strncmp(*pattern, classes[i].spelling, length) == 0) {
            *pattern += length;
            return classes[i].has(c);
        }
    }
    unsigned char first = take_character(pattern), last = first;
    if ((*pattern)[0] == '-' && (*pattern)[1] && (*pattern)[1] != ']') {
        ++*pattern;
        last = take_character(pattern);
    }
    return first <= c && c <= last;
}

/* Moves past a part that stands for one character, and tells whether `c` is such a character. */
static bool take_part(const char **pattern, unsigned char c)
{
    if (**pattern == '[' && (*pattern)[1]) {
        const char *item = *pattern + 1;
        bool is_negated = *item == '!' || *item == '^', is_listed = false;
        item += is_negated;
        for (const char *first = item; *item && (*item != ']' || item == first);)
            is_listed |= take_bracket_item(&item, c);
        /* A bracket that is never closed is an ordinary character. */
        if (*item) {
            *pattern = item + 1;
            return is_listed != is_negated;
        }
    }
    bool is_wildcard = **pattern == '?';
    return take_character(pattern) == c || is_wildcard;
}

/* After a mismatch only the latest `*` takes more text, so the time is at most quadratic. */
bool pattern_matches(const char *pattern, const char *text)
{
    const char *after_star = NULL, *star_end = NULL;
    while (*text) {
        if (*pattern == '*') {
            after_star = ++pattern;
            star_end = text;
        } else if (*pattern && take_part(&pattern, (unsigned char)*text)) {
            text++;
        } else if (after_star) {
            pattern = after_star;
            text = ++star_end;
        } else {
            return false;
        }
    }
    return !pattern[strspn(pattern, "*")];
}

/* Matches a test's patterns against text. */
#include "test/runner/patterns.h"

#include <string.h>

static bool splits_word(const char *line, const char *at)
{
    return at > line && is_word_character(at[-1]) && is_word_character(*at);
}

static bool matches_at(const char *pattern, const char *line, const char *at)
{
    while (*pattern) {
        if (after_prefix(pattern, "...")) {
            pattern += strlen("...");
            if (!*pattern)
                return true;
            /* With nothing between them, the spaces on both sides of the dots are one space. */
            if (at > line && at[-1] == ' ')
                at -= *pattern == ' ';
            while (!matches_at(pattern, line, at)) {
                if (!*at++)
                    return false;
            }
            return true;
        }
        if (*pattern == ' ' && skip_spaces(at) != at) {
            pattern = skip_spaces(pattern);
            at = skip_spaces(at);
        } else if (*pattern++ != *at++) {
            return false;
        }
    }
    return !splits_word(line, at);
}

static bool matches(const char *pattern, const char *line)
{
    for (const char *at = line; *at; at++) {
        if (!splits_word(line, at) && matches_at(pattern, line, at))
            return true;
    }
    return false;
}

/* The first line from `start` on that matches, or the number of lines. */
static size_t find_line(Strings lines, size_t start, const char *pattern)
{
    while (start < lines.count && !matches(pattern, lines.items[start]))
        start++;
    return start;
}

static void check_count(const Directive *directive, Strings lines)
{
    size_t digits = strcspn(directive->text, " ");
    uint32_t expected = parse_count(copy_text(directive->text, digits)), found = 0;
    const char *pattern = skip_spaces(directive->text + digits);
    for (size_t i = 0; i < lines.count; i++)
        found += matches(pattern, lines.items[i]);
    if (found != expected)
        fail("line %u: expected %u of '%s', found %u", directive->line, expected, pattern, found);
}

static bool is_pattern(const Directive *directive)
{
    return directive->kind >= DIRECTIVE_CHECK && directive->kind <= DIRECTIVE_CHECK_COUNT;
}

bool has_patterns(Directives directives)
{
    for (size_t i = 0; i < directives.count; i++) {
        if (is_pattern(&directives.items[i]))
            return true;
    }
    return false;
}

void check_patterns(Directives directives, const char *text)
{
    Strings lines = split(text, "\n");
    size_t after_last_match = 0;
    for (size_t i = 0; i < directives.count; i++) {
        const Directive *directive = &directives.items[i];
        if (!is_pattern(directive))
            continue;
        if (directive->kind == DIRECTIVE_CHECK_COUNT) {
            check_count(directive, lines);
            continue;
        }
        size_t start = directive->kind == DIRECTIVE_CHECK_NEXT ? after_last_match : 0;
        size_t found = find_line(lines, start, directive->text);
        if (directive->kind == DIRECTIVE_CHECK_NOT) {
            if (found < lines.count)
                fail("line %u: did not expect '%s'", directive->line,
                     skip_spaces(lines.items[found]));
        } else if (found == lines.count) {
            fail("line %u: no %sline matches '%s'", directive->line, start ? "later " : "",
                 directive->text);
        } else {
            after_last_match = found + 1;
        }
    }
}

/* Reads the directives in a test's comments. */
#include "test/runner/directive.h"

#include <stdlib.h>
#include <string.h>

static const char *const keywords[DIRECTIVE_KIND_COUNT] = {
    [DIRECTIVE_ARGS] = "args",
    [DIRECTIVE_ERROR] = "error",
    [DIRECTIVE_WARNING] = "warning",
    [DIRECTIVE_NOTE] = "note",
    [DIRECTIVE_FIX] = "fix",
    [DIRECTIVE_CHECK] = "check",
    [DIRECTIVE_CHECK_NEXT] = "check-next",
    [DIRECTIVE_CHECK_NOT] = "check-not",
    [DIRECTIVE_CHECK_COUNT] = "check-count",
    [DIRECTIVE_DATA] = "data",
    [DIRECTIVE_EXPECT] = "expect",
    [DIRECTIVE_DISPATCH] = "dispatch",
    [DIRECTIVE_DRAW] = "draw",
    [DIRECTIVE_RECORD] = "record",
    [DIRECTIVE_INSTANCE] = "instance",
    [DIRECTIVE_TRIANGLES] = "triangles",
    [DIRECTIVE_BOXES] = "boxes",
};

const char *directive_keyword(DirectiveKind kind)
{
    return keywords[kind];
}

/* Moves `*text` past what comes before the first of `stops`, and returns a copy of that. */
static const char *take_until(const char **text, const char *stops)
{
    size_t length = strcspn(*text, stops);
    *text += length;
    return copy_text(*text - length, length);
}

static const char *trim(const char *begin, const char *end)
{
    while (begin < end && strchr(" \t", *begin))
        begin++;
    while (end > begin && strchr(" \t\r", end[-1]))
        end--;
    return copy_text(begin, (size_t)(end - begin));
}

/* Reads a comment up to its colon. Returns what follows, or NULL if it is an ordinary comment. */
static const char *parse_head(const char *comment, Directive *directive)
{
    const char *rest = skip_spaces(comment + strlen("//"));
    const char *keyword = take_until(&rest, " (:");
    directive->kind = 0;
    while (!equal(keyword, keywords[directive->kind])) {
        if (++directive->kind == DIRECTIVE_KIND_COUNT)
            return NULL;
    }
    directive->label = "";
    if (*rest == '(') {
        rest++;
        directive->label = take_until(&rest, ")");
        rest += *rest == ')';
    }
    rest = skip_spaces(rest);
    directive->subject = take_until(&rest, " :");
    return *rest == ':' ? rest + 1 : NULL;
}

/* Finds the next directive in a line. Returns where its comment opens, or where the line ends. */
static const char *next_directive(const char *line, Directive *directive)
{
    const char *comment = line;
    for (; (comment = strstr(comment, "//")); comment++) {
        if ((directive->text = parse_head(comment, directive)))
            return comment;
    }
    directive->text = NULL;
    return line + strlen(line);
}

static void parse_line(const char *line, Directive *place, Directives *directives)
{
    const char *comment = strstr(line, "//");
    place->code = trim(line, comment ? comment : line + strlen(line));
    if (*place->code)
        place->code_line = place->line;
    next_directive(line, place);
    while (place->text) {
        Directive directive = *place;
        directive.text = trim(directive.text, next_directive(directive.text, place));
        APPEND(*directives, directive);
    }
}

static bool labels_a_run(Directives directives, const char *label)
{
    for (size_t i = 0; i < directives.count; i++) {
        if (directives.items[i].kind == DIRECTIVE_ARGS && equal(directives.items[i].label, label))
            return true;
    }
    return false;
}

Directives parse_directives(const char *source, size_t size)
{
    Directives directives = {0};
    Directive place = {0};
    for (size_t begin = 0, end; begin < size; begin = end + 1) {
        const char *newline = memchr(source + begin, '\n', size - begin);
        end = newline ? (size_t)(newline - source) : size;
        place.line++;
        parse_line(copy_text(source + begin, end - begin), &place, &directives);
    }
    for (size_t i = 0; i < directives.count; i++) {
        const Directive *directive = &directives.items[i];
        if (*directive->label && !labels_a_run(directives, directive->label))
            fail("line %u: no args line has the label '%s'", directive->line, directive->label);
    }
    return directives;
}

Directives directives_for_run(Directives all, const char *label)
{
    Directives chosen = {0};
    for (size_t i = 0; i < all.count; i++) {
        if (!*all.items[i].label || equal(all.items[i].label, label))
            APPEND(chosen, all.items[i]);
    }
    return chosen;
}

const Directive *find_directive(Directives directives, DirectiveKind kind)
{
    for (size_t i = 0; i < directives.count; i++) {
        if (directives.items[i].kind == kind)
            return &directives.items[i];
    }
    return NULL;
}

bool take_index(const char **code, uint32_t *index)
{
    if (**code != '[')
        return false;
    char *end;
    unsigned long value = strtoul(*code + 1, &end, 10);
    if (end == *code + 1 || *end != ']')
        return false;
    *index = (uint32_t)value;
    *code = end + 1;
    return true;
}

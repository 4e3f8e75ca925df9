/* Hides from clang-format what C++ lacks, behind text that it knows and that is about as wide:
 *
 *     float2 uv : UV          float2 uv_____, a longer name
 *     void f() : SV_Target    void f() ___________, a word after the parameters, like `override`
 *     [unroll]                a block comment, which keeps its line if it has one of its own
 *     cbuffer B { ... }       struct B { ... };
 *
 * A directive stays in view, as branches of #if matter to it, but is masked against changes. */
#include "tools/lsp/disguise.h"

#include <string.h>

#include "tools/lsp/lexing.h"

typedef struct Disguiser {
    Disguise disguise;
    const char *source;
    const char *copied;         /* the end of the source that the disguise has so far */
    Lexeme previous;            /* outside directives and attributes */
    size_t awaited_colons;      /* by `?`, `case`, `default` and a struct's head */
    size_t depth, buffer_depth; /* of braces: here, and inside the open cbuffer or else 0 */
} Disguiser;

static const char *end_of(Lexeme lexeme)
{
    return lexeme.text + lexeme.length;
}

static const char *skip_blanks(const char *text)
{
    return text + strspn(text, " \t\r\n");
}

/* Copies the source up to `begin`. What is appended until finish_mask stands for the mask. */
static Mask start_mask(Disguiser *d, const char *begin, const char *end)
{
    buffer_append(&d->disguise.text, d->copied, (size_t)(begin - d->copied));
    d->copied = end;
    return (Mask){.begin = (size_t)(begin - d->source),
                  .end = (size_t)(end - d->source),
                  .disguised_begin = d->disguise.text.size};
}

static void finish_mask(Disguiser *d, Mask mask)
{
    mask.disguised_end = d->disguise.text.size;
    buffer_append(&d->disguise.masks, &mask, sizeof mask);
}

static void replace(Disguiser *d, const char *begin, const char *end, const char *text,
                    size_t length)
{
    Mask mask = start_mask(d, begin, end);
    buffer_append(&d->disguise.text, text, length);
    finish_mask(d, mask);
}

/* Appends underscores for the first line of the text, and `more` besides. */
static void append_filler(Disguiser *d, const char *begin, const char *end, int more)
{
    for (; begin < end && !strchr("\r\n", *begin); begin++)
        more++;
    for (; more > 0; more--)
        buffer_append(&d->disguise.text, "_", 1);
}

/* The lexeme that closes a bracket, or an empty one if a statement or directive comes first. */
static Lexeme find_closer(Lexeme opener)
{
    enum { MOST_LEXEMES = 256 };
    Lexeme at = opener;
    for (int count = 0, depth = 0; count < MOST_LEXEMES && !strchr("#{};", *at.text); count++) {
        depth += (strchr("([", *at.text) != NULL) - (strchr(")]", *at.text) != NULL);
        if (!depth)
            return at;
        at = lexeme_after(at);
    }
    return (Lexeme){at.text, 0};
}

/* Each of the next three returns the last lexeme that it has dealt with. */

static Lexeme mask_directive(Disguiser *d, Lexeme hash)
{
    const char *end = directive_end(hash.text);
    Lexeme last = last_lexeme_before(hash, end);
    end = end > end_of(last) ? end : end_of(last);
    replace(d, hash.text, end, hash.text, (size_t)(end - hash.text));
    return last;
}

/* Brackets are an attribute where a statement starts, and wherever a name follows them. */
static Lexeme mask_attribute(Disguiser *d, Lexeme opener)
{
    enum { MOST_IN_A_ROW = 16 };
    Lexeme closer = find_closer(opener), next = lexeme_after(closer);
    for (int i = 0; i < MOST_IN_A_ROW && *next.text == '[' && find_closer(next).length; i++)
        next = lexeme_after(find_closer(next));
    bool starts_statement = !d->previous.length || strchr("{};", *d->previous.text);
    if (!closer.length || !(starts_statement || lexeme_is_name(next))) {
        d->previous = opener;
        return opener;
    }
    Mask mask = start_mask(d, opener.text, end_of(closer));
    buffer_append_string(&d->disguise.text, "/*");
    append_filler(d, opener.text, end_of(closer), -(int)strlen("/**/"));
    buffer_append_string(&d->disguise.text, "*/");
    finish_mask(d, mask);
    return closer;
}

static Lexeme mask_semantic(Disguiser *d, Lexeme colon)
{
    Lexeme name = lexeme_after(colon), last = name;
    if (!lexeme_is_name(name) || skip_blanks(end_of(colon)) != name.text)
        return colon;
    if (*lexeme_after(name).text == '(' && find_closer(lexeme_after(name)).length)
        last = find_closer(lexeme_after(name));
    bool joins_name = lexeme_is_name(d->previous) && skip_blanks(end_of(d->previous)) == colon.text;
    Mask mask = start_mask(d, joins_name ? end_of(d->previous) : colon.text, end_of(last));
    mask.joins_name = joins_name;
    mask.colon = (size_t)(colon.text - d->source);
    mask.name = (size_t)(name.text - d->source);
    append_filler(d, name.text, end_of(last), (int)strlen(joins_name ? " : " : ": "));
    finish_mask(d, mask);
    return last;
}

static bool awaits_colon(Lexeme lexeme)
{
    static const char words[][12] = {"?",     "case",      "default", "struct",
                                     "class", "interface", "enum"};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
        if (lexeme_is(lexeme, words[i]))
            return true;
    }
    return false;
}

static void follow_braces(Disguiser *d, Lexeme lexeme)
{
    if (*lexeme.text == '}' && d->depth && d->depth-- == d->buffer_depth) {
        d->buffer_depth = 0;
        if (*lexeme_after(lexeme).text != ';')
            replace(d, lexeme.text, end_of(lexeme), "};", 2);
    }
    d->depth += *lexeme.text == '{';
    d->awaited_colons = 0;
}

static Lexeme disguise_lexeme(Disguiser *d, Lexeme lexeme)
{
    if (*lexeme.text == '#')
        return mask_directive(d, lexeme);
    if (*lexeme.text == '[')
        return mask_attribute(d, lexeme);
    if (lexeme.text[0] == ':' && lexeme.text[1] == ':') {
        lexeme.length++;
    } else if (*lexeme.text == ':' && d->awaited_colons) {
        d->awaited_colons--;
    } else if (*lexeme.text == ':') {
        lexeme = mask_semantic(d, lexeme);
    } else if (strchr("{};", *lexeme.text)) {
        follow_braces(d, lexeme);
    } else if (lexeme_is(lexeme, "cbuffer") || lexeme_is(lexeme, "tbuffer")) {
        replace(d, lexeme.text, end_of(lexeme), "struct", strlen("struct"));
        d->buffer_depth = d->depth + 1;
    } else {
        d->awaited_colons += awaits_colon(lexeme);
    }
    d->previous = lexeme;
    return lexeme;
}

Disguise disguise_source(const char *source)
{
    Disguiser d = {.source = source, .copied = source, .previous = {source, 0}};
    for (Lexeme lexeme = lexeme_at(source); lexeme.length; lexeme = lexeme_after(lexeme))
        lexeme = disguise_lexeme(&d, lexeme);
    buffer_append_string(&d.disguise.text, d.copied);
    return d.disguise;
}

void disguise_free(Disguise *disguise)
{
    buffer_free(&disguise->text);
    buffer_free(&disguise->masks);
}

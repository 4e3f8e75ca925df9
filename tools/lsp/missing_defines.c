/* Recognises the errors that come from a macro which the build defines and the settings lack. */
#include <ctype.h>

#include "tools/lsp/lexing.h"
#include "tools/lsp/server.h"

enum { MOST_NAMES_SOUGHT = 16 };

static bool looks_like_macro(Lexeme name)
{
    for (size_t i = 0; i < name.length; i++) {
        if (islower((unsigned char)name.text[i]))
            return false;
    }
    return name.length > 2 && isupper((unsigned char)*name.text);
}

/* The macro that the directive before `at` tests, if that is all it does; or else an empty lexeme.
 * With `is_negated` the directive must ask that the macro be missing. */
static Lexeme tested_macro(const char *text, const char *at, bool is_negated)
{
    const Lexeme none = {"", 0};
    at = line_start(text, at);
    while (at > text && isspace((unsigned char)at[-1]))
        at--;
    Lexeme word = lexeme_at(line_start(text, at));
    if (!lexeme_is(word, "#"))
        return none;
    word = lexeme_after(word);
    bool has_not = lexeme_is(word, "ifndef");
    if (!has_not && !lexeme_is(word, "ifdef") && !lexeme_is(word, "if") && !lexeme_is(word, "elif"))
        return none;
    Lexeme macro = none;
    while ((word = lexeme_after(word)).length && word.text < at) {
        if (lexeme_is(word, "!"))
            has_not = !has_not;
        else if (lexeme_is(word, "(") || lexeme_is(word, ")") || lexeme_is(word, "defined"))
            continue;
        else if (macro.length || !looks_like_macro(word))
            return none;
        else
            macro = word;
    }
    return has_not == is_negated ? macro : none;
}

/* Whether the text seems to declare the name outside any braces, or to define it as a macro. */
static bool declares(const char *text, const char *end, const char *name)
{
    int depth = 0;
    Lexeme before = {"", 0};
    for (Lexeme at = lexeme_at(text); at.length && at.text < end;
         before = at, at = lexeme_after(at)) {
        depth += (*at.text == '{' || *at.text == '(') - (*at.text == '}' || *at.text == ')');
        if (!depth && lexeme_is(at, name) && !lexeme_is(before, "return") &&
            (lexeme_is_name(before) || lexeme_is(before, ">")))
            return true;
    }
    return false;
}

static json_t *define_flag(Lexeme macro, const char *value)
{
    return macro.length ? json_sprintf("-D%.*s%s", (int)macro.length, macro.text, value)
                        : json_null();
}

/* Returns the flag that would make a condition of one macro true. If that macro expands to an
 * expression with a name left in it, it is that name which the build defines. */
static json_t *flag_of_guard(const Unit *unit, const char *file, Lexeme guard)
{
    size_t offset = (size_t)(guard.text - hlslc_analysis_text(unit->analysis, file, NULL));
    const hlslc_item *macro = *hlslc_ask(unit->analysis, HLSLC_ASK_SYMBOL, file, offset);
    Lexeme name = lexeme_at(macro ? macro->expansion : "");
    while (name.length && !looks_like_macro(name))
        name = lexeme_after(name);
    return name.length ? define_flag(name, "=VALUE") : define_flag(guard, "");
}

/* Returns the flag whose absence leaves out a declaration of the name, or NULL. */
static json_t *flag_that_declares(const Unit *unit, const char *name)
{
    const hlslc_result *result = hlslc_analysis_result(unit->analysis);
    for (size_t i = 0; i < hlslc_result_file_count(result); i++) {
        const char *file = hlslc_result_file(result, i);
        const char *text = hlslc_analysis_text(unit->analysis, file, NULL);
        if (!text || !strstr(text, name))
            continue;
        for (const hlslc_item *const *item = hlslc_ask(unit->analysis, HLSLC_ASK_INACTIVE, file, 0);
             *item; item++) {
            const char *region = text + (*item)->range->offset;
            Lexeme macro = tested_macro(text, region, false);
            if (macro.length && declares(region, text + (*item)->range->end_offset, name))
                return flag_of_guard(unit, file, macro);
        }
    }
    return NULL;
}

/* A name in capitals with a likely correction is rather a misspelling. */
static json_t *explain_name(const Unit *unit, const hlslc_diagnostic *diagnostic, const char *name)
{
    json_t *flag = flag_that_declares(unit, name);
    Lexeme whole = {name, strlen(name)};
    if (flag)
        return flag;
    return looks_like_macro(whole) && !diagnostic->edit_count ? define_flag(whole, "=VALUE")
                                                              : json_null();
}

const char *find_missing_define(const Unit *unit, const hlslc_diagnostic *diagnostic,
                                json_t *explained)
{
    const hlslc_range *range = diagnostic->range;
    const char *text = hlslc_analysis_text(unit->analysis, range->file, NULL);
    if (unit->settings.is_command || !text)
        return NULL;
    if (strcmp(diagnostic->name, "user-error") == 0) {
        json_object_set_new(explained, "#error",
                            define_flag(tested_macro(text, text + range->offset, true), "=VALUE"));
        return string_member(explained, "#error");
    }
    const char *quote = strchr(diagnostic->message, '\'');
    if (!quote || strcmp(diagnostic->name, "undeclared") != 0)
        return NULL;
    char *name = copy_prefix(quote + 1, strcspn(quote + 1, "'"));
    if (!json_object_get(explained, name) && json_object_size(explained) < MOST_NAMES_SOUGHT)
        json_object_set_new_nocheck(explained, name, explain_name(unit, diagnostic, name));
    const char *flag = string_member(explained, name);
    free(name);
    return flag;
}

void advise_on_defines(Buffer *message, const Unit *unit, json_t *flags)
{
    const char *project = unit->settings.project_path;
    bool is_one = json_object_size(flags) == 1;
    buffer_format(message, "\nIf the build defines %s, ",
                  is_one ? "a macro for this" : "macros for these");
    if (project)
        buffer_format(message, "add to \"args\" in %s: ", project);
    else
        buffer_append_string(message,
                             "put an hlslc.json in this folder or one above it: {\"args\": [");
    for (void *at = json_object_iter(flags); at; at = json_object_iter_next(flags, at))
        buffer_format(message, "%s\"%s\"", at == json_object_iter(flags) ? "" : ", ",
                      json_object_iter_key(at));
    buffer_append_string(message, project ? "" : "]}");
}

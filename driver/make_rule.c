/* Writes a dependency file, with its paths escaped. */
#include "driver/make_rule.h"

/* No escape for these suits both Make and Ninja. To Make, `;` would start a command, and a last
 * backslash would join the next name. */
static bool has_no_make_spelling(const char *c)
{
    return (uint8_t)*c < ' ' || *c == 0x7F || *c == ';' || *c == '|' || (*c == '\\' && !c[1]);
}

/* Puts the wildcard `?` for what cannot be escaped. Among targets, Make also takes `%` for a
 * pattern and `=` for an assignment, unless the `=` comes out of a function. */
static void append_make_path(Context *ctx, Text *text, const char *path, bool is_target)
{
    if (path[0] == '=' || (path[0] && strchr("+?!", path[0]) && path[1] == '='))
        text_append_string(ctx, text, "./"); /* or else it would start with an assignment's sign */
    size_t backslashes = 0;
    for (const char *c = path; *c; c++) {
        bool is_drive_colon = c == path + 1 && (c[1] == '/' || c[1] == '\\');
        if (*c == ' ' || *c == '#' || (*c == ':' && !is_drive_colon) || (*c == '%' && is_target)) {
            for (size_t i = 0; i <= backslashes; i++)
                ARRAY_PUSH(ctx, text, '\\');
        }
        if (*c == '$')
            ARRAY_PUSH(ctx, text, '$');
        if (*c == '=' && is_target)
            text_append_string(ctx, text, "$(strip =)");
        else
            ARRAY_PUSH(ctx, text, (char)(has_no_make_spelling(c) ? '?' : *c));
        backslashes = *c == '\\' ? backslashes + 1 : 0;
    }
}

static bool path_ends_with(const char *path, char last)
{
    return *path && path[strlen(path) - 1] == last;
}

static void append_make_target(Context *ctx, Text *text, const char *path)
{
    append_make_path(ctx, text, path, true);
    /* CMake does not undo those two escapes, so it gets the plain name where Make ignores it. */
    if (strpbrk(path, "=%") && !strpbrk(path, "{}")) {
        text_append_string(ctx, text, " ${if , ");
        append_make_path(ctx, text, path, false);
        text_append_string(ctx, text, " }");
    }
    text_append_string(ctx, text, path_ends_with(path, '&') ? " :" : ":"); /* `&:` makes a group */
}

/* An `=` in the first word after the colon would make the line an assignment. So `$^` goes first,
 * which Make expands to nothing there and Ninja skips. */
static void append_first_prerequisite(Context *ctx, Text *text, const char *path)
{
    text_append_string(ctx, text, strchr(path, '=') ? " $^ " : " ");
    append_make_path(ctx, text, path, false);
}

const char *make_rule(Context *ctx, const char *target, StringList files)
{
    Text rule = {0}, empty_rules = {0};
    append_make_target(ctx, &rule, target);
    for (uint32_t i = 0, listed = 0; i < files.count; i++) {
        const char *path = files.items[i];
        if (strcmp(path, "-") == 0)
            continue;
        if (!listed++) {
            append_first_prerequisite(ctx, &rule, path);
        } else if (path_ends_with(path, ')')) {
            /* On one line, Make would read `a(b c)` as two members of an archive. */
            ARRAY_PUSH(ctx, &rule, '\n');
            append_make_target(ctx, &rule, target);
            append_first_prerequisite(ctx, &rule, path);
        } else {
            text_append_string(ctx, &rule, " \\\n ");
            append_make_path(ctx, &rule, path, false);
        }
        /* However `a(b)` is spelt, Make looks for it in the archive `a`. Given an empty rule for
         * it, Make takes it as always new and does not stop. */
        if (path_ends_with(path, ')') && strchr(path, '(')) {
            append_make_target(ctx, &empty_rules, path);
            ARRAY_PUSH(ctx, &empty_rules, '\n');
        }
    }
    return text_printf(ctx, "%s\n%s", text_finish(ctx, &rule), text_finish(ctx, &empty_rules));
}

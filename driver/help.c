/* Lays out the help text. */
#include "driver/help.h"

#include "driver/flag_actions.h"

enum { HELP_COLUMN = 36 };

#define HELP_MEMBER(line) HELP_MEMBER_OF(line)
#define HELP_MEMBER_OF(line) row_##line

/* The rows lie end to end. Each is a name, the names of its values and its help, all ending in NUL.
 * A section's title is the help of a row with no name. */
static const struct HelpRows {
#define SECTION(title) char HELP_MEMBER(__LINE__)[sizeof("\0\0" title)];
#define FLAG(name, value_count, value_names, action, help)                                         \
    char HELP_MEMBER(__LINE__)[sizeof(name "\0" value_names "\0" help)];
#include "driver/flags.def"
#undef SECTION
#undef FLAG
} help_rows = {
#define SECTION(title) "\0\0" title,
#define FLAG(name, value_count, value_names, action, help) name "\0" value_names "\0" help,
#include "driver/flags.def"
#undef SECTION
#undef FLAG
};

static const struct {
    uint8_t action;
    uint16_t operand;
} help_actions[] = {
#define SECTION(title) {FLAG_DOES_IMPLIED},
#define FLAG(name, value_count, value_names, action, help) {FLAG_DOES_##action},
#include "driver/flags.def"
#undef SECTION
#undef FLAG
};

static const char *next_help_column(const char *column)
{
    return column + strlen(column) + 1;
}

static const char *help_of_row(const char *row)
{
    return next_help_column(next_help_column(row));
}

static const char *next_help_row(const char *row)
{
    return next_help_column(help_of_row(row));
}

static void append_help_row(Context *ctx, Text *text, const char *row, uint8_t action)
{
    const char *name = row, *values = next_help_column(name);
    if (!*name) {
        text_format(ctx, text, "\n%s:\n", help_of_row(row));
        return;
    }
    uint32_t help_start = text->count + HELP_COLUMN;
    bool is_joined = !*values || strchr(name, '=') || action == FLAG_WARNING;
    text_format(ctx, text, "  -%s%s%s  ", name, is_joined ? "" : " ", values);
    while (text->count < help_start)
        ARRAY_PUSH(ctx, text, ' ');
    text_format(ctx, text, "%s\n", help_of_row(row));
}

const char *help_text(Context *ctx, bool shows_all_flags)
{
    Text text = {0};
    text_append_string(ctx, &text,
                       "Usage: hlslc -T PROFILE [-E NAME] [FLAGS] FILE [-Fo OUTPUT]\n"
                       "Compiles HLSL to SPIR-V for Vulkan, and takes dxc's flags.\n"
                       "A flag starts with - or /. @FILE reads more arguments from a file.\n");
    const char *row = (const char *)&help_rows;
    for (size_t i = 0; i < COUNT_OF(help_actions); i++, row = next_help_row(row)) {
        uint8_t first_action = help_actions[*row ? i : i + 1].action;
        if (shows_all_flags || first_action > FLAG_ACCEPTED)
            append_help_row(ctx, &text, row, first_action);
    }
    return text_finish(ctx, &text);
}

const char *help_for_flag(const char *name)
{
    const char *row = (const char *)&help_rows;
    while (strcmp(row, name) != 0)
        row = next_help_row(row);
    return help_of_row(row);
}

/* Lays out the help text. */
#include "driver/help.h"

#include "driver/flag_actions.h"

enum { HELP_COLUMN = 36 };

/* Without pointers, so that loading the library does not touch it. A section's title is the help
 * of a row with no name. */
typedef struct HelpRow {
    char text[128]; /* the name, the names of the values and the help, each ending in NUL */
    uint8_t action;
    uint16_t operand;
} HelpRow;

static const HelpRow help_rows[] = {
#define SECTION(title) {"\0\0" title, FLAG_DOES_IMPLIED},
#define FLAG(name, value_count, value_names, action, help)                                         \
    {name "\0" value_names "\0" help, FLAG_DOES_##action},
#include "driver/flags.def"
#undef SECTION
#undef FLAG
};

static const char *next_help_column(const char *column)
{
    return column + strlen(column) + 1;
}

static const char *help_of_row(const HelpRow *row)
{
    return next_help_column(next_help_column(row->text));
}

static void append_help_row(Context *ctx, Text *text, const HelpRow *row)
{
    const char *name = row->text, *values = next_help_column(name);
    if (!*name) {
        text_format(ctx, text, "\n%s:\n", help_of_row(row));
        return;
    }
    uint32_t help_start = text->count + HELP_COLUMN;
    bool is_joined = !*values || strchr(name, '=') || row->action == FLAG_WARNING;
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
    for (size_t i = 0; i < COUNT_OF(help_rows); i++) {
        const HelpRow *first_flag = &help_rows[help_rows[i].text[0] ? i : i + 1];
        if (shows_all_flags || first_flag->action > FLAG_ACCEPTED)
            append_help_row(ctx, &text, &help_rows[i]);
    }
    return text_finish(ctx, &text);
}

const char *help_for_flag(const char *name)
{
    const HelpRow *row = help_rows;
    while (strcmp(row->text, name) != 0)
        row++;
    return help_of_row(row);
}

/* Matches the words of a command line with the rows of flags.def. */
#include "base/suggestion.h"
#include "driver/files.h"
#include "driver/flag_actions.h"
#include "driver/words.h"

static const Flag flag_table[] = {
#define SECTION(title)
#define FLAG(name, value_count, value_names, action, help) {name, value_count, FLAG_DOES_##action},
#include "driver/flags.def"
#undef SECTION
#undef FLAG
};

typedef struct FlagParser {
    Context *ctx;
    Invocation *invocation;
    bool seeks_input;
    bool has_passed_flags; /* after `--` */
} FlagParser;

typedef struct FlagMatch {
    const Flag *flag;   /* NULL for none */
    const char *joined; /* the value within the word, or NULL */
} FlagMatch;

static const char *skip_blanks(const char *text)
{
    while (*text == ' ' || *text == '\t')
        text++;
    return text;
}

/* Matches a word, without its dash or slash, with one row. */
static FlagMatch match_flag_row(const Flag *flag, const char *word)
{
    const char *name = flag->name;
    while (*name && *name != '=' && *name == *word) {
        name++;
        word++;
    }
    if (*name && *name != '=')
        return (FlagMatch){0};
    if (!*word)
        return (FlagMatch){flag, NULL};
    if (flag->value_count != 1)
        return (FlagMatch){0};
    if (*word == '=' && (*name == '=' || name > flag->name + 1))
        return (FlagMatch){flag, word + 1};
    if (*name == '=' && skip_blanks(word) == word)
        return (FlagMatch){0};
    return (FlagMatch){flag, skip_blanks(word)};
}

static FlagMatch match_flag_name(const char *word)
{
    for (const Flag *flag = flag_table; flag < flag_table + COUNT_OF(flag_table); flag++) {
        if (flag->name[0] != word[0])
            continue;
        FlagMatch match = match_flag_row(flag, word);
        if (match.flag)
            return match;
    }
    return (FlagMatch){0};
}

/* One dash and two are alike, except that two never take a short flag's joined value. */
static FlagMatch match_flag(Context *ctx, const char *word)
{
    FlagMatch match = match_flag_name(word + 1);
    if (match.flag)
        return match;
    if (word[1] != '-')
        return match_flag_name(text_printf(ctx, "-%s", word + 1));
    match = match_flag_name(word + 2);
    return match.joined && match.joined[-1] != '=' ? (FlagMatch){0} : match;
}

/* `/Data/a.hlsl` reads as `/D ata/a.hlsl` too. The file wins if it is there. */
static bool is_absolute_path(const FlagParser *parser, const char *word, FlagMatch match)
{
    bool looks_like_path = strpbrk(word + 1, "/.") != NULL;
    if (match.flag && (!match.joined || !looks_like_path))
        return false;
    if (!match.flag && looks_like_path)
        return true;
    /* No profile, entry point, macro, warning or count of threads has a slash in it. */
    if (match.flag && strchr("TEDWj", word[1]) && word[1 + strcspn(word + 1, "/=")] == '/')
        return true;
    return parser->seeks_input && files_exists(parser->ctx, word);
}

static void report_unknown_flag(Context *ctx, const char *word, bool is_allowed)
{
    size_t name_length = strcspn(word + 1, "=");
    bool has_value = word[1 + name_length] == '=';
    Suggestion suggestion = {.wanted = text_printf(ctx, "-%.*s", (int)name_length, word + 1)};
    for (size_t i = 0; i < COUNT_OF(flag_table); i++) {
        const char *name = flag_table[i].name;
        suggestion_offer(&suggestion, text_printf(ctx, "-%.*s", (int)strcspn(name, "="), name));
    }
    if (suggestion.best && has_value)
        suggestion.best = text_printf(ctx, "%s%s", suggestion.best, word + 1 + name_length);
    Diag *diag = is_allowed
                     ? diag_warning(ctx, NO_SPAN, DIAG_UNUSED_FLAG, "unknown flag '%s'", word)
                     : diag_error(ctx, NO_SPAN, DIAG_BAD_FLAG, "unknown flag '%s'", word);
    diag_suggest(ctx, diag, NO_SPAN, suggestion.best);
}

static void parse_flag_words(FlagParser *parser, StringList words);

/* Build scripts pass several flags as one word, as in "-fvk-b-shift 1 all" and "-O3 -Zi". */
static bool parse_packed_flags(FlagParser *parser, const char *word)
{
    if (!strpbrk(word, " \t"))
        return false;
    StringList words = {0};
    words_split(parser->ctx, &words, word, strlen(word));
    if (!words.count || strpbrk(words.items[0], " \t") ||
        !match_flag(parser->ctx, words.items[0]).flag)
        return false;
    context_check_stack(parser->ctx, NO_SPAN);
    parse_flag_words(parser, words);
    return true;
}

/* Whether a joined value goes on with another flag, as in "-HV 2021 -Zi". A macro's value and a
 * path may hold anything. */
static bool runs_into_flags(FlagMatch match)
{
    return match.joined && match.flag->action != FLAG_LIST && match.flag->action != FLAG_STRING &&
           match.flag->action != FLAG_BATCH && strstr(match.joined, " -");
}

/* Returns how many words the flag took. */
static uint32_t take_flag(FlagParser *parser, FlagMatch match, const char **words, uint32_t count)
{
    Invocation *invocation = parser->invocation;
    const Flag *flag = match.flag;
    uint32_t taken = match.joined ? 1 : 1U + flag->value_count;
    if (taken > count) {
        diag_error(parser->ctx, NO_SPAN, DIAG_BAD_FLAG, "expected %u value%s after '%s', found %u",
                   flag->value_count, flag->value_count == 1 ? "" : "s", words[0], count - 1);
        return count;
    }
    flag_apply(parser->ctx, invocation, flag, match.joined ? &match.joined : words + 1);
    if (flag->action == FLAG_PREPROCESS && count > 1)
        invocation->after_preprocess_flag = words[1];
    if (flag->action != FLAG_BATCH && flag->action != FLAG_THREADS) {
        for (uint32_t i = 0; i < taken; i++)
            ARRAY_PUSH(parser->ctx, &invocation->job_args, words[i]);
    }
    return taken;
}

/* Returns how many words it took. */
static uint32_t parse_flag_word(FlagParser *parser, const char **words, uint32_t count)
{
    Invocation *invocation = parser->invocation;
    const char *word = skip_blanks(words[0]);
    if (!*word)
        return 1;
    bool is_flag = !parser->has_passed_flags && (*word == '-' || *word == '/') && word[1];
    if (is_flag && strcmp(word, "--") == 0) {
        parser->has_passed_flags = true;
        return 1;
    }
    FlagMatch match = is_flag ? match_flag(parser->ctx, word) : (FlagMatch){0};
    if (!is_flag || (*word == '/' && is_absolute_path(parser, word, match))) {
        ARRAY_PUSH(parser->ctx, &invocation->inputs, words[0]);
        return 1;
    }
    if ((!match.flag || runs_into_flags(match)) && parse_packed_flags(parser, word))
        return 1;
    if (match.flag)
        return take_flag(parser, match, words, count);
    ARRAY_PUSH(parser->ctx, &invocation->unknown_flags, word);
    return 1;
}

static void parse_flag_words(FlagParser *parser, StringList words)
{
    for (uint32_t i = 0; i < words.count;)
        i += parse_flag_word(parser, words.items + i, words.count - i);
}

void invocation_parse(Context *ctx, Invocation *invocation, const hlslc_request *request)
{
    invocation->options.hlsl_version = 2021;
    invocation->options.optimize = true;
    invocation->options.gives_extra_warnings = request->features & HLSLC_FEATURE_EXTRA_WARNINGS;
    invocation->color = invocation->host_wants_color = request->features & HLSLC_FEATURE_COLOR;

    FlagParser parser = {ctx, invocation, !request->path && !request->source, false};
    parse_flag_words(&parser, words_of_request(ctx, request));

    ctx->options = invocation->options;
    for (uint32_t i = 0; i < invocation->unknown_flags.count; i++)
        report_unknown_flag(ctx, invocation->unknown_flags.items[i],
                            invocation->allows_unknown_flags);
}

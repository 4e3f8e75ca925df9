/* Works out whether a warning is off, on or an error at a place. */
#include "base/warning_level.h"

#include "base/context.h"

static bool names_all_warnings(const char *name)
{
    return strcmp(name, "all") == 0 || strcmp(name, "everything") == 0;
}

static bool warning_is_called(DiagCode code, const char *name)
{
    return strcmp(name, diag_code_name(code)) == 0 || names_all_warnings(name);
}

/* Build scripts silence some warnings by the name of the group that Clang has them in. */
static bool warning_is_in_group(DiagCode code, const char *name)
{
    switch (code) {
    case DIAG_DEPRECATED: return strcmp(name, "deprecated") == 0;
    case DIAG_LITERAL_CONVERSION: return strcmp(name, "conversion") == 0;
    case DIAG_SHIFT_PARENTHESES: return strcmp(name, "parentheses") == 0;
    case DIAG_UNUSED_COMPARISON:
    case DIAG_UNUSED_RESULT:
    case DIAG_UNUSED_VALUE: return strcmp(name, "unused") == 0 || strcmp(name, "unused-value") == 0;
    default: return false;
    }
}

bool diag_is_warning_name(const char *name)
{
    for (DiagCode code = 0; code < DIAG_CODE_COUNT; code++) {
        if (diag_is_warning_code(code) && warning_is_called(code, name))
            return true;
    }
    return false;
}

const WarningLevels *warning_levels_with(Context *ctx, const WarningLevels *levels,
                                         const char *name, WarningLevel level)
{
    WarningLevels *copy = NEW(ctx, WarningLevels);
    if (levels)
        *copy = *levels;
    for (DiagCode code = 0; code < DIAG_CODE_COUNT; code++) {
        if (warning_is_called(code, name) ||
            (level == WARNING_LEVEL_IGNORED && warning_is_in_group(code, name)))
            copy->of[code] = (uint8_t)level;
    }
    return copy;
}

static bool take_flag_prefix(const char **flag, const char *prefix)
{
    bool is_there = strncmp(*flag, prefix, strlen(prefix)) == 0;
    if (is_there)
        *flag += strlen(prefix);
    return is_there;
}

static WarningLevel warning_level_by_flags(const Options *options, DiagCode code)
{
    /* A message that the author asked for is no fault, so -WX passes it by. */
    bool follows_all = code != DIAG_PRAGMA_MESSAGE;
    bool is_enabled = !diag_is_extra_code(code) || options->gives_extra_warnings;
    bool is_error = options->warnings_are_errors && follows_all;
    bool is_silenced_by_name = false; /* which a later -Wall does not undo */
    bool may_be_error = !diag_is_advice_code(code);
    for (uint32_t i = 0; i < options->warning_flags.count; i++) {
        const char *flag = options->warning_flags.items[i];
        bool turns_on = !take_flag_prefix(&flag, "no-");
        bool is_about_errors = take_flag_prefix(&flag, "error=");
        if (strcmp(flag, "error") == 0 && follows_all) {
            is_error = turns_on;
        } else if (strcmp(flag, "extra") == 0 && diag_is_extra_code(code) && !is_about_errors) {
            is_enabled = turns_on;
        } else if (warning_is_called(code, flag) ||
                   (!turns_on && warning_is_in_group(code, flag))) {
            if (!names_all_warnings(flag) && (turns_on || !is_about_errors))
                is_silenced_by_name = !turns_on;
            is_error = is_about_errors ? turns_on : is_error;
            is_enabled = is_about_errors ? is_enabled || turns_on : turns_on;
            follows_all = follows_all && !is_about_errors;
            may_be_error = true;
        }
    }
    if (!is_enabled || is_silenced_by_name || options->no_warnings)
        return WARNING_LEVEL_IGNORED;
    return is_error && may_be_error ? WARNING_LEVEL_ERROR : WARNING_LEVEL_WARNING;
}

WarningLevel warning_level_at(Context *ctx, DiagCode code, uint32_t offset)
{
    const WarningLevels *levels = source_warning_levels(ctx, offset);
    WarningLevel level = levels ? (WarningLevel)levels->of[code] : WARNING_LEVEL_BY_FLAGS;
    if (level == WARNING_LEVEL_BY_FLAGS)
        return warning_level_by_flags(&ctx->options, code);
    if (level == WARNING_LEVEL_WARNING && ctx->options.no_warnings)
        return WARNING_LEVEL_IGNORED;
    return level;
}

bool extra_warning_is_on(const Context *ctx, DiagCode code)
{
    const Options *options = &ctx->options;
    assert(diag_is_extra_code(code));
    return (options->warning_flags.count || options->gives_extra_warnings) &&
           warning_level_by_flags(options, code) != WARNING_LEVEL_IGNORED;
}

/* Works out whether a warning is off, on or an error at a place. */
#include "base/warning_level.h"

#include "base/context.h"

static bool warning_is_called(DiagCode code, const char *name)
{
    return strcmp(name, diag_code_name(code)) == 0 || strcmp(name, "everything") == 0 ||
           strcmp(name, "all") == 0;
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
        if (warning_is_called(code, name))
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
    bool is_enabled = true, is_error = options->warnings_are_errors && follows_all;
    bool may_be_error = !diag_is_advice_code(code);
    for (uint32_t i = 0; i < options->warning_flags.count; i++) {
        const char *flag = options->warning_flags.items[i];
        bool turns_on = !take_flag_prefix(&flag, "no-");
        bool is_about_errors = take_flag_prefix(&flag, "error=");
        if (strcmp(flag, "error") == 0 && follows_all) {
            is_error = turns_on;
        } else if (warning_is_called(code, flag)) {
            is_error = is_about_errors ? turns_on : is_error;
            is_enabled = is_about_errors ? is_enabled || turns_on : turns_on;
            follows_all = follows_all && !is_about_errors;
            may_be_error = true;
        }
    }
    if (!is_enabled || options->no_warnings)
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

#include "base/diagnostic.h"

#include "base/context.h"

static const struct {
    const char *name;
    bool is_warning;
} diag_kinds[] = {
#define ERROR(code, name) {name, false},
#define WARNING(code, name) {name, true},
#include "base/diagnostics.def"
#undef ERROR
#undef WARNING
};

const char *diag_code_name(DiagCode code)
{
    return diag_kinds[code].name;
}

static bool warning_is_called(uint32_t code, const char *name)
{
    return strcmp(name, diag_kinds[code].name) == 0 || strcmp(name, "everything") == 0 ||
           strcmp(name, "all") == 0;
}

bool diag_is_warning_name(const char *name)
{
    for (uint32_t code = 0; code < DIAG_CODE_COUNT; code++) {
        if (diag_kinds[code].is_warning && warning_is_called(code, name))
            return true;
    }
    return false;
}

const WarningLevels *diag_levels_with(Context *ctx, const WarningLevels *levels, const char *name,
                                      WarningLevel level)
{
    WarningLevels *copy = NEW(ctx, WarningLevels);
    if (levels)
        *copy = *levels;
    for (uint32_t code = 0; code < DIAG_CODE_COUNT; code++) {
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
        }
    }
    if (!is_enabled || options->no_warnings)
        return WARNING_LEVEL_IGNORED;
    return is_error ? WARNING_LEVEL_ERROR : WARNING_LEVEL_WARNING;
}

static WarningLevel warning_level_at(Context *ctx, DiagCode code, uint32_t offset)
{
    const WarningLevels *levels = source_warning_levels(ctx, offset);
    WarningLevel level = levels ? (WarningLevel)levels->of[code] : WARNING_LEVEL_BY_FLAGS;
    if (level == WARNING_LEVEL_BY_FLAGS)
        return warning_level_by_flags(&ctx->options, code);
    if (level == WARNING_LEVEL_WARNING && ctx->options.no_warnings)
        return WARNING_LEVEL_IGNORED;
    return level;
}

static Diag *record_diag(Context *ctx, Span span, DiagCode code, bool is_error, const char *format,
                         va_list arguments)
{
    Diagnostics *diagnostics = &ctx->diagnostics;
    Text text = {0};
    text_format_list(ctx, &text, format, arguments);
    const Name *message = name_from(ctx, text_finish(ctx, &text));
    uint64_t place = (uint64_t)span.begin << 32 | span.end;
    if (map_get(&diagnostics->seen, message, place))
        return NULL;
    Diag *diag = NEW(ctx, Diag);
    *diag = (Diag){.code = code, .is_error = is_error, .span = span, .message = message->text};
    map_put(ctx, &diagnostics->seen, message, place, diag);
    ARRAY_PUSH(ctx, &diagnostics->list, diag);
    diagnostics->error_count += is_error;
    return diag;
}

static void check_error_limit(Context *ctx, Span span)
{
    if (ctx->diagnostics.error_count >= LIMIT_ERRORS)
        diag_fatal(ctx, span, DIAG_LIMIT, "stopping after %d errors", LIMIT_ERRORS);
}

Diag *diag_error(Context *ctx, Span span, DiagCode code, const char *format, ...)
{
    if (ctx->diagnostics.mute_depth) {
        ctx->diagnostics.muted_error_count++;
        return NULL;
    }
    check_error_limit(ctx, span);
    va_list arguments;
    va_start(arguments, format);
    Diag *diag = record_diag(ctx, span, code, true, format, arguments);
    va_end(arguments);
    return diag;
}

Diag *diag_warning(Context *ctx, Span span, DiagCode code, const char *format, ...)
{
    if (ctx->diagnostics.mute_depth)
        return NULL;
    WarningLevel level = warning_level_at(ctx, code, span.begin);
    if (level == WARNING_LEVEL_IGNORED)
        return NULL;
    if (level == WARNING_LEVEL_ERROR)
        check_error_limit(ctx, span);
    va_list arguments;
    va_start(arguments, format);
    Diag *diag = record_diag(ctx, span, code, level == WARNING_LEVEL_ERROR, format, arguments);
    va_end(arguments);
    return diag;
}

void diag_fatal(Context *ctx, Span span, DiagCode code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    record_diag(ctx, span, code, true, format, arguments);
    va_end(arguments);
    context_escape(ctx, ESCAPE_FATAL_ERROR);
}

void diag_note(Context *ctx, Diag *diag, Span span, const char *format, ...)
{
    if (!diag)
        return;
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(ctx, &text, format, arguments);
    va_end(arguments);
    ARRAY_PUSH(ctx, &diag->notes, (DiagNote){span, text_finish(ctx, &text)});
}

void diag_edit(Context *ctx, Diag *diag, Span span, const char *replacement)
{
    if (diag)
        ARRAY_PUSH(ctx, &diag->edits, (DiagEdit){span, replacement});
}

void diag_suggest(Context *ctx, Diag *diag, Span span, const char *spelling)
{
    if (!diag || !spelling)
        return;
    diag->message = text_printf(ctx, "%s; did you mean '%s'?", diag->message, spelling);
    diag->edits_are_guess = true;
    if (span.begin)
        diag_edit(ctx, diag, span, spelling);
}

bool diag_is_warning_code(DiagCode code)
{
    return diag_kinds[code].is_warning;
}

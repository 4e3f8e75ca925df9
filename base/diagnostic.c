/* Records diagnostics, each once. */
#include "base/diagnostic.h"

#include "base/context.h"
#include "base/warning_level.h"

static const struct {
    const char *name;
    bool is_warning, is_advice, is_extra;
} diag_kinds[] = {
#define ERROR(code, name) {name, false, false, false},
#define WARNING(code, name) {name, true, false, false},
#define ADVICE(code, name) {name, true, true, false},
#define EXTRA(code, name) {name, true, true, true},
#include "base/diagnostics.def"
#undef EXTRA
#undef ADVICE
#undef ERROR
#undef WARNING
};

const char *diag_code_name(DiagCode code)
{
    return diag_kinds[code].name;
}

bool diag_is_warning_code(DiagCode code)
{
    return diag_kinds[code].is_warning;
}

static uint64_t span_key(Span span)
{
    return (uint64_t)span.begin << 32 | span.end;
}

bool diag_is_advice_code(DiagCode code)
{
    return diag_kinds[code].is_advice;
}

bool diag_is_extra_code(DiagCode code)
{
    return diag_kinds[code].is_extra;
}

static Diag *record_diag(Context *ctx, Span span, DiagCode code, bool is_error, const char *format,
                         va_list arguments)
{
    Diagnostics *diagnostics = &ctx->diagnostics;
    Text text = {0};
    text_format_list(ctx, &text, format, arguments);
    const Name *message = name_from(ctx, text_finish(ctx, &text));
    uint64_t place = span_key(span);
    if (map_get(&diagnostics->seen, message, place))
        return NULL;
    Diag *diag = NEW(ctx, Diag);
    *diag = (Diag){.code = code, .is_error = is_error, .span = span, .message = message->text};
    map_put(ctx, &diagnostics->seen, message, place, diag);
    ARRAY_PUSH(ctx, &diagnostics->list, diag);
    diagnostics->error_count += is_error;
    return diag;
}

void diag_repeat(Context *ctx, Diag *warning)
{
    assert(!warning->is_error);
    map_put(ctx, &ctx->diagnostics.seen, name_from(ctx, warning->message), span_key(warning->span),
            warning);
    ARRAY_PUSH(ctx, &ctx->diagnostics.list, warning);
}

static void check_error_limit(Context *ctx, Span span)
{
    if (ctx->diagnostics.error_count >= LIMIT_ERRORS)
        diag_fatal(ctx, span, DIAG_LIMIT, "stopping after %d errors", LIMIT_ERRORS);
}

static bool has_room_for_warning(const Diagnostics *diagnostics)
{
    return diagnostics->list.count - diagnostics->error_count < LIMIT_WARNINGS;
}

Diag *diag_error(Context *ctx, Span span, DiagCode code, const char *format, ...)
{
    Muting *muting = &ctx->diagnostics.muting;
    va_list arguments;
    if (muting->level == MUTE_ALL || (muting->level != MUTE_NOTHING && code != DIAG_UNDECLARED)) {
        if (!muting->error_count++ && muting->keeps_reason) {
            Text reason = {0};
            va_start(arguments, format);
            text_format_list(ctx, &reason, format, arguments);
            va_end(arguments);
            ctx->diagnostics.muted_reason = text_finish(ctx, &reason);
        }
        muting->has_undeclared |= code == DIAG_UNDECLARED;
        return NULL;
    }
    check_error_limit(ctx, span);
    va_start(arguments, format);
    Diag *diag = record_diag(ctx, span, code, true, format, arguments);
    va_end(arguments);
    return diag;
}

Diag *diag_warning(Context *ctx, Span span, DiagCode code, const char *format, ...)
{
    if (ctx->diagnostics.muting.level != MUTE_NOTHING)
        return NULL;
    WarningLevel level = warning_level_at(ctx, code, span.begin);
    if (level == WARNING_LEVEL_IGNORED)
        return NULL;
    if (level == WARNING_LEVEL_ERROR)
        check_error_limit(ctx, span);
    else if (!has_room_for_warning(&ctx->diagnostics))
        return NULL;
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

void diag_truncate(Context *ctx, uint32_t count)
{
    ctx->diagnostics.list.count = count;
    ctx->diagnostics.error_count = 0;
    ctx->diagnostics.seen = (Map){0};
}

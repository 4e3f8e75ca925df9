/* Errors and warnings, kept as data. Messages use the formats of text.h. */
#ifndef HLSLC_BASE_DIAGNOSTIC_H
#define HLSLC_BASE_DIAGNOSTIC_H

#include "base/array.h"
#include "base/map.h"

typedef enum DiagCode {
#define ERROR(code, name) DIAG_##code,
#define WARNING(code, name) DIAG_##code,
#define ADVICE(code, name) DIAG_##code,
#define EXTRA(code, name) DIAG_##code,
#include "base/diagnostics.def"
#undef EXTRA
#undef ADVICE
#undef ERROR
#undef WARNING
    DIAG_CODE_COUNT
} DiagCode;

typedef struct DiagNote {
    Span span;
    const char *message;
} DiagNote;

/* Replaces the text of `span`, which is empty for an insertion. */
typedef struct DiagEdit {
    Span span;
    const char *replacement;
} DiagEdit;

typedef struct Diag {
    DiagCode code;
    bool is_error;
    bool edits_are_guess; /* as a spelling suggestion is; never applied without asking */
    Span span;
    const char *message;
    ARRAY(DiagNote) notes;
    ARRAY(DiagEdit) edits; /* together they make one fix */
} Diag;

typedef enum MuteLevel { MUTE_NOTHING, MUTE_ALL_BUT_UNDECLARED, MUTE_ALL } MuteLevel;

/* Which diagnostics go unrecorded for now, and what is known of those that did. */
typedef struct Muting {
    MuteLevel level;
    uint32_t error_count;
    bool has_undeclared;
    bool keeps_reason; /* the first error's message goes to Diagnostics.muted_reason */
} Muting;

typedef struct Diagnostics {
    ARRAY(Diag *) list;
    uint32_t error_count;
    Muting muting;
    const char *muted_reason;
    Map seen; /* by message and span */
} Diagnostics;

/* These return NULL where nothing was recorded: a repeat, a muted error, a disabled warning or one
 * past LIMIT_WARNINGS. */
COLD Diag *diag_error(Context *ctx, Span span, DiagCode code, const char *format, ...);
COLD Diag *diag_warning(Context *ctx, Span span, DiagCode code, const char *format, ...);

/* Records an error, even while muted, and unwinds the compile. */
COLD NORETURN void diag_fatal(Context *ctx, Span span, DiagCode code, const char *format, ...);

/* Records a warning that an earlier compile of the same text made. */
void diag_repeat(Context *ctx, Diag *warning);

/* These do nothing to a NULL diagnostic. */
COLD void diag_note(Context *ctx, Diag *diag, Span span, const char *format, ...);
COLD void diag_edit(Context *ctx, Diag *diag, Span span, const char *replacement);

/* Adds "did you mean ...?" and a guessed edit. Does nothing if `spelling` is NULL. */
COLD void diag_suggest(Context *ctx, Diag *diag, Span span, const char *spelling);

/* Forgets all diagnostics but the first `count`, which must hold no error. */
COLD void diag_truncate(Context *ctx, uint32_t count);

/* Sets the level, with nothing muted yet. Returns what to pass to diag_unmute. */
static inline Muting diag_mute(Diagnostics *diagnostics, MuteLevel level)
{
    Muting outer = diagnostics->muting;
    diagnostics->muting = (Muting){.level = level};
    return outer;
}

/* Goes back to the outer level. Returns whether no error was muted since diag_mute. */
static inline bool diag_unmute(Diagnostics *diagnostics, Muting outer)
{
    bool has_succeeded = !diagnostics->muting.error_count;
    diagnostics->muting = outer;
    return has_succeeded;
}

const char *diag_code_name(DiagCode code);

/* True also of a warning that flags or pragmas have made an error. */
bool diag_is_warning_code(DiagCode code);
bool diag_is_advice_code(DiagCode code); /* extra ones too */
bool diag_is_extra_code(DiagCode code);

#endif

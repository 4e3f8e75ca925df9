/* What flags and pragmas make of each warning. */
#ifndef HLSLC_BASE_WARNING_LEVEL_H
#define HLSLC_BASE_WARNING_LEVEL_H

#include "base/diagnostic.h"

typedef enum WarningLevel {
    WARNING_LEVEL_BY_FLAGS,
    WARNING_LEVEL_IGNORED,
    WARNING_LEVEL_WARNING,
    WARNING_LEVEL_ERROR,
} WarningLevel;

/* What pragmas have made of each warning at some place. Never changed; NULL is the start. */
typedef struct WarningLevels {
    uint8_t of[DIAG_CODE_COUNT];
} WarningLevels;

/* Returns a copy in which the warnings called `name` have `level`. */
const WarningLevels *warning_levels_with(Context *ctx, const WarningLevels *levels,
                                         const char *name, WarningLevel level);

/* Never WARNING_LEVEL_BY_FLAGS. */
WarningLevel warning_level_at(Context *ctx, DiagCode code, uint32_t offset);

/* Whether the flags ask for the analysis behind an extra warning. A pragma cannot start one. */
bool extra_warning_is_on(const Context *ctx, DiagCode code);

/* Whether -WNAME and -Wno-NAME know this name. */
bool diag_is_warning_name(const char *name);

#endif

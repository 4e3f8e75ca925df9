/* Diagnostics as text for people. */
#ifndef HLSLC_BASE_RENDER_H
#define HLSLC_BASE_RENDER_H

#include "base/diagnostic.h"
#include "base/text.h"

/* Appends the message, its source line, its notes, and the macros and includes that led there. */
void diag_render(Context *ctx, Text *output, const Diag *diag, bool colour);

/* Returns a copy with a note added for each step of the macro stack and the include stack. */
Diag diag_with_origins(Context *ctx, const Diag *diag);

/* Appends bytes so that they stay text on a terminal: others show as <U+001B> or <E9>. */
void render_printable(Context *ctx, Text *output, const char *bytes, size_t length);

#endif

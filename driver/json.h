/* What the writers of JSON share. */
#ifndef HLSLC_DRIVER_JSON_H
#define HLSLC_DRIVER_JSON_H

#include "base/context.h"

/* Quotes a string. A byte that is not UTF-8 becomes U+FFFD. */
const char *json_quote(Context *ctx, const char *string);

/* Spells a number exactly, with all its digits. JSON has no infinity or NaN, so those are the
 * strings "inf", "-inf" and "nan". */
const char *json_spell_real(Context *ctx, double value);

static inline const char *json_comma(size_t index)
{
    return index ? "," : "";
}

#endif

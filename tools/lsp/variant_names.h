/* What tells the variants of one shader apart. */
#ifndef HLSLC_TOOLS_LSP_VARIANT_NAMES_H
#define HLSLC_TOOLS_LSP_VARIANT_NAMES_H

#include <jansson.h>

/* Drops each variant that differs from an earlier one only in its outputs, and gives the others a
 * "name" of their own: the flags that not all of them have. */
void name_variants(json_t *variants);

#endif

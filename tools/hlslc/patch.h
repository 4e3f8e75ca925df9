/* Edits a saved file within its lines, in its own encoding, and shows what changed. */
#ifndef HLSLC_TOOLS_HLSLC_PATCH_H
#define HLSLC_TOOLS_HLSLC_PATCH_H

#include <stdint.h>

#include "tools/common/buffer.h"

/* The offsets are those of an hlslc_range. The text is ASCII. */
typedef struct Splice {
    uint32_t offset, end_offset;
    const char *text;
} Splice;

/* The splices are in order and do not overlap. */
void patch_apply(Buffer *result, const Buffer *saved, const Splice *splices, size_t count);

/* Appends a unified diff of two versions with the same number of lines. UTF-16 shows as UTF-8. */
void patch_print_diff(Buffer *output, const char *path, const Buffer *before, const Buffer *after);

#endif

/* HLSL disguised as C++, so that clang-format does not misread it. */
#ifndef HLSLC_TOOLS_LSP_DISGUISE_H
#define HLSLC_TOOLS_LSP_DISGUISE_H

#include <stdbool.h>

#include "tools/common/buffer.h"

/* A part of the source that clang-format must leave alone, and the text that stands for it. */
typedef struct Mask {
    size_t begin, end;
    size_t disguised_begin, disguised_end;
    /* Of a semantic or the like: the offset of its colon, around which there is only white space up
     * to `name`. Else 0. */
    size_t colon, name;
    bool joins_name; /* it starts at the end of the name before the colon, and else at the colon */
} Mask;

typedef struct Disguise {
    Buffer text;
    Buffer masks; /* an array of Mask, in order */
} Disguise;

/* Takes the source up to its first NUL. */
Disguise disguise_source(const char *source);
void disguise_free(Disguise *disguise);

static inline const Mask *disguise_masks(const Disguise *disguise, size_t *count)
{
    *count = disguise->masks.size / sizeof(Mask);
    return (const Mask *)(const void *)disguise->masks.bytes;
}

#endif

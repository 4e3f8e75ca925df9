/* The encodings that source files are saved in. */
#ifndef HLSLC_BASE_ENCODING_H
#define HLSLC_BASE_ENCODING_H

#include "base/text.h"

/* The NULs after a decoded text, so that a search may read a whole vector past its end. */
enum { TEXT_PADDING = 16 };

typedef struct DecodedText {
    const char *text;
    uint32_t size;
} DecodedText;

/* Gives UTF-8 without a byte-order mark. The bytes of a legacy code page pass unchanged. */
DecodedText encoding_decode(Context *ctx, const char *bytes, size_t size);

/* The same for bytes in the arena that TEXT_PADDING zeros follow. UTF-8 is used where it lies. */
DecodedText encoding_decode_padded(Context *ctx, const char *bytes, size_t size);

/* Returns a copy in the arena, followed by TEXT_PADDING zeros. */
const char *encoding_pad(Context *ctx, const char *bytes, size_t size);

/* Returns the length of the character at `text`, which is below `end`; 0 if it is not UTF-8. */
uint32_t utf8_decode(const char *text, const char *end, uint32_t *code_point);

void utf8_append(Context *ctx, Text *text, uint32_t code_point);

#endif

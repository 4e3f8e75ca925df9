/* The encodings that source files are saved in. */
#ifndef HLSLC_BASE_ENCODING_H
#define HLSLC_BASE_ENCODING_H

#include "base/text.h"

typedef struct Encoding {
    bool has_byte_order_mark;
    bool is_utf16; /* otherwise UTF-8 or a legacy code page, whose bytes pass through unchanged */
    bool is_big_endian;
} Encoding;

/* The NULs after a decoded text, so that a search may read a whole vector past its end. */
enum { TEXT_PADDING = 16 };

typedef struct DecodedText {
    const char *text;
    uint32_t size;
    Encoding encoding;
} DecodedText;

DecodedText encoding_decode(Context *ctx, const char *bytes, size_t size);

/* For bytes in the arena that TEXT_PADDING zeros follow. UTF-8 is used where it lies. */
DecodedText encoding_decode_padded(Context *ctx, const char *bytes, size_t size);

/* Returns a copy in the arena, followed by TEXT_PADDING zeros. */
const char *encoding_pad(Context *ctx, const char *bytes, size_t size);

/* The inverse of encoding_decode: appends the bytes that save `text` in `encoding`. */
void encoding_encode(Context *ctx, Text *output, const char *text, size_t size, Encoding encoding);

/* Returns the length of the character at `text`, which is below `end`; 0 if it is not UTF-8. */
uint32_t utf8_decode(const char *text, const char *end, uint32_t *code_point);

void utf8_append(Context *ctx, Text *text, uint32_t code_point);

#endif

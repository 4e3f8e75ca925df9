/* Decodes source text, and reads and writes UTF-8. */
#include "base/encoding.h"

#include "base/context.h"

enum {
    HIGH_SURROGATES = 0xD800,
    LOW_SURROGATES = 0xDC00,
    SURROGATES_END = 0xE000,
    FIRST_PAIRED_CODE_POINT = 0x10000,
};

typedef struct Encoding {
    uint8_t mark_size; /* of the byte-order mark */
    bool is_utf16;
    bool is_big_endian;
} Encoding;

uint32_t utf8_decode(const char *text, const char *end, uint32_t *code_point)
{
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, FIRST_PAIRED_CODE_POINT};
    uint8_t lead = (uint8_t)*text;
    *code_point = lead;
    if (lead < 0x80)
        return 1;
    uint32_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (lead < 0xC0 || lead > 0xF4 || (size_t)(end - text) < length)
        return 0;
    uint32_t value = lead & (0x7FU >> length);
    for (uint32_t i = 1; i < length; i++) {
        if (((uint8_t)text[i] & 0xC0) != 0x80)
            return 0;
        value = value << 6 | ((uint8_t)text[i] & 0x3F);
    }
    *code_point = value;
    bool is_surrogate = value >= HIGH_SURROGATES && value < SURROGATES_END;
    return value >= smallest[length] && value <= 0x10FFFF && !is_surrogate ? length : 0;
}

void utf8_append(Context *ctx, Text *text, uint32_t code_point)
{
    static const uint8_t leads[] = {0, 0xC0, 0xE0, 0xF0};
    uint32_t tails =
        (code_point >= 0x80) + (code_point >= 0x800) + (code_point >= FIRST_PAIRED_CODE_POINT);
    ARRAY_PUSH(ctx, text, (char)(leads[tails] | code_point >> 6 * tails));
    while (tails--)
        ARRAY_PUSH(ctx, text, (char)(0x80 | (code_point >> 6 * tails & 0x3F)));
}

static Encoding detect_encoding(const uint8_t *bytes, size_t size)
{
    if (size >= 3 && memcmp(bytes, "\xEF\xBB\xBF", 3) == 0)
        return (Encoding){.mark_size = 3};
    if (size >= 2 && (memcmp(bytes, "\xFF\xFE", 2) == 0 || memcmp(bytes, "\xFE\xFF", 2) == 0))
        return (Encoding){2, true, bytes[0] == 0xFE};
    /* Source opens with ASCII, so without a mark UTF-16 shows as every other byte being zero. */
    if (size >= 4 && !bytes[0] != !bytes[1] && !bytes[0] == !bytes[2] && !bytes[1] == !bytes[3])
        return (Encoding){0, true, bytes[0] == 0};
    return (Encoding){0};
}

static uint32_t read_utf16_unit(const uint8_t *bytes, Encoding encoding)
{
    return (uint32_t)bytes[!encoding.is_big_endian] << 8 | bytes[encoding.is_big_endian];
}

static DecodedText decode_utf16(Context *ctx, const uint8_t *bytes, size_t size, Encoding encoding)
{
    Text text = {0};
    ARRAY_RESERVE(ctx, &text, size + TEXT_PADDING);
    for (size_t i = encoding.mark_size; i + 2 <= size; i += 2) {
        uint32_t unit = read_utf16_unit(bytes + i, encoding);
        uint32_t next = i + 4 <= size ? read_utf16_unit(bytes + i + 2, encoding) : 0;
        if ((unit & ~0x3FFU) == HIGH_SURROGATES && (next & ~0x3FFU) == LOW_SURROGATES) {
            unit = FIRST_PAIRED_CODE_POINT + ((unit & 0x3FF) << 10 | (next & 0x3FF));
            i += 2;
        }
        utf8_append(ctx, &text, unit);
    }
    ARRAY_RESERVE(ctx, &text, TEXT_PADDING);
    memset(text.items + text.count, 0, TEXT_PADDING);
    return (DecodedText){text.items, text.count};
}

DecodedText encoding_decode_padded(Context *ctx, const char *bytes, size_t size)
{
    Encoding encoding = detect_encoding((const uint8_t *)bytes, size);
    if (encoding.is_utf16)
        return decode_utf16(ctx, (const uint8_t *)bytes, size, encoding);
    return (DecodedText){bytes + encoding.mark_size, (uint32_t)size - encoding.mark_size};
}

DecodedText encoding_decode(Context *ctx, const char *bytes, size_t size)
{
    return encoding_decode_padded(ctx, encoding_pad(ctx, bytes, size), size);
}

const char *encoding_pad(Context *ctx, const char *bytes, size_t size)
{
    char *copy = arena_take(ctx, size + TEXT_PADDING);
    memset(copy + size, 0, TEXT_PADDING);
    return size ? memcpy(copy, bytes, size) : copy;
}

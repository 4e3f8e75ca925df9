/* Converts text by decoding and encoding one code point at a time. */
#include "tools/dxcompiler/text.h"

#include <assert.h>
#include <errno.h>
#include <string.h>
#include <wchar.h>

#include "tools/common/unicode.h"
#include "tools/dxcompiler/object.h"
#include "tools/dxcompiler/platform.h"

enum {
    HIGH_SURROGATES = 0xD800,
    LOW_SURROGATES = 0xDC00,
    REPLACEMENT_CHARACTER = 0xFFFD,
    FIRST_PAIRED_CODE_POINT = 0x10000,
    LAST_CODE_POINT = 0x10FFFF,
    LONGEST_CHARACTER = 4, /* in bytes, in every encoding */
};

/* What DXC returns for text that is not in its code page. */
#ifdef _WIN32
#define HRESULT_MALFORMED_TEXT HRESULT_OF_SYSTEM_ERROR(1113) /* ERROR_NO_UNICODE_TRANSLATION */
#else
#define HRESULT_MALFORMED_TEXT HRESULT_OF_SYSTEM_ERROR(EINVAL)
#endif

typedef struct UnicodeForm {
    uint32_t code_page;
    uint8_t unit_size;
    bool is_big_endian;
    uint8_t mark_size;
    const char *mark;
} UnicodeForm;

/* UTF-32 stands before UTF-16, with whose mark its own begins. */
static const UnicodeForm forms[] = {
    {CODE_PAGE_UTF8, 1, false, 3, "\xEF\xBB\xBF"},
    {CODE_PAGE_UTF32, 4, false, 4, "\xFF\xFE\0\0"},
    {CODE_PAGE_UTF32_BIG_ENDIAN, 4, true, 4, "\0\0\xFE\xFF"},
    {CODE_PAGE_UTF16, 2, false, 2, "\xFF\xFE"},
    {CODE_PAGE_UTF16_BIG_ENDIAN, 2, true, 2, "\xFE\xFF"},
};
enum { FORM_COUNT = sizeof forms / sizeof *forms };

/* Gives UTF-8 for a code page that is not one of Unicode's. */
static const UnicodeForm *form_of(uint32_t code_page)
{
    for (size_t i = 0; i < FORM_COUNT; i++) {
        if (forms[i].code_page == code_page)
            return &forms[i];
    }
    return &forms[0];
}

size_t text_unit_size(uint32_t code_page)
{
    return form_of(code_page)->unit_size;
}

static bool ends_in_zero_unit(DxcBuffer text)
{
    size_t unit = text_unit_size(text.code_page);
    return text.size && text.size % unit == 0 &&
           memcmp((const char *)text.bytes + text.size - unit, "\0\0\0", unit) == 0;
}

bool text_is_terminated(DxcBuffer text)
{
    return (text.code_page == CODE_PAGE_UTF8 || text.code_page == CODE_PAGE_WIDE) &&
           ends_in_zero_unit(text);
}

DxcBuffer text_skip_mark(DxcBuffer text)
{
    for (const UnicodeForm *form = forms; form < forms + FORM_COUNT; form++) {
        bool may_apply = text.code_page == CODE_PAGE_NONE || text.code_page == form->code_page;
        if (may_apply && text.size >= form->mark_size &&
            memcmp(text.bytes, form->mark, form->mark_size) == 0)
            return (DxcBuffer){(const char *)text.bytes + form->mark_size,
                               text.size - form->mark_size, form->code_page};
    }
    return text;
}

static uint32_t read_unit(const UnicodeForm *form, const uint8_t *bytes)
{
    uint32_t unit = 0;
    for (size_t i = 0; i < form->unit_size; i++)
        unit = unit << 8 | bytes[form->is_big_endian ? i : form->unit_size - 1 - i];
    return unit;
}

/* Returns how many bytes it read, or 0 for malformed UTF-8. In the other forms, a unit that is no
 * character gives the replacement character. */
static size_t decode(const UnicodeForm *form, const uint8_t *bytes, size_t size, uint32_t *code)
{
    size_t length = form->unit_size;
    *code = read_unit(form, bytes);
    if (length == 1 && *code >= 0x80) {
        char character[LONGEST_CHARACTER + 1] = {0};
        memcpy(character, bytes, size < LONGEST_CHARACTER ? size : LONGEST_CHARACTER);
        length = unicode_length(character);
        *code &= 0x7FU >> length;
        for (size_t i = 1; i < length; i++)
            *code = *code << 6 | (bytes[i] & 0x3FU);
    } else if (length == 2 && size >= 4 && (*code & ~0x3FFU) == HIGH_SURROGATES &&
               (read_unit(form, bytes + 2) & ~0x3FFU) == LOW_SURROGATES) {
        *code = FIRST_PAIRED_CODE_POINT +
                ((*code & 0x3FF) << 10 | (read_unit(form, bytes + 2) & 0x3FF));
        length = 4;
    } else if (*code > LAST_CODE_POINT || (*code & ~0x7FFU) == HIGH_SURROGATES) {
        *code = REPLACEMENT_CHARACTER;
    }
    return length;
}

/* These two return how many bytes they wrote. */
static size_t encode_utf8(uint32_t code, uint8_t *bytes)
{
    size_t length = 1 + (code >= 0x80) + (code >= 0x800) + (code >= FIRST_PAIRED_CODE_POINT);
    for (size_t i = length - 1; i > 0; i--, code >>= 6)
        bytes[i] = (uint8_t)(0x80 | (code & 0x3F));
    bytes[0] = (uint8_t)(length == 1 ? code : 0xFF00U >> length | code);
    return length;
}

static size_t encode_wide(uint32_t code, uint8_t *bytes)
{
    wchar_t units[2] = {(wchar_t)code};
    size_t size = sizeof(wchar_t);
    if (sizeof(wchar_t) == 2 && code >= FIRST_PAIRED_CODE_POINT) {
        units[0] = (wchar_t)(HIGH_SURROGATES + ((code - FIRST_PAIRED_CODE_POINT) >> 10));
        units[1] = (wchar_t)(LOW_SURROGATES + (code & 0x3FF));
        size = 4;
    }
    memcpy(bytes, units, size);
    return size;
}

/* Returns the size of the converted text, or SIZE_MAX if the text is malformed. With a NULL
 * `output` it only measures. */
static size_t transcode(DxcBuffer text, uint32_t code_page, uint8_t *output)
{
    if (text.code_page == code_page) {
        if (output && text.size)
            memcpy(output, text.bytes, text.size);
        return text.size;
    }
    const UnicodeForm *form = form_of(text.code_page);
    size_t size = 0;
    for (size_t offset = 0; offset < text.size;) {
        uint32_t code;
        size_t length =
            decode(form, (const uint8_t *)text.bytes + offset, text.size - offset, &code);
        if (!length)
            return SIZE_MAX;
        offset += length;
        uint8_t unused[LONGEST_CHARACTER];
        uint8_t *place = output ? output + size : unused;
        size += code_page == CODE_PAGE_UTF8 ? encode_utf8(code, place) : encode_wide(code, place);
    }
    return size;
}

static Hresult convert_unicode(DxcHeap *heap, DxcBuffer text, uint32_t code_page,
                               DxcBuffer *converted)
{
    if (text.size % text_unit_size(text.code_page))
        return HRESULT_BAD_ENCODING;
    if (ends_in_zero_unit(text))
        text.size -= text_unit_size(text.code_page);
    size_t size = transcode(text, code_page, NULL);
    if (size == SIZE_MAX)
        return HRESULT_MALFORMED_TEXT;
    size_t terminator_size = text_unit_size(code_page);
    uint8_t *bytes = heap_allocate(heap, size + terminator_size);
    if (!bytes)
        return HRESULT_OUT_OF_MEMORY;
    transcode(text, code_page, bytes);
    memset(bytes + size, 0, terminator_size);
    *converted = (DxcBuffer){bytes, size + terminator_size, code_page};
    return HRESULT_OK;
}

Hresult text_convert(DxcHeap *heap, DxcBuffer text, uint32_t code_page, DxcBuffer *converted)
{
    assert(code_page == CODE_PAGE_UTF8 || code_page == CODE_PAGE_WIDE);
    *converted = (DxcBuffer){0};
#ifdef _WIN32
    if (text.size && form_of(text.code_page)->code_page != text.code_page) {
        wchar_t *wide = heap_allocate(heap, text.size * sizeof *wide);
        if (!wide)
            return HRESULT_OUT_OF_MEMORY;
        size_t count = system_decode(text.code_page, text.bytes, text.size, wide);
        DxcBuffer decoded = {wide, count * sizeof *wide, CODE_PAGE_WIDE};
        Hresult code =
            count ? convert_unicode(heap, decoded, code_page, converted) : HRESULT_MALFORMED_TEXT;
        heap_free(heap, wide);
        return code;
    }
#endif
    return convert_unicode(heap, text, code_page, converted);
}

DxcBuffer text_of_utf8(const char *string)
{
    return (DxcBuffer){string, string ? strlen(string) : 0, CODE_PAGE_UTF8};
}

DxcBuffer text_of_wide(const wchar_t *string)
{
    return (DxcBuffer){string, string ? wcslen(string) * sizeof *string : 0, CODE_PAGE_WIDE};
}

char *text_narrow(DxcHeap *heap, const wchar_t *string)
{
    DxcBuffer narrow;
    text_convert(heap, text_of_wide(string), CODE_PAGE_UTF8, &narrow);
    return (char *)narrow.bytes;
}

Hresult text_of_source(DxcHeap *heap, DxcBuffer text, uint32_t default_code_page,
                       SourceText *source)
{
    *source = (SourceText){"", 0, NULL};
    if (!text.bytes)
        return HRESULT_OK;
    text = text_skip_mark(text);
    if (text.code_page == CODE_PAGE_NONE)
        text.code_page = default_code_page;
    if (text.code_page != CODE_PAGE_UTF8) {
        Hresult code = text_convert(heap, text, CODE_PAGE_UTF8, &text);
        if (code < 0)
            return code;
        source->block = text.bytes;
    }
    /* Many clients count the terminator in the size. */
    while (ends_in_zero_unit(text))
        text.size--;
    source->bytes = text.bytes;
    source->size = text.size;
    return HRESULT_OK;
}

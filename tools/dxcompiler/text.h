/* Text in the code pages that clients use, and conversion to UTF-8 and to wchar_t. */
#ifndef HLSLC_TOOLS_DXCOMPILER_TEXT_H
#define HLSLC_TOOLS_DXCOMPILER_TEXT_H

#include "tools/dxcompiler/interfaces.h"

/* The bytes in one code unit. */
size_t text_unit_size(uint32_t code_page);

/* Whether the text is in UTF-8 or wchar_t, and its last unit is zero. */
bool text_is_terminated(DxcBuffer text);

/* Drops a byte-order mark. Text without a code page takes the one that the mark names. */
DxcBuffer text_skip_mark(DxcBuffer text);

/* Converts to CODE_PAGE_UTF8 or CODE_PAGE_WIDE. The result lies on the heap, and ends in a
 * terminator that its size counts. Text that is in that code page already is copied unchecked. A
 * code page that is not one of Unicode's is decoded by Windows, and elsewhere is read as UTF-8. */
Hresult text_convert(DxcHeap *heap, DxcBuffer text, uint32_t code_page, DxcBuffer *converted);

/* These take a string, for which NULL stands for an empty one, and leave out its terminator. */
DxcBuffer text_of_utf8(const char *string);
DxcBuffer text_of_wide(const wchar_t *string);

/* Returns the string in UTF-8 on the heap, or NULL when memory runs out. */
char *text_narrow(DxcHeap *heap, const wchar_t *string);

/* HLSL as hlslc takes it: in UTF-8, without a mark or terminators. */
typedef struct SourceText {
    const char *bytes; /* never NULL; the client's own, if they needed no conversion */
    size_t size;
    const void *block; /* on the heap, for the caller to free, or NULL */
} SourceText;

/* Text with neither a code page nor a mark is in `default_code_page`. */
Hresult text_of_source(DxcHeap *heap, DxcBuffer text, uint32_t default_code_page,
                       SourceText *source);

#endif

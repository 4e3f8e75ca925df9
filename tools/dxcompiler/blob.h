/* Blobs: bytes that never change, with the code page that they are in. A blob of UTF-8 or wchar_t
 * that is empty or ends in a terminator is also a string, which is IDxcBlobUtf8 or IDxcBlobWide. */
#ifndef HLSLC_TOOLS_DXCOMPILER_BLOB_H
#define HLSLC_TOOLS_DXCOMPILER_BLOB_H

#include "tools/dxcompiler/interfaces.h"

typedef enum BlobStorage {
    BLOB_PINNED, /* the bytes stay the caller's, and must outlast the blob */
    BLOB_COPIED, /* a copy of UTF-8 or wchar_t gets a terminator if it has none */
    BLOB_MOVED,  /* the bytes lie on the heap, and are the blob's unless making it fails */
} BlobStorage;

/* Makes a blob whose code page counts as known, even if it is CODE_PAGE_NONE. */
Hresult blob_create(DxcHeap *heap, DxcBuffer content, BlobStorage storage, DxcBlob **blob);

/* Copies bytes into a blob that is no IDxcBlobEncoding. */
Hresult blob_create_binary(DxcHeap *heap, const void *bytes, size_t size, DxcBlob **blob);

/* Makes a string of the text, in CODE_PAGE_UTF8 or CODE_PAGE_WIDE. */
Hresult blob_create_string(DxcHeap *heap, DxcBuffer text, uint32_t code_page, DxcBlob **blob);

/* `code_page` is NULL if it is not known. */
Hresult blob_load_file(DxcHeap *heap, const wchar_t *path, const uint32_t *code_page,
                       DxcBlob **blob);

/* The functions below also take blobs that a client or another library made. */

DxcBuffer blob_content(DxcBlob *blob);

/* The slice keeps the whole alive. An offset and a size of zero stand for all of it. */
Hresult blob_slice(DxcHeap *heap, DxcBlob *whole, uint32_t offset, uint32_t size, DxcBlob **slice);

/* Gives the blob itself if it is such a string already, and else a converted copy. */
Hresult blob_convert(DxcHeap *heap, DxcBlob *text, uint32_t code_page, DxcBlob **string);

#endif

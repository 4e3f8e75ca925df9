/* The blob object, and the ways to make one. */
#include "tools/dxcompiler/blob.h"

#include <string.h>

#include "tools/dxcompiler/object.h"
#include "tools/dxcompiler/platform.h"
#include "tools/dxcompiler/text.h"

typedef struct Blob {
    Object object;
    DxcBuffer content;
    bool is_code_page_known;
    const void *block; /* of the heap, which holds the content, or NULL */
    DxcBlob *whole;    /* which holds the content of a slice, or NULL */
} Blob;

static DxcBuffer content_of(DxcBlob *self)
{
    return ((Blob *)object_of(self))->content;
}

static void *get_buffer_pointer(DxcBlob *self)
{
    return (void *)content_of(self).bytes;
}

static size_t get_buffer_size(DxcBlob *self)
{
    return content_of(self).size;
}

static Hresult get_encoding(DxcBlob *self, DxcBool *is_known, uint32_t *code_page)
{
    if (!is_known || !code_page)
        return HRESULT_NULL_POINTER;
    const Blob *blob = object_of(self);
    *is_known = blob->is_code_page_known;
    *code_page = blob->content.code_page;
    return HRESULT_OK;
}

static const void *get_string_pointer(DxcBlob *self)
{
    DxcBuffer content = content_of(self);
    return content.size ? content.bytes : L"";
}

static size_t get_string_length(DxcBlob *self)
{
    DxcBuffer content = content_of(self);
    return content.size ? content.size / text_unit_size(content.code_page) - 1 : 0;
}

static void destroy_blob(Object *object)
{
    Blob *blob = (Blob *)object;
    heap_free(object->heap, blob->block);
    dxc_release(blob->whole);
}

static const DxcBlobMethods methods = {OBJECT_METHODS, get_buffer_pointer, get_buffer_size,
                                       get_encoding,   get_string_pointer, get_string_length};

static const Class binary_class = {sizeof(Blob), destroy_blob, {{&methods, {&iid_blob}}}};
static const Class encoded_class = {
    sizeof(Blob), destroy_blob, {{&methods, {&iid_blob, &iid_blob_encoding}}}};
static const Class utf8_class = {
    sizeof(Blob), destroy_blob, {{&methods, {&iid_blob, &iid_blob_encoding, &iid_blob_utf8}}}};
static const Class wide_class = {
    sizeof(Blob), destroy_blob, {{&methods, {&iid_blob, &iid_blob_encoding, &iid_blob_wide}}}};

static const Class *class_for(DxcBuffer content)
{
    if (content.size && !text_is_terminated(content))
        return &encoded_class;
    return content.code_page == CODE_PAGE_UTF8   ? &utf8_class
           : content.code_page == CODE_PAGE_WIDE ? &wide_class
                                                 : &encoded_class;
}

/* Makes an object of the fields of `model`. A string of no characters becomes an empty buffer. */
static Hresult make_blob(const Class *type, DxcHeap *heap, Blob model, DxcBlob **made)
{
    Blob *blob = object_new(type, heap);
    *made = (DxcBlob *)blob;
    if (!blob)
        return HRESULT_OUT_OF_MEMORY;
    DxcBuffer content = model.content;
    if (!content.size ||
        (text_is_terminated(content) && content.size == text_unit_size(content.code_page)))
        model.content = (DxcBuffer){NULL, 0, content.code_page};
    model.object = blob->object;
    *blob = model;
    dxc_retain(blob->whole);
    return HRESULT_OK;
}

/* The same for a block that the library allocated, and so must free if this fails. */
static Hresult make_owning_blob(const Class *type, DxcHeap *heap, Blob model, DxcBlob **made)
{
    *made = NULL;
    Hresult code = model.block ? make_blob(type, heap, model, made) : HRESULT_OUT_OF_MEMORY;
    if (code < 0)
        heap_free(heap, model.block);
    return code;
}

/* Returns a copy with `padding` zeros after it, or NULL. */
static void *copy_bytes(DxcHeap *heap, const void *bytes, size_t size, size_t padding)
{
    char *copy = heap_allocate(heap, size + padding);
    if (copy && size)
        memcpy(copy, bytes, size);
    if (copy)
        memset(copy + size, 0, padding);
    return copy;
}

/* Without a code page the bytes may be binary, so what looks like a mark stays. */
static DxcBuffer without_mark(DxcBuffer content)
{
    return content.code_page == CODE_PAGE_NONE ? content : text_skip_mark(content);
}

Hresult blob_create(DxcHeap *heap, DxcBuffer content, BlobStorage storage, DxcBlob **blob)
{
    if (!blob)
        return HRESULT_INVALID_ARGUMENT;
    Blob model = {.is_code_page_known = true,
                  .block = storage == BLOB_MOVED ? content.bytes : NULL};
    content.size = content.bytes ? content.size : 0;
    model.content = content = without_mark(content);
    if (storage != BLOB_COPIED)
        return make_blob(class_for(content), heap, model, blob);

    bool is_string = content.code_page == CODE_PAGE_UTF8 || content.code_page == CODE_PAGE_WIDE;
    size_t padding =
        is_string && !text_is_terminated(content) ? text_unit_size(content.code_page) : 0;
    model.block = copy_bytes(heap, content.bytes, content.size, padding);
    model.content.bytes = model.block;
    model.content.size = model.block ? content.size + padding : 0;
    return make_owning_blob(class_for(model.content), heap, model, blob);
}

Hresult blob_create_binary(DxcHeap *heap, const void *bytes, size_t size, DxcBlob **blob)
{
    void *copy = copy_bytes(heap, bytes, size, 0);
    Blob model = {.content = {copy, size, CODE_PAGE_NONE}, .block = copy};
    return make_owning_blob(&binary_class, heap, model, blob);
}

Hresult blob_create_string(DxcHeap *heap, DxcBuffer text, uint32_t code_page, DxcBlob **blob)
{
    *blob = NULL;
    Blob model = {.is_code_page_known = true};
    Hresult code = text_convert(heap, text, code_page, &model.content);
    model.block = model.content.bytes;
    return code < 0 ? code : make_owning_blob(class_for(model.content), heap, model, blob);
}

static Hresult read_file(DxcHeap *heap, const wchar_t *path, DxcBuffer *content)
{
    FILE *file;
    uint64_t size;
    Hresult code = system_open_file(path, &file, &size);
    if (code < 0)
        return code;
    void *bytes = size <= UINT32_MAX ? heap_allocate(heap, (size_t)size) : NULL;
    if (bytes) {
        content->size = fread(bytes, 1, (size_t)size, file);
        content->bytes = bytes;
    }
    if (!bytes || ferror(file)) {
        code = bytes                ? HRESULT_FAILED
               : size <= UINT32_MAX ? HRESULT_OUT_OF_MEMORY
                                    : HRESULT_FILE_TOO_LARGE;
        heap_free(heap, bytes);
    }
    (void)fclose(file);
    return code;
}

Hresult blob_load_file(DxcHeap *heap, const wchar_t *path, const uint32_t *code_page,
                       DxcBlob **blob)
{
    if (!path || !blob)
        return HRESULT_NULL_POINTER;
    *blob = NULL;
    DxcBuffer content = {.code_page = code_page ? *code_page : CODE_PAGE_NONE};
    Hresult code = read_file(heap, path, &content);
    if (code < 0)
        return code;
    Blob model = {.content = without_mark(content),
                  .is_code_page_known = code_page != NULL,
                  .block = content.bytes};
    return make_owning_blob(class_for(model.content), heap, model, blob);
}

DxcBuffer blob_content(DxcBlob *blob)
{
    DxcBuffer content = {blob->methods->get_buffer_pointer(blob), 0, CODE_PAGE_NONE};
    content.size = content.bytes ? blob->methods->get_buffer_size(blob) : 0;
    DxcBlob *encoded = NULL;
    if (dxc_query(blob, &iid_blob_encoding, &encoded) < 0 || !encoded)
        return content;
    /* A client's blob may store an int where DXC's header has a bool. */
    union {
        int widest;
        DxcBool value;
    } is_known = {0};
    uint32_t code_page = CODE_PAGE_NONE;
    if (encoded->methods->get_encoding(encoded, &is_known.value, &code_page) >= 0 &&
        is_known.widest)
        content.code_page = code_page;
    dxc_release(encoded);
    return content;
}

Hresult blob_slice(DxcHeap *heap, DxcBlob *whole, uint32_t offset, uint32_t size, DxcBlob **slice)
{
    if (!slice)
        return HRESULT_NULL_POINTER;
    *slice = NULL;
    if (!whole)
        return HRESULT_NULL_POINTER;
    bool is_all = !offset && !size;
    if (is_all && dxc_query(whole, &iid_blob_encoding, slice) >= 0)
        return HRESULT_OK;
    DxcBuffer content = blob_content(whole);
    if ((uint64_t)offset + size > content.size)
        return HRESULT_INVALID_ARGUMENT;
    if (!is_all)
        content = (DxcBuffer){(const char *)content.bytes + offset, size, CODE_PAGE_NONE};
    return make_blob(&encoded_class, heap, (Blob){.content = content, .whole = whole}, slice);
}

Hresult blob_convert(DxcHeap *heap, DxcBlob *text, uint32_t code_page, DxcBlob **string)
{
    if (!text || !string)
        return HRESULT_NULL_POINTER;
    if (dxc_query(text, code_page == CODE_PAGE_UTF8 ? &iid_blob_utf8 : &iid_blob_wide, string) >= 0)
        return HRESULT_OK;
    return blob_create_string(heap, text_skip_mark(blob_content(text)), code_page, string);
}

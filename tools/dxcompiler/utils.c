/* The methods of IDxcUtils and IDxcLibrary, and the include handler that reads from disk. */
#include "tools/dxcompiler/utils.h"

#include "tools/dxcompiler/arguments.h"
#include "tools/dxcompiler/blob.h"
#include "tools/dxcompiler/dxil.h"

static Hresult load_source(DxcIncludeHandler *self, const wchar_t *path, DxcBlob **source)
{
    return blob_load_file(object_heap(self), path, NULL, source);
}

static const DxcIncludeHandlerMethods handler_methods = {OBJECT_METHODS, load_source};

static const Class handler_class = {
    sizeof(Object), NULL, {{&handler_methods, {&iid_include_handler}}}};

static Hresult create_default_include_handler(void *self, DxcIncludeHandler **handler)
{
    if (!handler)
        return HRESULT_NULL_POINTER;
    *handler = object_new(&handler_class, object_heap(self));
    return *handler ? HRESULT_OK : HRESULT_OUT_OF_MEMORY;
}

static Hresult create_blob_from_blob(void *self, DxcBlob *whole, uint32_t offset, uint32_t size,
                                     DxcBlob **blob)
{
    return blob_slice(object_heap(self), whole, offset, size, blob);
}

static Hresult create_blob_from_pinned(void *self, const void *bytes, uint32_t size,
                                       uint32_t code_page, DxcBlob **blob)
{
    return blob_create(object_heap(self), (DxcBuffer){bytes, size, code_page}, BLOB_PINNED, blob);
}

static Hresult create_blob(void *self, const void *bytes, uint32_t size, uint32_t code_page,
                           DxcBlob **blob)
{
    return blob_create(object_heap(self), (DxcBuffer){bytes, size, code_page}, BLOB_COPIED, blob);
}

static Hresult move_to_blob(void *self, const void *bytes, DxcHeap *heap, uint32_t size,
                            uint32_t code_page, DxcBlob **blob)
{
    heap = heap ? heap : object_heap(self);
    return blob_create(heap, (DxcBuffer){bytes, size, code_page}, BLOB_MOVED, blob);
}

static Hresult load_file(void *self, const wchar_t *path, const uint32_t *code_page, DxcBlob **blob)
{
    return blob_load_file(object_heap(self), path, code_page, blob);
}

static Hresult get_blob_as_utf8(void *self, DxcBlob *text, DxcBlob **converted)
{
    return blob_convert(object_heap(self), text, CODE_PAGE_UTF8, converted);
}

static Hresult get_blob_as_wide(void *self, DxcBlob *text, DxcBlob **converted)
{
    return blob_convert(object_heap(self), text, CODE_PAGE_WIDE, converted);
}

static Hresult build_arguments(DxcUtils *self, const wchar_t *name, const wchar_t *entry,
                               const wchar_t *profile, const wchar_t **words, uint32_t word_count,
                               const DxcDefine *defines, uint32_t define_count,
                               DxcArguments **arguments)
{
    CommandParts parts = {name, entry, profile, words, word_count, defines, define_count};
    return arguments ? arguments_build(object_heap(self), &parts, arguments) : HRESULT_NULL_POINTER;
}

/* DXC does not implement this either. */
static Hresult set_malloc(DxcLibrary *self, DxcHeap *heap)
{
    (void)self, (void)heap;
    return HRESULT_NOT_IMPLEMENTED;
}

/* ---- Methods that only DXC has ---- */

/* Returns NULL if DXC is not there. Its objects outlive the IDxcUtils that made them. */
static DxcUtils *create_dxc_utils(void *self)
{
    DxcUtils *dxc;
    dxil_create_instance(object_heap(self), &clsid_utils, &iid_utils, &dxc);
    return dxc;
}

#define PASS_ON(self, method, ...)                                                                 \
    DxcUtils *dxc = create_dxc_utils(self);                                                        \
    Hresult code = dxc ? dxc->methods->method(dxc, __VA_ARGS__) : HRESULT_NOT_IMPLEMENTED;         \
    dxc_release(dxc);                                                                              \
    return code

static Hresult create_stream(void *self, DxcBlob *blob, void **stream)
{
    PASS_ON(self, create_stream, blob, stream);
}

static Hresult get_dxil_container_part(DxcUtils *self, const DxcBuffer *container, uint32_t kind,
                                       void **part, uint32_t *size)
{
    PASS_ON(self, get_dxil_container_part, container, kind, part, size);
}

static Hresult create_reflection(DxcUtils *self, const DxcBuffer *container, const Guid *iid,
                                 void **reflection)
{
    PASS_ON(self, create_reflection, container, iid, reflection);
}

static Hresult get_pdb_contents(DxcUtils *self, DxcBlob *pdb, DxcBlob **hash, DxcBlob **container)
{
    PASS_ON(self, get_pdb_contents, pdb, hash, container);
}

#define SHARED_METHODS                                                                             \
    .unknown = OBJECT_METHODS, .create_blob_from_blob = create_blob_from_blob,                     \
    .create_blob_from_pinned = create_blob_from_pinned, .move_to_blob = move_to_blob,              \
    .create_blob = create_blob, .load_file = load_file, .create_stream = create_stream,            \
    .create_default_include_handler = create_default_include_handler,                              \
    .get_blob_as_utf8 = get_blob_as_utf8, .get_blob_as_wide = get_blob_as_wide

static const DxcUtilsMethods utils_methods = {
    SHARED_METHODS,
    .get_dxil_container_part = get_dxil_container_part,
    .create_reflection = create_reflection,
    .build_arguments = build_arguments,
    .get_pdb_contents = get_pdb_contents,
};

static const DxcLibraryMethods library_methods = {SHARED_METHODS, .set_malloc = set_malloc};

const Class utils_class = {
    sizeof(Object), NULL, {{&utils_methods, {&iid_utils}}, {&library_methods, {&iid_library}}}};

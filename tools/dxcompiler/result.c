/* The result object, which never changes once it is made. */
#include "tools/dxcompiler/result.h"

#include <assert.h>
#include <string.h>

#include "tools/dxcompiler/blob.h"
#include "tools/dxcompiler/object.h"
#include "tools/dxcompiler/text.h"

typedef struct Result {
    Object object;
    Hresult status;
    DxcOutputKind primary;
    DxcBlob *outputs[DXC_OUTPUT_KIND_COUNT], *names[DXC_OUTPUT_KIND_COUNT];
} Result;

/* Returns NULL if there is none, or if a client made the kind up. */
static DxcBlob *find_output(DxcResult *self, DxcOutputKind kind)
{
    const Result *result = object_of(self);
    return (uint32_t)kind < DXC_OUTPUT_KIND_COUNT ? result->outputs[kind] : NULL;
}

static DxcOutputKind primary_output(DxcResult *self)
{
    return ((Result *)object_of(self))->primary;
}

static Hresult get_status(DxcResult *self, Hresult *status)
{
    if (!status)
        return HRESULT_INVALID_ARGUMENT;
    *status = ((Result *)object_of(self))->status;
    return HRESULT_OK;
}

static Hresult give_output_if_any(DxcResult *self, DxcOutputKind kind, DxcBlob **output)
{
    if (!output)
        return HRESULT_INVALID_ARGUMENT;
    *output = find_output(self, kind);
    dxc_retain(*output);
    return HRESULT_OK;
}

static Hresult get_result(DxcResult *self, DxcBlob **output)
{
    return give_output_if_any(self, primary_output(self), output);
}

static Hresult get_error_buffer(DxcResult *self, DxcBlob **errors)
{
    return give_output_if_any(self, DXC_OUTPUT_ERRORS, errors);
}

static int has_output(DxcResult *self, DxcOutputKind kind)
{
    return find_output(self, kind) != NULL;
}

static Hresult get_output(DxcResult *self, DxcOutputKind kind, const Guid *iid, void **output,
                          DxcBlob **name)
{
    if (!output)
        return HRESULT_INVALID_ARGUMENT;
    *output = NULL;
    if (name)
        *name = NULL;
    DxcBlob *blob = find_output(self, kind);
    Hresult code = blob ? dxc_query(blob, iid, output) : HRESULT_INVALID_ARGUMENT;
    if (code >= 0 && name) {
        *name = ((Result *)object_of(self))->names[kind];
        dxc_retain(*name);
    }
    return code;
}

static uint32_t get_output_count(DxcResult *self)
{
    uint32_t count = 0;
    for (DxcOutputKind kind = 0; kind < DXC_OUTPUT_KIND_COUNT; kind++)
        count += has_output(self, kind);
    return count;
}

static DxcOutputKind get_output_by_index(DxcResult *self, uint32_t index)
{
    for (DxcOutputKind kind = 0; kind < DXC_OUTPUT_KIND_COUNT; kind++) {
        if (has_output(self, kind) && index-- == 0)
            return kind;
    }
    return DXC_OUTPUT_NONE;
}

static void destroy_result(Object *object)
{
    Result *result = (Result *)object;
    for (size_t i = 0; i < DXC_OUTPUT_KIND_COUNT; i++) {
        dxc_release(result->outputs[i]);
        dxc_release(result->names[i]);
    }
}

static const DxcResultMethods methods = {
    OBJECT_METHODS, get_status,       get_result,          get_error_buffer, has_output,
    get_output,     get_output_count, get_output_by_index, primary_output,
};

static const Class result_class = {
    sizeof(Result), destroy_result, {{&methods, {&iid_operation_result, &iid_result}}}};

OutputBytes output_of_string(const char *string)
{
    return (OutputBytes){string, strlen(string), NULL};
}

static Hresult add_output(Result *result, DxcOutputKind kind, OutputBytes output,
                          uint32_t code_page)
{
    DxcHeap *heap = result->object.heap;
    DxcBuffer text = {output.bytes, output.size, CODE_PAGE_UTF8};
    Hresult code = kind == DXC_OUTPUT_OBJECT
                       ? blob_create_binary(heap, output.bytes, output.size, &result->outputs[kind])
                       : blob_create_string(heap, text, code_page, &result->outputs[kind]);
    if (code < 0 || !output.name)
        return code;
    return blob_create_string(heap, text_of_utf8(output.name), CODE_PAGE_WIDE,
                              &result->names[kind]);
}

Hresult result_create(DxcHeap *heap, const Outcome *outcome, uint32_t code_page, DxcResult **result)
{
    assert(!outcome->outputs[DXC_OUTPUT_NONE].bytes);
    assert(outcome->primary == DXC_OUTPUT_NONE || outcome->outputs[outcome->primary].bytes);
    *result = NULL;
    Result *made = object_new(&result_class, heap);
    if (!made)
        return HRESULT_OUT_OF_MEMORY;
    made->status = outcome->status;
    made->primary = outcome->primary;
    for (DxcOutputKind kind = 0; kind < DXC_OUTPUT_KIND_COUNT; kind++) {
        OutputBytes output = outcome->outputs[kind];
        Hresult code = output.bytes ? add_output(made, kind, output, code_page) : HRESULT_OK;
        if (code < 0) {
            dxc_release(made);
            return code;
        }
    }
    *result = (DxcResult *)made;
    return HRESULT_OK;
}

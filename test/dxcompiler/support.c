/* Short ways to call the library and to look at what it gives. */
#include "test/dxcompiler/client.h"

void *create(const Client *client, const Guid *clsid, const Guid *iid)
{
    void *object = NULL;
    REQUIRE(client->create_instance(clsid, iid, &object) == HRESULT_OK && object);
    return object;
}

bool has_interface(void *object, const Guid *iid)
{
    void *other = NULL;
    Hresult code = dxc_query(object, iid, &other);
    EXPECT(code == (other ? HRESULT_OK : HRESULT_NO_INTERFACE));
    dxc_release(other);
    return other != NULL;
}

unsigned long reference_count(void *object)
{
    dxc_retain(object);
    return ((DxcUnknown *)object)->methods->release(object);
}

uint32_t count_words(const wchar_t **words)
{
    uint32_t count = 0;
    while (words[count])
        count++;
    return count;
}

DxcBlob *pin_string(const Client *client, const char *string)
{
    DxcBlob *blob = NULL;
    REQUIRE(client->utils->methods->create_blob_from_pinned(client->utils, string,
                                                            (uint32_t)strlen(string),
                                                            CODE_PAGE_UTF8, &blob) == HRESULT_OK);
    return blob;
}

DxcResult *compile_buffer(const Client *client, DxcBuffer source, const wchar_t **words,
                          DxcIncludeHandler *handler)
{
    void *result = NULL;
    REQUIRE(client->compiler->methods->compile(client->compiler, &source, words, count_words(words),
                                               handler, &iid_result, &result) == HRESULT_OK);
    return result;
}

DxcResult *compile(const Client *client, const char *source, const wchar_t **words)
{
    return compile_buffer(client, (DxcBuffer){source, strlen(source), CODE_PAGE_UTF8}, words, NULL);
}

Hresult status_of(DxcResult *result)
{
    Hresult status = 1;
    EXPECT(result->methods->get_status(result, &status) == HRESULT_OK);
    return status;
}

DxcBlob *output_of(DxcResult *result, DxcOutputKind kind)
{
    void *blob = NULL;
    result->methods->get_output(result, kind, &iid_blob, &blob, NULL);
    dxc_release(blob);
    return blob;
}

static bool has_bytes_at(DxcBlob *blob, size_t offset, const void *bytes, size_t size)
{
    return blob && offset + size <= blob->methods->get_buffer_size(blob) &&
           (!size ||
            memcmp((char *)blob->methods->get_buffer_pointer(blob) + offset, bytes, size) == 0);
}

bool blob_is(DxcBlob *blob, const void *bytes, size_t size)
{
    return has_bytes_at(blob, 0, bytes, size) && blob->methods->get_buffer_size(blob) == size;
}

bool blob_has(DxcBlob *blob, const char *text)
{
    for (size_t offset = 0; blob && offset <= blob->methods->get_buffer_size(blob); offset++) {
        if (has_bytes_at(blob, offset, text, strlen(text)))
            return true;
    }
    return false;
}

bool blob_starts_with(DxcBlob *blob, const char *text)
{
    return has_bytes_at(blob, 0, text, strlen(text));
}

bool blob_is_spirv(DxcBlob *blob)
{
    const uint32_t magic_number = 0x07230203;
    return has_bytes_at(blob, 0, &magic_number, sizeof magic_number) &&
           blob->methods->get_buffer_size(blob) % 4 == 0 &&
           (uintptr_t)blob->methods->get_buffer_pointer(blob) % 4 == 0;
}

static void print_output(DxcBlob *blob)
{
    if (blob && blob->methods->get_buffer_size(blob) && !blob_is_spirv(blob))
        (void)fprintf(stderr, "%.*s\n", (int)blob->methods->get_buffer_size(blob),
                      (char *)blob->methods->get_buffer_pointer(blob));
}

/* Releases the result, and first shows what it has to say if the check did not hold. */
static bool conclude(DxcResult *result, DxcOutputKind kind, bool holds)
{
    if (!holds) {
        (void)fprintf(stderr, "status %08X\n", (unsigned)status_of(result));
        print_output(output_of(result, DXC_OUTPUT_ERRORS));
        print_output(kind == DXC_OUTPUT_ERRORS ? NULL : output_of(result, kind));
    }
    dxc_release(result);
    return holds;
}

bool ends_with(DxcResult *result, Hresult status, DxcOutputKind kind, const char *text)
{
    return conclude(result, kind,
                    status_of(result) == status && blob_has(output_of(result, kind), text));
}

bool gives_module(DxcResult *result)
{
    return conclude(result, DXC_OUTPUT_ERRORS,
                    status_of(result) == HRESULT_OK &&
                        blob_is_spirv(output_of(result, DXC_OUTPUT_OBJECT)));
}

Hresult counted_query_interface(void *self, const Guid *iid, void **object)
{
    (void)self, (void)iid;
    *object = NULL;
    return HRESULT_NO_INTERFACE;
}

unsigned long counted_add_ref(void *self)
{
    return ++((Counted *)self)->references;
}

unsigned long counted_release(void *self)
{
    EXPECT(((Counted *)self)->references > 0);
    return --((Counted *)self)->references;
}

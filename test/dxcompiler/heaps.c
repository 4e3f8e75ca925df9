/* Memory from a heap of the client's own, which may run out. */
#include "test/dxcompiler/client.h"

typedef struct Heap {
    Counted counted;
    size_t block_count;        /* that are in use */
    size_t allocation_count;   /* so far */
    size_t failing_allocation; /* counted from 1, or 0 for none */
} Heap;

static void *allocate(DxcHeap *self, size_t size)
{
    Heap *heap = (Heap *)self;
    if (++heap->allocation_count == heap->failing_allocation)
        return NULL;
    heap->block_count++;
    return malloc(size);
}

static void *reallocate(DxcHeap *self, void *block, size_t size)
{
    return block ? realloc(block, size) : allocate(self, size);
}

static void release_block(DxcHeap *self, void *block)
{
    ((Heap *)self)->block_count -= block != NULL;
    free(block);
}

static const DxcHeapMethods heap_methods = {COUNTED_METHODS, allocate, reallocate, release_block};

static bool is_unused(const Heap *heap)
{
    return heap->block_count == 0 && heap->counted.references == 0;
}

static void check_moved_bytes(void *self, DxcMoveToBlob *move_to_blob)
{
    Heap heap = {.counted = {&heap_methods, 0}};
    char *bytes = allocate((DxcHeap *)&heap, 4);
    REQUIRE(bytes != NULL);
    memcpy(bytes, "abc", 4);
    DxcBlob *blob = NULL;
    REQUIRE(move_to_blob(self, bytes, (DxcHeap *)&heap, 4, CODE_PAGE_UTF8, &blob) == HRESULT_OK);
    EXPECT(blob->methods->get_string_pointer(blob) == bytes && heap.counted.references > 0);
    dxc_release(blob);
    EXPECT(is_unused(&heap));
}

/* Does a bit of everything, and returns the first failure. */
static Hresult compile_on(const Client *client, Heap *heap)
{
    static const wchar_t text[] = L"#include \"heap.h\"\n";
    const DxcDefine define = {L"A", L"1"};
    DxcCompiler2 *compiler = NULL;
    DxcUtils *utils = NULL;
    DxcIncludeHandler *handler = NULL;
    DxcBlob *source = NULL;
    DxcResult *result = NULL;
    Hresult code =
        client->create_instance2((DxcHeap *)heap, &clsid_utils, &iid_utils, (void **)&utils);
    if (code >= 0)
        code = client->create_instance2((DxcHeap *)heap, &clsid_compiler, &iid_compiler2,
                                        (void **)&compiler);
    if (code >= 0)
        code = utils->methods->create_default_include_handler(utils, &handler);
    if (code >= 0)
        code = utils->methods->create_blob(utils, text, sizeof text, CODE_PAGE_WIDE, &source);
    if (code >= 0)
        code = compiler->methods->compile(compiler, source, L"a.hlsl", L"main", L"ps_6_0",
                                          WORDS(L"-spirv", L"-Fo", L"a.spv"), 3, &define, 1,
                                          handler, &result);
    dxc_release(source);
    dxc_release(handler);
    dxc_release(compiler);
    dxc_release(utils);
    EXPECT(code >= 0 ? heap->block_count > 0 && gives_module(result) : !result);
    return code;
}

void check_heaps(const Client *client)
{
    DxcLibrary *library = create(client, &clsid_utils, &iid_library);
    check_moved_bytes(library, library->methods->move_to_blob);
    check_moved_bytes(client->utils, client->utils->methods->move_to_blob);
    dxc_release(library);

    save_file(L"heap.h", "heap.h", PIXEL_SHADER, strlen(PIXEL_SHADER));
    /* It is static, as DXC keeps some blocks for the rest of the process. */
    static Heap heap;
    heap = (Heap){.counted = {&heap_methods, 0}};
    EXPECT(compile_on(client, &heap) == HRESULT_OK && heap.counted.references == 0);
    if (!client->is_hlslc)
        return;
    EXPECT(is_unused(&heap));
    for (size_t i = heap.allocation_count; i > 0; i--) {
        heap = (Heap){.counted = {&heap_methods, 0}, .failing_allocation = i};
        Hresult code = compile_on(client, &heap);
        EXPECT(code == HRESULT_OUT_OF_MEMORY || code == HRESULT_OK);
        EXPECT(is_unused(&heap));
    }
}

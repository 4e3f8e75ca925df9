/* Threads that compile at once, with objects of their own and with shared ones. */
#include "tools/common/threads.h"
#include "test/dxcompiler/client.h"

enum { THREAD_COUNT = 4, ROUND_COUNT = 10, REFERENCE_ROUNDS = 20000 };

typedef struct Shared {
    const Client *client;
    DxcIncludeHandler *handler;
    DxcBlob *module; /* that every compile must give */
} Shared;

static DxcResult *compile_header(const Client *client, DxcIncludeHandler *handler)
{
    static const char text[] = "#include \"threads.h\"\n";
    DxcBuffer source = {text, sizeof text, CODE_PAGE_UTF8};
    return compile_buffer(client, source, SPIRV_WORDS(L"a.hlsl"), handler);
}

static void work(void *argument)
{
    const Shared *shared = argument;
    DxcBlob *module = shared->module;
    for (int i = 0; i < ROUND_COUNT; i++) {
        Client own = *shared->client;
        own.compiler = create(&own, &clsid_compiler, &iid_compiler3);
        DxcResult *result = compile_header(i % 2 ? &own : shared->client, shared->handler);
        dxc_release(own.compiler);
        EXPECT(blob_is(output_of(result, DXC_OUTPUT_OBJECT),
                       module->methods->get_buffer_pointer(module),
                       module->methods->get_buffer_size(module)));
        dxc_release(result);
    }
    for (int i = 0; i < REFERENCE_ROUNDS; i++) {
        dxc_retain(module);
        dxc_release(module);
    }
}

void check_threads(const Client *client)
{
    save_file(L"threads.h", "threads.h", PIXEL_SHADER, strlen(PIXEL_SHADER));
    Shared shared = {.client = client};
    REQUIRE(client->utils->methods->create_default_include_handler(client->utils,
                                                                   &shared.handler) == HRESULT_OK);
    DxcResult *first = compile_header(client, shared.handler);
    shared.module = output_of(first, DXC_OUTPUT_OBJECT);
    REQUIRE(blob_is_spirv(shared.module));
    threads_run(THREAD_COUNT, work, &shared);
    EXPECT(reference_count(shared.module) == 1 && reference_count(shared.handler) == 1);
    dxc_release(first);
    dxc_release(shared.handler);
}

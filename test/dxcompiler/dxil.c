/* Calls that want DXIL. They work on DXC's library, and on ours if HLSLC_DXIL_COMPILER names that
 * or the stand-in. Where they must fail, the variable DXIL_REFUSAL holds part of the message. */
#include "test/dxcompiler/client.h"

enum { PART_DXIL = 'D' | 'X' << 8 | 'I' << 16 | 'L' << 24 };

GUID_CONSTANT(clsid_container_reflection, 0xB9F54489, 0x55B8, 0x400C, 0xBA3A1675E4728B91);

static DxcResult *compile_with_older(const Client *client)
{
    DxcCompiler2 *compiler = client->older_compiler;
    DxcBlob *source = pin_string(client, PIXEL_SHADER);
    DxcResult *result = NULL;
    REQUIRE(compiler->methods->compile(compiler, source, L"a.hlsl", L"main", L"ps_6_0", NULL, 0,
                                       NULL, 0, NULL, &result) == HRESULT_OK);
    dxc_release(source);
    return result;
}

static void check_refusals(const Client *client, const char *reason)
{
    DxcResult *result = compile(client, PIXEL_SHADER, WORDS(L"-T", L"ps_6_0"));
    EXPECT(blob_is(output_of(result, DXC_OUTPUT_OBJECT), NULL, 0));
    EXPECT(blob_has(output_of(result, DXC_OUTPUT_ERRORS), reason));
    EXPECT(ends_with(result, HRESULT_FAILED, DXC_OUTPUT_ERRORS, "HLSLC_DXIL_COMPILER"));
    EXPECT(ends_with(compile_with_older(client), HRESULT_FAILED, DXC_OUTPUT_ERRORS, "DXIL"));

    DxcUtils *utils = client->utils;
    DxcBlob *blob = pin_string(client, "DXBC and no more"), *hash, *container;
    DxcBuffer buffer = {"DXBC and no more", 16, CODE_PAGE_NONE};
    DxcValidator *validator = create(client, &clsid_validator, &iid_validator2);
    void *object;
    uint32_t size;
    const Hresult codes[] = {
        utils->methods->create_stream(utils, blob, &object),
        utils->methods->get_dxil_container_part(utils, &buffer, PART_DXIL, &object, &size),
        utils->methods->create_reflection(utils, &buffer, &iid_unknown, &object),
        utils->methods->get_pdb_contents(utils, blob, &hash, &container),
        validator->methods->validate(validator, blob, 0, &result),
        validator->methods->validate_with_debug(validator, blob, 0, NULL, &result),
        client->older_compiler->methods->disassemble(client->older_compiler, blob, &container),
    };
    for (size_t i = 0; i < sizeof codes / sizeof *codes; i++)
        EXPECT(codes[i] == HRESULT_NOT_IMPLEMENTED);
    EXPECT(client->create_instance(&clsid_container_reflection, &iid_unknown, &object) ==
           HRESULT_NO_CLASS);
    dxc_release(validator);
    dxc_release(blob);
}

static void check_container(const Client *client, DxcBlob *container)
{
    REQUIRE(blob_starts_with(container, "DXBC"));
    DxcBuffer buffer = {container->methods->get_buffer_pointer(container),
                        container->methods->get_buffer_size(container), CODE_PAGE_NONE};
    void *part = NULL;
    uint32_t size = 0;
    EXPECT(client->utils->methods->get_dxil_container_part(client->utils, &buffer, PART_DXIL, &part,
                                                           &size) == HRESULT_OK);
    EXPECT(part && size > 0 && size < buffer.size);

    DxcBlob *assembly = NULL;
    EXPECT(client->older_compiler->methods->disassemble(client->older_compiler, container,
                                                        &assembly) == HRESULT_OK);
    EXPECT(blob_has(assembly, "dxil-ms-dx"));
    dxc_release(assembly);

    DxcValidator *validator = create(client, &clsid_validator, &iid_validator);
    DxcResult *result = NULL;
    REQUIRE(validator->methods->validate(validator, container, 0, &result) == HRESULT_OK);
    EXPECT(status_of(result) == HRESULT_OK);
    dxc_release(result);
    dxc_release(validator);
    dxc_release(create(client, &clsid_container_reflection, &iid_unknown));
}

void check_dxil(const Client *client)
{
    const char *refusal = getenv("DXIL_REFUSAL");
    if (refusal || (client->is_hlslc && !getenv("HLSLC_DXIL_COMPILER"))) {
        check_refusals(client, refusal ? refusal : "add '-spirv'");
    } else {
        DxcResult *result = compile(client, PIXEL_SHADER, WORDS(L"-T", L"ps_6_0"));
        check_container(client, output_of(result, DXC_OUTPUT_OBJECT));
        dxc_release(result);
        EXPECT(ends_with(compile_with_older(client), HRESULT_OK, DXC_OUTPUT_OBJECT, "DXBC"));
    }
    EXPECT(gives_module(compile(client, PIXEL_SHADER, SPIRV_WORDS(L"a.hlsl"))));
}

/* Compiling, preprocessing and disassembling through each interface, and what the results hold. */
#include <fenv.h>

#include "test/dxcompiler/client.h"

#define BROKEN_SHADER "\nfloat4 main() : SV_Target { return missing; }\n"
#define TRUNCATING_SHADER "float2 main(float4 v : V) : SV_Target { return v; }\n"
#define BIT(kind) (1U << (kind))

/* Whether the result has just these outputs, as a mask, and GetResult gives the primary one. */
static bool has_outputs(DxcResult *result, DxcOutputKind primary, unsigned kinds)
{
    unsigned found = 0, count = 0;
    for (unsigned kind = 0; kind < 32; kind++) {
        bool is_there = result->methods->has_output(result, (DxcOutputKind)kind) & 0xFF;
        void *blob = NULL;
        EXPECT(result->methods->get_output(result, (DxcOutputKind)kind, &iid_blob, &blob, NULL) ==
               (is_there ? HRESULT_OK : HRESULT_INVALID_ARGUMENT));
        dxc_release(blob);
        found |= is_there ? BIT(kind) : 0;
        count += is_there;
    }
    DxcBlob *blob = NULL;
    EXPECT(result->methods->get_result(result, &blob) == HRESULT_OK);
    dxc_release(blob);
    return found == kinds && result->methods->get_output_count(result) == count &&
           result->methods->primary_output(result) == primary && blob == output_of(result, primary);
}

static bool is_named(DxcResult *result, DxcOutputKind kind, const wchar_t *expected)
{
    void *blob = NULL;
    DxcBlob *name = (DxcBlob *)result;
    REQUIRE(result->methods->get_output(result, kind, &iid_blob, &blob, &name) == HRESULT_OK);
    bool holds = name && expected ? wcscmp(name->methods->get_string_pointer(name), expected) == 0
                                  : !name && !expected;
    dxc_release(name);
    dxc_release(blob);
    return holds;
}

static const unsigned usual_outputs = BIT(DXC_OUTPUT_ERRORS) | BIT(DXC_OUTPUT_REMARKS);

static void check_success(const Client *client)
{
    DxcResult *result = compile(client, PIXEL_SHADER, SPIRV_WORDS(L"-E", L"main"));
    EXPECT(status_of(result) == HRESULT_OK && reference_count(result) == 1);
    EXPECT(has_interface(result, &iid_operation_result));
    EXPECT(has_outputs(result, DXC_OUTPUT_OBJECT, usual_outputs | BIT(DXC_OUTPUT_OBJECT)));
    EXPECT(result->methods->get_output_by_index(result, 0) == DXC_OUTPUT_OBJECT);
    EXPECT(result->methods->get_output_by_index(result, 1) == DXC_OUTPUT_ERRORS);
    EXPECT(result->methods->get_output_by_index(result, 3) == DXC_OUTPUT_NONE);
    EXPECT(is_named(result, DXC_OUTPUT_OBJECT, NULL) && is_named(result, DXC_OUTPUT_ERRORS, NULL));

    DxcBlob *errors = NULL, *module = NULL;
    REQUIRE(result->methods->get_error_buffer(result, &errors) == HRESULT_OK && errors);
    EXPECT(blob_is(errors, NULL, 0) && has_interface(errors, &iid_blob_utf8));
    dxc_release(errors);
    REQUIRE(result->methods->get_result(result, &module) == HRESULT_OK);
    EXPECT(!has_interface(module, &iid_blob_encoding));
    EXPECT(result->methods->unknown.release(result) == 0);
    EXPECT(blob_is_spirv(module));
    EXPECT(module->methods->unknown.release(module) == 0);

    result = compile(client, PIXEL_SHADER, SPIRV_WORDS(L"-Fo", L"caf\u00E9.spv"));
    EXPECT(is_named(result, DXC_OUTPUT_OBJECT, L"caf\u00E9.spv"));
    EXPECT(gives_module(result));
    EXPECT(gives_module(compile(client, PIXEL_SHADER, SPIRV_WORDS(L"/jobs/a.hlsl"))));
    EXPECT(ends_with(compile(client, TRUNCATING_SHADER, SPIRV_WORDS(L"a.hlsl")), HRESULT_OK,
                     DXC_OUTPUT_ERRORS, "a.hlsl:1:48: warning: "));
}

static void check_failures(const Client *client)
{
    DxcResult *result = compile(client, BROKEN_SHADER, SPIRV_WORDS(L"caf\u00E9.hlsl"));
    EXPECT(has_outputs(result, DXC_OUTPUT_OBJECT, usual_outputs | BIT(DXC_OUTPUT_OBJECT)));
    EXPECT(blob_is(output_of(result, DXC_OUTPUT_OBJECT), NULL, 0));
    EXPECT(has_interface(output_of(result, DXC_OUTPUT_ERRORS), &iid_blob_utf8));
    EXPECT(ends_with(result, HRESULT_FAILED, DXC_OUTPUT_ERRORS, "caf\xC3\xA9.hlsl:2:36: error: "));
    EXPECT(ends_with(compile(client, TRUNCATING_SHADER, SPIRV_WORDS(L"-WX")), HRESULT_FAILED,
                     DXC_OUTPUT_ERRORS, "hlsl.hlsl:1:48: error: "));
    EXPECT(ends_with(compile(client, BROKEN_SHADER, SPIRV_WORDS(L"a.hlsl", L"", L"b.hlsl", L"c")),
                     HRESULT_FAILED, DXC_OUTPUT_ERRORS, "c:2:36: error: "));
    EXPECT(ends_with(compile(client, "", SPIRV_WORDS(L"-E", L"absent")), HRESULT_FAILED,
                     DXC_OUTPUT_ERRORS, "error: "));

    result = compile(client, PIXEL_SHADER, SPIRV_WORDS(L"a.hlsl", L"-no-such-flag"));
    EXPECT(has_outputs(result, DXC_OUTPUT_NONE, BIT(DXC_OUTPUT_ERRORS)));
    EXPECT(ends_with(result, HRESULT_INVALID_ARGUMENT, DXC_OUTPUT_ERRORS, "-no-such-flag"));
    EXPECT(ends_with(compile(client, PIXEL_SHADER, SPIRV_WORDS(L"-Zpr", L"-Zpc")),
                     HRESULT_INVALID_ARGUMENT, DXC_OUTPUT_ERRORS, "Zpr"));
    /* DXC checks these flags only once it is compiling. */
    const wchar_t **late_errors[] = {
        WORDS(L"-spirv"),
        WORDS(L"-spirv", L"-T", L"ms_6_0"),
        SPIRV_WORDS(L"-fspv-target-env=vulkan9"),
        SPIRV_WORDS(L"-fspv-extension=none"),
        SPIRV_WORDS(L"-fvk-invert-y"),
        SPIRV_WORDS(L"-fvk-use-dx-layout", L"-fvk-use-gl-layout"),
    };
    for (size_t i = 0; i < sizeof late_errors / sizeof *late_errors; i++)
        EXPECT(ends_with(compile(client, PIXEL_SHADER, late_errors[i]), HRESULT_FAILED,
                         DXC_OUTPUT_OBJECT, ""));
    if (client->is_hlslc) {
        result = compile(client, PIXEL_SHADER, SPIRV_WORDS(L"-Oconfig=-O"));
        EXPECT(blob_is(output_of(result, DXC_OUTPUT_OBJECT), NULL, 0));
        EXPECT(ends_with(result, HRESULT_FAILED, DXC_OUTPUT_ERRORS, "not supported"));
    }

    DxcCompiler3 *compiler = client->compiler;
    DxcBuffer source = {PIXEL_SHADER, sizeof PIXEL_SHADER, CODE_PAGE_UTF8};
    const wchar_t **words = SPIRV_WORDS(L"a.hlsl");
    void *unmade = NULL;
    const Hresult codes[] = {
        compiler->methods->compile(compiler, NULL, words, 4, NULL, &iid_result, &unmade),
        compiler->methods->compile(compiler, &source, NULL, 4, NULL, &iid_result, &unmade),
        compiler->methods->compile(compiler, &source, words, 4, NULL, &iid_blob, &unmade),
        compiler->methods->compile(compiler, &source, words, 4, NULL, &iid_result, NULL),
    };
    for (size_t i = 0; i < sizeof codes / sizeof *codes; i++)
        EXPECT(codes[i] == HRESULT_INVALID_ARGUMENT && !unmade);
}

static void check_encodings(const Client *client)
{
    static const char marked[] = "\xEF\xBB\xBF" PIXEL_SHADER;
    static const char latin[] = "// caf\xE9\n" PIXEL_SHADER;
    static const wchar_t wide[] = L"\uFEFF// caf\u00E9\n" PIXEL_SHADER;
    const DxcBuffer sources[] = {
        {PIXEL_SHADER, sizeof PIXEL_SHADER, CODE_PAGE_NONE},
        {marked, sizeof marked - 1, CODE_PAGE_NONE},
        {marked, sizeof marked, CODE_PAGE_UTF8},
        {latin, sizeof latin - 1, CODE_PAGE_NONE},
        {wide, sizeof wide, CODE_PAGE_NONE},
        {wide + 1, sizeof wide - sizeof *wide, CODE_PAGE_WIDE},
    };
    for (size_t i = 0; i < sizeof sources / sizeof *sources; i++) {
        DxcResult *result = compile_buffer(client, sources[i], SPIRV_WORDS(L"a.hlsl"), NULL);
        EXPECT(blob_is(output_of(result, DXC_OUTPUT_ERRORS), NULL, 0));
        EXPECT(gives_module(result));
    }

    static const wchar_t broken[] = L"" BROKEN_SHADER;
    DxcResult *result = compile_buffer(client, (DxcBuffer){broken, sizeof broken, CODE_PAGE_NONE},
                                       SPIRV_WORDS(L"-encoding", L"Wide"), NULL);
    DxcBlob *errors = output_of(result, DXC_OUTPUT_ERRORS);
    REQUIRE(has_interface(errors, &iid_blob_wide));
    EXPECT(wcsstr(errors->methods->get_string_pointer(errors), L"hlsl.hlsl:2:36: error: "));
    dxc_release(result);
}

static void check_preprocessing(const Client *client)
{
    const char *source = "[VALUE,__LINE__,__spirv__]\n";
    DxcResult *result = compile(client, source, WORDS(L"-spirv", L"-P", L"-DVALUE=7", L"a.hlsl"));
    EXPECT(has_outputs(result, DXC_OUTPUT_HLSL, usual_outputs | BIT(DXC_OUTPUT_HLSL)));
    EXPECT(is_named(result, DXC_OUTPUT_HLSL, L"a.i"));
    EXPECT(blob_starts_with(output_of(result, DXC_OUTPUT_HLSL), "#line 1 \"a.hlsl\"\n"));
    EXPECT(ends_with(result, HRESULT_OK, DXC_OUTPUT_HLSL, "[7,1,1]"));

    result = compile(client, "#error stop\n", WORDS(L"-spirv", L"-P", L"a.hlsl"));
    EXPECT(has_outputs(result, DXC_OUTPUT_HLSL, usual_outputs | BIT(DXC_OUTPUT_HLSL)));
    EXPECT(ends_with(result, HRESULT_FAILED, DXC_OUTPUT_ERRORS, "stop"));

    result = compile(client, PIXEL_SHADER, SPIRV_WORDS(L"-M", L"a.hlsl", L"-Fo", L"a.spv"));
    EXPECT(has_outputs(result, DXC_OUTPUT_TEXT, usual_outputs | BIT(DXC_OUTPUT_TEXT)));
    EXPECT(ends_with(result, HRESULT_OK, DXC_OUTPUT_TEXT, "a.spv: a.hlsl\n"));

    DxcCompiler2 *compiler = client->older_compiler;
    DxcBlob *blob = pin_string(client, source);
    const DxcDefine define = {L"VALUE", L"8"};
    REQUIRE(compiler->methods->preprocess(compiler, blob, NULL, NULL, 0, &define, 1, NULL,
                                          &result) == HRESULT_OK);
    EXPECT(result->methods->primary_output(result) == DXC_OUTPUT_HLSL);
    EXPECT(ends_with(result, HRESULT_OK, DXC_OUTPUT_HLSL, "[8,1,__spirv__]"));
    dxc_release(blob);
}

static void check_older_compiler(const Client *client)
{
    DxcCompiler2 *compiler = client->older_compiler;
    DxcBlob *source = pin_string(client, "float4 paint() : SV_Target { return A + B; }");
    const wchar_t **words = WORDS(L"-spirv", L"-E", L"other", L"-Zi");
    const DxcDefine defines[] = {{L"A", L"2"}, {L"B", NULL}};
    DxcResult *result = NULL;
    REQUIRE(compiler->methods->compile(compiler, source, L"", L"paint", L"ps_6_0", words, 3,
                                       defines, 2, NULL, &result) == HRESULT_OK);
    EXPECT(has_interface(result, &iid_result) && reference_count(source) == 1);
    EXPECT(gives_module(result));
    REQUIRE(compiler->methods->compile(compiler, source, L"b.hlsl", L"paint", L"ps_6_0", words, 3,
                                       defines, 1, NULL, &result) == HRESULT_OK);
    EXPECT(ends_with(result, HRESULT_FAILED, DXC_OUTPUT_ERRORS, "b.hlsl:1:41: error: "));

    wchar_t *pdb_name = (wchar_t *)words[0];
    DxcBlob *pdb = source;
    REQUIRE(compiler->methods->compile_with_debug(compiler, source, L"b.hlsl", L"paint", L"ps_6_0",
                                                  words, 4, defines, 2, NULL, &result, &pdb_name,
                                                  &pdb) == HRESULT_OK);
    EXPECT(gives_module(result) && !pdb && !pdb_name);

    EXPECT(compiler->methods->compile(compiler, source, NULL, L"paint", NULL, words, 1, NULL, 0,
                                      NULL, &result) == HRESULT_INVALID_ARGUMENT);
    EXPECT(compiler->methods->compile(compiler, NULL, NULL, L"paint", L"ps_6_0", words, 1, NULL, 0,
                                      NULL, &result) == HRESULT_INVALID_ARGUMENT);
    dxc_release(source);
}

/* Engines find the newest shader model by trying each until one fails. */
static void check_newest_model(const Client *client)
{
    EXPECT(gives_module(compile(client, PIXEL_SHADER, WORDS(L"-spirv", L"-T", L"ps_6_8"))));
    EXPECT(ends_with(compile(client, PIXEL_SHADER, WORDS(L"-spirv", L"-T", L"ps_6_11")),
                     HRESULT_FAILED, DXC_OUTPUT_ERRORS, "error: "));
}

/* DXC's library disassembles only DXIL. */
static void check_disassembly(const Client *client)
{
    DxcCompiler3 *compiler = client->compiler;
    DxcResult *compiled = compile(client, PIXEL_SHADER, SPIRV_WORDS(L"a.hlsl"));
    DxcBlob *module = output_of(compiled, DXC_OUTPUT_OBJECT), *assembly = NULL;
    DxcBuffer buffer = {module->methods->get_buffer_pointer(module),
                        module->methods->get_buffer_size(module), CODE_PAGE_NONE};
    void *result = NULL;
    REQUIRE(compiler->methods->disassemble(compiler, &buffer, &iid_result, &result) == HRESULT_OK);
    EXPECT(has_outputs(result, DXC_OUTPUT_DISASSEMBLY, BIT(DXC_OUTPUT_DISASSEMBLY)));
    EXPECT(ends_with(result, HRESULT_OK, DXC_OUTPUT_DISASSEMBLY, "OpEntryPoint Fragment"));
    EXPECT(client->older_compiler->methods->disassemble(client->older_compiler, module,
                                                        &assembly) == HRESULT_OK);
    EXPECT(blob_has(assembly, "OpFunctionEnd"));
    dxc_release(assembly);
    buffer.size -= 6;
    EXPECT(compiler->methods->disassemble(compiler, &buffer, &iid_result, &result) < 0 && !result);
    dxc_release(compiled);
}

static void check_rounding_mode(const Client *client)
{
    const char *source = "float main() : SV_Target { float third = 1.0f; return third / 3.0f; }";
    DxcResult *usual = compile(client, source, SPIRV_WORDS(L"a.hlsl"));
    REQUIRE(fesetround(FE_TOWARDZERO) == 0);
    DxcResult *result = compile(client, source, SPIRV_WORDS(L"a.hlsl"));
    EXPECT(fegetround() == FE_TOWARDZERO);
    REQUIRE(fesetround(FE_TONEAREST) == 0);
    DxcBlob *module = output_of(usual, DXC_OUTPUT_OBJECT);
    EXPECT(blob_is(output_of(result, DXC_OUTPUT_OBJECT),
                   module->methods->get_buffer_pointer(module),
                   module->methods->get_buffer_size(module)));
    EXPECT(gives_module(result));
    dxc_release(usual);
}

void check_compiling(const Client *client)
{
    check_success(client);
    check_failures(client);
    check_encodings(client);
    check_preprocessing(client);
    check_older_compiler(client);
    check_newest_model(client);
    if (client->is_hlslc) {
        check_disassembly(client);
        check_rounding_mode(client);
        EXPECT(ends_with(compile(client, PIXEL_SHADER, SPIRV_WORDS(L"-Fre", L"a.json")), HRESULT_OK,
                         DXC_OUTPUT_REFLECTION, "\"pixel\""));
    }
}

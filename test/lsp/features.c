/* Hover, completion, signatures and navigation, all in files with errors. */
#include "test/lsp/client.h"

static const char shader[] =
    "#define SCALE 2\n"
    "#define TWICE(x) ((x) * SCALE)\n"
    "struct Light { float3 color; float4 place; float power() { return color.x; } };\n"
    "cbuffer Frame : register(b3, space1) { float time; float4 tint; Light sun; };\n"
    "Texture2D albedo : register(t7);\n"
    "SamplerState smooth;\n"
    "float shade(float a);\n"
    "// Shades a pair.\n"
    "float shade(float2 a, float gain = 1) { return a.x * gain; }\n"
    "float shade(float a) { return a; }\n"
    "template <typename T> T pick(T a) { return a * time; }\n"
    "namespace maths { static const uint count = 2 + 3; }\n"
    "float4 main(float2 uv : UV) : SV_Target {\n"
    "    oops oops oops;\n"
    "    float3 lit = lerp(sun.color, tint.rgb, TWICE(uv.x)) + missing;\n"
    "    { float time = shade(1.0) + shade(uv) + pick(2.0f) + maths::count; lit += time; }\n"
    "    return albedo.Sample(smooth, uv) * time;\n"
    "}\n"
    "constexpr uint cubed(uint n) { return n * n * n; }\n"
    "constexpr uint volume = cubed(3);\n";

static json_t *ask(const char *method, const char *place)
{
    return client_ask(method, "a.hlsl", place, "");
}

static void test_hover(void)
{
    EXPECT(ask("hover", "|lit +="), "'value':'float3 lit'");
    EXPECT(ask("hover", "|albedo."), "Texture2D<float4> albedo\\nset 0, binding 7");
    EXPECT(ask("hover", "|tint."), "offset 16, size 16\\nin `Frame`: set 1, binding 3");
    EXPECT(ask("hover", "Fr|ame"), "set 1, binding 3, 64 bytes");
    EXPECT(ask("hover", "|place"), "float4 place\\noffset 16, size 16");
    EXPECT(ask("hover", "tint.|rgb"), "float3 rgb");
    EXPECT(ask("hover", "|volume"), "static constexpr uint volume = 27");
    EXPECT(ask("hover", "|cubed(3"), "constexpr uint cubed(uint n)");
    EXPECT(EXPECT(ask("hover", "|lerp"), "T lerp(T "), "float3 lerp(float3, float3, float3)");
    EXPECT(ask("hover", "|Sample("), "float4 Sample(SamplerState");
    EXPECT(ask("hover", "|lerp"), "Blends linearly from a");
    EXPECT(ask("hover", "|TWICE(uv"), "#define TWICE(x) ((x) * SCALE)\\nexpands to\\n((uv.x) * 2)");
    EXPECT(ask("hover", "|shade(uv"), "float shade(float2 a, float gain = 1)\\nShades a pair.");
    EXPECT(ask("hover", "|pick(2"), "float pick(float a)");
    EXPECT(ask("hover", "::|count"), "static const uint count = 5");
    EXPECT(ask("hover", "|missing"), "'result':null");
}

static void test_navigation(void)
{
    EXPECT(ask("definition", "sun.|color"), RANGE(2, 22, 27));
    EXPECT(ask("definition", "|shade(1.0"), RANGE(9, 6, 11));
    EXPECT(ask("definition", "lit += |time"), RANGE(15, 12, 16));
    EXPECT(ask("definition", "* |SCALE"), RANGE(0, 8, 13));
    EXPECT(ask("definition", "|pick(2"), RANGE(10, 24, 28));

    json_t *found = ask("references", "float |time; float4");
    EXPECT(EXPECT(found, RANGE(10, 47, 51)), RANGE(16, 39, 43));
    EXPECT_NO(EXPECT_NO(found, "'line':15"), "'line':3");

    found = client_ask("rename", "a.hlsl", "|shade(1.0", "'newName':'darken'");
    EXPECT(EXPECT(EXPECT(found, RANGE(6, 6, 11)), RANGE(9, 6, 11)), RANGE(15, 19, 24));
    EXPECT_NO(EXPECT_NO(found, "'line':8"), "'character':32");
    EXPECT(client_ask("rename", "a.hlsl", "|lerp", "'newName':'mix'"), "-32803");
    EXPECT(client_ask("rename", "a.hlsl", "|lit +=", "'newName':'uv'"), "already means");
    EXPECT(client_ask("rename", "a.hlsl", "|lit +=", "'newName':'while'"), "already means");
    EXPECT(client_ask("rename", "a.hlsl", "|lit +=", "'newName':'1x'"), "-32602");
    EXPECT(ask("prepareRename", "l|it +="), RANGE(15, 71, 74));
    EXPECT(ask("documentHighlight", "|smooth;"), RANGE(16, 25, 31));

    found = client_request("documentSymbol", "a.hlsl", "");
    EXPECT(found, "'selectionRange':" RANGE(2, 7, 12) ",'children':[{'name':'color','kind':8");
    EXPECT(EXPECT(found, "'name':'main','kind':12"), "'name':'TWICE'");
}

/* Asks at the | in one more function, in which the file ends. */
static json_t *ask_while_typing(const char *method, const char *code)
{
    Buffer text = {0};
    int before = (int)strcspn(code, "|");
    buffer_format(&text, "%svoid more(float2 p, float2x2 m) { %.*s", shader, before, code);
    size_t offset = text.size;
    buffer_append_string(&text, code + before + 1);
    client_change("a.hlsl", text.bytes);
    buffer_free(&text);
    return client_request_at(method, "a.hlsl", offset, "");
}

static void expect_offer(const char *code, const char *offered, const char *withheld)
{
    json_t *labels = json_array();
    const json_t *items =
        json_object_get(json_object_get(ask_while_typing("completion", code), "result"), "items");
    json_array_append_new(labels, json_sprintf("after %s", code));
    for (size_t i = 0; i < json_array_size(items); i++)
        json_array_append(labels, json_object_get(json_array_get(items, i), "label"));
    json_decref(EXPECT_NO(EXPECT(labels, offered), withheld));
}

static void test_completion(void)
{
    expect_offer("sun.|", "'power','place','color'", "'time'");
    expect_offer("float3 c = sun.|\n float d; }", "'color'", "'lerp'");
    expect_offer("shade((sun).co|", "'color'", "'lerp'");
    expect_offer("if (p.|) {} }", "'xy'", "'z'");
    expect_offer("p.yx|", "'yxy'", "'yxz'");
    expect_offer("m.|", "'_m11'", "'_m22'");
    expect_offer("albedo.|", "'SampleLevel'", "'Store'");
    expect_offer("albedo.Load(0).|", "'rgba'", "'Load'");
    expect_offer("{ int inner; } int outer; |", "'outer','m','p'", "'inner'");
    expect_offer("int a = |; int later; }", "'smoothstep'", "'later'");
    expect_offer("} |", "'TWICE'", "'p'");
    expect_offer("maths::|", "'count'", "'lerp'");
    expect_offer("vk::|", "'RawBufferLoad'", "'lerp'");
    expect_offer("dx::|", "'MaybeReorderThread'", "'MakeNop'");
    expect_offer("dx::HitObject::|", "'MakeNop'", "'MaybeReorderThread'");
    expect_offer("} float4 f() : SV|", "'SV_Target'", "'lerp'");
    expect_offer("p = true ? p : |", "'tint'", "'SV_Target'");
    expect_offer("}\n[num|", "'numthreads'", "'lerp'");
    expect_offer("// sun.|", "after", "'color'");
}

static void test_signatures(void)
{
    EXPECT(EXPECT(ask_while_typing("signatureHelp", "lerp(dot(p, p), |"), "T lerp("),
           "'activeParameter':1");
    json_t *help = ask_while_typing("signatureHelp", "shade(p, /* , */ |");
    EXPECT(help, "[{'label':'float2 a'},{'label':'float gain = 1'}]");
    EXPECT(help, "'activeSignature':1,'activeParameter':1");
    EXPECT(ask_while_typing("signatureHelp", "albedo.Sample(|); }"), "float4 Sample(");
    EXPECT(ask_while_typing("signatureHelp", "TWICE(|"), "[{'label':'x'}]");
    EXPECT(ask_while_typing("signatureHelp", "pick<int>(|"), "[{'label':'T a'}]");
    EXPECT(ask_while_typing("signatureHelp", "abs(1); |"), "'result':null");
}

static void test_inline_spirv(void)
{
    EXPECT_NO(
        client_open("b.hlsl",
                    "#include <vk/spirv.h>\n"
                    "[[vk::ext_builtin_input(24)]] static const uint3 groups;\n"
                    "groupshared int cell;\n"
                    "[numthreads(1, 1, 1)] void main() {\n"
                    "    vk::WorkgroupSpirvPointer<int> p = vk::GetGroupSharedAddress(cell);\n"
                    "}\n"),
        "'message'");
    EXPECT(client_ask("hover", "b.hlsl", "|ext_builtin_input", ""), "built-in input");
    EXPECT(client_ask("hover", "b.hlsl", "|p = ", ""), "vk::SpirvOpaqueType<32, ");
    EXPECT(client_ask("hover", "b.hlsl", "|GetGroup", ""), "The address of a groupshared variable");
    /* An editor could not open the file. */
    EXPECT_NO(client_ask("definition", "b.hlsl", "|GetGroup", ""), "spirv.h");
}

int main(void)
{
    client_start("{'textDocument':{'documentSymbol':{'hierarchicalDocumentSymbolSupport':true}}}");
    EXPECT(client_open("a.hlsl", shader), "`missing`");
    test_hover();
    test_navigation();
    test_completion();
    test_signatures();
    test_inline_spirv();
    client_stop();
    return 0;
}

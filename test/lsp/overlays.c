/* What an editor draws over the text: semantic tokens, inlay hints and folds. */
#include "test/lsp/client.h"
#include "tools/lsp/positions.h"

static json_t *legend;

static json_int_t number_at(const json_t *list, size_t index)
{
    return json_integer_value(json_array_get(list, index));
}

static const char *legend_word(const char *list, size_t index)
{
    return json_string_value(json_array_get(json_object_get(legend, list), index));
}

static size_t offset_of(const char *text, const json_t *position)
{
    size_t offset = 0;
    position_to_offset((TextView){text, strlen(text), false}, position, &offset);
    return offset;
}

static size_t offset_at(const char *text, json_int_t line, json_int_t character)
{
    json_t *position = json_pack("{sIsI}", "line", line, "character", character);
    size_t offset = offset_of(text, position);
    json_decref(position);
    return offset;
}

static void expect_text(Buffer *text, const char *part)
{
    json_decref(EXPECT(json_string(text->size ? text->bytes : ""), part));
    buffer_free(text);
}

/* Each token shows as its text, `=`, its type and its modifiers, and then a space. */
static void expect_tokens(const char *text, const char *part)
{
    client_change("a.hlsl", text);
    const json_t *reply = client_request("semanticTokens/full", "a.hlsl", "");
    const json_t *data = json_object_get(json_object_get(reply, "result"), "data");
    Buffer shown = {0};
    json_int_t line = 0, character = 0;
    for (size_t i = 0; i < json_array_size(data); i += 5) {
        line += number_at(data, i);
        character = number_at(data, i + 1) + (number_at(data, i) ? 0 : character);
        size_t begin = offset_at(text, line, character);
        buffer_append(&shown, text + begin,
                      offset_at(text, line, character + number_at(data, i + 2)) - begin);
        buffer_format(&shown, "=%s", legend_word("tokenTypes", (size_t)number_at(data, i + 3)));
        for (size_t bit = 0; legend_word("tokenModifiers", bit); bit++) {
            if (number_at(data, i + 4) >> bit & 1)
                buffer_format(&shown, ".%s", legend_word("tokenModifiers", bit));
        }
        buffer_append_string(&shown, " ");
    }
    expect_text(&shown, part);
}

static void test_tokens(void)
{
    expect_tokens("namespace n { enum E { A }; struct S { E e; int get() { return e + A; } }; }",
                  "'n=namespace.declaration E=enum.declaration A=enumMember.declaration.readonly "
                  "S=struct.declaration E=enum e=property.declaration int=type.defaultLibrary "
                  "get=method.declaration e=property A=enumMember.readonly '");
    expect_tokens("cbuffer B { bool g; } void f(bool p) { /* \xF0\x9F\x8E\xA8 */ bool l = any(p || "
                  "g).x; oops; }",
                  "'B=struct.declaration bool=type.defaultLibrary "
                  "g=variable.declaration.readonly.globalScope ");
    expect_tokens(
        "static bool g; void f(bool p) { /* \xF0\x9F\x8E\xA8 */ bool l = any(p || g).x; oops; }",
        "l=variable.declaration any=function.defaultLibrary p=parameter g=variable.globalScope '");
    expect_tokens("[numthreads(1, 1, 1)] void f(uint i : SV_GroupIndex) {}",
                  "'numthreads=decorator.defaultLibrary ");
    expect_tokens("float f() : SV_Depth;",
                  "f=function.declaration SV_Depth=decorator.defaultLibrary '");
    expect_tokens(
        "#define M(x) x\r\n#if M(0)\r\n  a\r\n\r\nb\r\n#else\r\ntypedef int M(T);\r\n#endif\r\n",
        "'M=macro.declaration M=macro   a=comment b=comment int=type.defaultLibrary M=macro "
        "T=type.declaration '");
}

/* The hints of the first four lines show in the text, between < and >. */
static void expect_hints(const char *text, const char *part)
{
    client_change("a.hlsl", text);
    const json_t *hints = json_object_get(
        client_request("inlayHint", "a.hlsl",
                       "'range':{'start':{'line':0,'character':0},'end':{'line':4,'character':0}}"),
        "result");
    Buffer shown = {0};
    for (size_t offset = 0; offset <= strlen(text); offset++) {
        for (size_t i = 0; i < json_array_size(hints); i++) {
            const json_t *hint = json_array_get(hints, i);
            if (offset_of(text, json_object_get(hint, "position")) == offset)
                buffer_format(&shown, "<%s>", json_string_value(json_object_get(hint, "label")));
        }
        buffer_append(&shown, text + offset, text[offset] != '\0');
    }
    expect_text(&shown, part);
}

static void test_parameter_hints(void)
{
    expect_hints("void g(int size, out int sum, int more = 0); void f(int a) { g((a + 1), a); }",
                 "{ g(<size:>(a + 1), <out sum:>a); }");
    expect_hints("void g(int size, out int sum); void f(int maxSize, int sum, int resize) { "
                 "g(maxSize, sum); g(resize, sum); }",
                 "{ g(maxSize, <out>sum); g(<size:>resize, <out>sum); }");
    expect_hints("static float x = lerp(1, 2, abs(3.0));", "lerp(1, 2, <weight:>abs(3.0))");
    expect_hints("vk::SampledTexture2D t; static float4 x = t.SampleLevel(0, 1);",
                 "(<location:>0, <level:>1)");
    expect_hints("struct S { void m(int count) {} }; template <typename T> void f(T s) { s.m(1); "
                 "}\nvoid g(S s) { f<S>(s); f<S>(s); }",
                 "s.m(<count:>1)");
    expect_hints("#define TWO 1, 2\n#define CALL(x) g(x, 0)\nvoid g(int one, int two); void f() { "
                 "g(TWO); CALL(1); }",
                 "{ g(TWO); CALL(1); }");
    expect_hints("void g(int one); void f() { g(1);\n\n\n\n g(2); }", "<one:>1);\\n\\n\\n\\n g(2)");
    EXPECT(client_request("inlayHint", "a.hlsl", ""), "-32602");
}

static void test_layout_hints(void)
{
    expect_hints("cbuffer B { float a, b[2]; float4 c; };",
                 "a,<offset 0, padding 12> b[2];<offset 16> float4 c;<offset 48> }");
    expect_hints("cbuffer B { float a : packoffset(c0); float b : packoffset(c1); float c : "
                 "packoffset(c0.z); };",
                 "(c0);<offset 0, padding 4> float b : packoffset(c1);<offset 16, padding 12> "
                 "float c : packoffset(c0.z);<offset 8, padding 4>");
    expect_hints(
        "struct S { float4 a; float b; }; StructuredBuffer<S> One; RWStructuredBuffer<S> Two;",
        "a;<offset 0> float b;<offset 16, padding 12> }");
    expect_hints(
        "struct S { float a[1]; float b; }; StructuredBuffer<S> One; ConstantBuffer<S> Two;",
        "b;<offset 4 in One; offset 16, padding 12 in Two>");
    expect_hints("struct Unused { float a; };", "{ float a; }");
}

/* Each fold shows as its lines and its kind. */
static void expect_folds(const char *text, const char *part)
{
    client_change("a.hlsl", text);
    const json_t *folds = json_object_get(client_request("foldingRange", "a.hlsl", ""), "result");
    Buffer shown = {0};
    for (size_t i = 0; i < json_array_size(folds); i++) {
        int first = 0, last = 0;
        const char *kind = "";
        json_unpack(json_array_get(folds, i), "{sisis?s}", "startLine", &first, "endLine", &last,
                    "kind", &kind);
        buffer_format(&shown, "%d-%d%s ", first, last, kind);
    }
    expect_text(&shown, part);
}

static void test_folds(void)
{
    expect_folds("void f()\n{\n if (1) { // }\n  \"}\";\n }\n {\n  ;\n }\n}\n}", "'2-3 5-6 0-7 '");
    expect_folds("/* a\r\n b */\r\n// c\r\n// d\r\nint e; // f\r\n// g\r\n",
                 "'0-1comment 2-3comment '");
    expect_folds(
        "#include <a>\n#include \"b\"\n#pragma region R\n#define A {\\\n 1\n#pragma endregion\n",
        "'3-4 2-5region 0-1imports '");
    expect_folds("#if A\nvoid f() {\n#else\nvoid g() {\n#endif\n ;\n}\n}\n#endif",
                 "'0-1 2-3 3-5 '");
}

int main(void)
{
    client_start(NULL);
    json_t *reply = client_call("initialize", "{'capabilities': {}}");
    json_unpack(reply, "{s{s{s{sO}}}}", "result", "capabilities", "semanticTokensProvider",
                "legend", &legend);
    client_open("a.hlsl", "");
    test_tokens();
    test_parameter_hints();
    test_layout_hints();
    test_folds();
    client_open("engine.h", "#ifdef __cplusplus\nclass Window;\n#endif\n");
    EXPECT(client_request("semanticTokens/full", "engine.h", ""), "'result':null");
    client_stop();
    json_decref(legend);
    return 0;
}

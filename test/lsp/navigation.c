/* The ways from one file to another: types, calls and the paths of includes. */
#include "test/lsp/client.h"

static void test_type_definition(void)
{
    write_file("light.hlsli", "struct Light { float3 color; };\n");
    client_open("a.hlsl", "#include \"light.hlsli\"\nStructuredBuffer<Light> lights; float4 tint;");
    EXPECT(client_ask("typeDefinition", "a.hlsl", "|lights", ""),
           "light.hlsli','range':" RANGE(0, 7, 12));
    EXPECT(client_ask("typeDefinition", "a.hlsl", "|tint", ""), "'result':null");
}

static void test_include_paths(void)
{
    make_folder("paths");
    make_folder("paths/lib");
    make_folder("paths/lib/maths");
    write_file("paths/hlslc.json", "{\"args\": [\"-I\", \"lib\"]}");
    write_file("paths/near.hlsli", "");
    write_file("paths/kernel.compute", "");
    write_file("paths/lib/maths/noise.h", "");
    client_open("paths/b.hlsl",
                "#include \"\"\n #  include <\n#include \"maths/no.h\" // \"\nbool b = 1 <\n");
    json_t *found = client_ask("completion", "paths/b.hlsl", "\"|\"", "");
    EXPECT(EXPECT(found, "'label':'maths/','kind':19"), RANGE(0, 10, 10) ",'newText':'near.hlsli'");
    EXPECT_NO(EXPECT_NO(EXPECT(found, "kernel.compute"), "hlslc.json"), "lerp");
    EXPECT_NO(EXPECT(client_ask("completion", "paths/b.hlsl", "include <|", ""), "'maths/'"),
              "near");
    EXPECT(client_ask("completion", "paths/b.hlsl", "maths/n|o", ""),
           RANGE(2, 16, 20) ",'newText':'noise.h'");
    EXPECT_NO(client_ask("completion", "paths/b.hlsl", "// \"|", ""), "near");
    EXPECT(client_ask("completion", "paths/b.hlsl", "1 <|", "'context':{'triggerCharacter':'<'}"),
           "'result':null");
    client_change("paths/b.hlsl", "#include <maths/");
    EXPECT(client_ask("completion", "paths/b.hlsl", "/|", ""), "'newText':'noise.h>'");
}

/* Asks about the first item of the hierarchy at a place in calls.hlsl. */
static json_t *ask_calls(const char *method, const char *place)
{
    const json_t *reply = client_ask("prepareCallHierarchy", "calls.hlsl", place, "");
    char *item = json_dumps(json_array_get(json_object_get(reply, "result"), 0), 0);
    Buffer params = {0};
    buffer_format(&params, "{'item': %s}", item ? item : "null");
    json_t *calls = client_call(method, params.bytes);
    buffer_free(&params);
    free(item);
    return calls;
}

static void test_call_hierarchy(void)
{
    write_file("calls.hlsli", "int leaf(int a) { return abs(a); }\n"
                              "int leaf(float2 a) { return 0; }\n"
                              "#define LEAF leaf(1)\n"
                              "template <typename T> int both(T a) { return leaf(a); }\n");
    client_open("calls.hlsl", "#include \"calls.hlsli\"\n"
                              "struct S { int get() { return LEAF; } };\n"
                              "int root(S s, float2 p) {\n"
                              "    return s.get() + both(1) + both(p) + leaf(2);\n"
                              "}\n"
                              "void broken() { root(missing); }\n");
    json_t *found = ask_calls("callHierarchy/outgoingCalls", "|root(S");
    EXPECT(EXPECT(found, "'to':{'name':'get','kind':6"),
           "'fromRanges':[" RANGE(3, 21, 25) "," RANGE(3, 31, 35) "]");
    EXPECT_NO(EXPECT(found, "'selectionRange':" RANGE(0, 4, 8)), RANGE(1, 4, 8));
    EXPECT(EXPECT(ask_calls("callHierarchy/outgoingCalls", "|both(1"), RANGE(0, 4, 8)),
           RANGE(1, 4, 8));
    EXPECT(ask_calls("callHierarchy/outgoingCalls", "|leaf(2"), "'result':[]");

    found = ask_calls("callHierarchy/incomingCalls", "|leaf(2");
    EXPECT(EXPECT(found, "'from':{'name':'both'"), "'from':{'name':'root'");
    EXPECT(EXPECT(found, "'from':{'name':'get'"), "'fromRanges':[" RANGE(1, 30, 34) "]");
    EXPECT(ask_calls("callHierarchy/incomingCalls", "|root(S"), "'from':{'name':'broken'");
    EXPECT(ask_calls("callHierarchy/incomingCalls", "|s.get"), "-32602");
}

int main(void)
{
    client_start("{}");
    test_type_definition();
    test_include_paths();
    test_call_hierarchy();
    client_stop();
    return 0;
}

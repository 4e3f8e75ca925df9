/* Formatting through clang-format keeps what is HLSL's own in shape. */
#define _XOPEN_SOURCE 700

#include "test/lsp/client.h"
#include "tools/lsp/positions.h"

enum { EXIT_SKIPPED = 77 };

static const char options[] = "'options':{'tabSize':2,'insertSpaces':true}";

static void expect_request(const char *method, const char *more, const char *text,
                           const char *wanted)
{
    client_change("a.hlsl", text);
    const json_t *edits =
        json_object_get(EXPECT(client_request(method, "a.hlsl", more), "'result':["), "result");
    TextView view = {text, strlen(text), false};
    Buffer result = {0};
    size_t copied = 0, begin = 0;
    for (size_t i = 0; i < json_array_size(edits); i++) {
        const json_t *edit = json_array_get(edits, i), *range = json_object_get(edit, "range");
        position_to_offset(view, json_object_get(range, "start"), &begin);
        buffer_append(&result, text + copied, begin - copied);
        buffer_append_string(&result, json_string_value(json_object_get(edit, "newText")));
        position_to_offset(view, json_object_get(range, "end"), &copied);
    }
    buffer_append_string(&result, text + copied);
    if (strcmp(result.bytes, wanted) != 0) {
        (void)fprintf(stderr, "expected\n%s\nbut found\n%s\n", wanted, result.bytes);
        _Exit(EXIT_FAILURE);
    }
    buffer_free(&result);
}

/* A second formatting must change nothing. */
static void expect_format(const char *text, const char *wanted)
{
    expect_request("formatting", options, text, wanted);
    expect_request("formatting", options, wanted, wanted);
}

static void test_hlsl(void)
{
    expect_format(
        "cbuffer Frame:register(b0, space1){float4 tint  :packoffset(c0);float a[2]: A;}\n"
        "  [[vk::binding(1)]]\nTexture2D  map:register(t1);\n",
        "cbuffer Frame : register(b0, space1)\n{\n"
        "  float4 tint : packoffset(c0);\n  float a[2] : A;\n}\n"
        "[[vk::binding(1)]]\nTexture2D map : register(t1);\n");
    expect_format(
        "[numthreads(8, 8, 1)]\n[RootSignature(\"\")]\nvoid main(uint3 id:SV_DispatchThreadID){\n"
        "[unroll] for(int i=0;i<4;i++){a[i]=i?b:c;}\n[branch]\nif(id.x){f()[0]=1;}}\n",
        "[numthreads(8, 8, 1)]\n[RootSignature(\"\")]\nvoid main(uint3 id : "
        "SV_DispatchThreadID)\n{\n"
        "  [unroll] for (int i = 0; i < 4; i++)\n  {\n    a[i] = i ? b : c;\n  }\n"
        "  [branch]\n  if (id.x)\n  {\n    f()[0] = 1;\n  }\n}\n");
    expect_format(
        "struct B:A{uint low:4;};\nfloat4 f(int i):SV_Target{switch(i){case N:return 0.5.xxxx;}}\n",
        "struct B : A\n{\n  uint low : 4;\n};\nfloat4 f(int i) : SV_Target\n{\n"
        "  switch (i)\n  {\n  case N:\n    return 0.5.xxxx;\n  }\n}\n");
}

static void test_only_white_space_changes(void)
{
    expect_format(
        "#include \"b.h\"\r\n#include \"a.h\"\r\n#define A(x)  x+\\\r\n 1\r\n"
        "namespace n{Buffer<vector<int,2> > a; /* \xC3\xA9 */ int  b;}\r\n",
        "#include \"b.h\"\r\n#include \"a.h\"\r\n#define A(x)  x+\\\r\n 1\r\n"
        "namespace n\r\n{\r\nBuffer<vector<int, 2> > a; /* \xC3\xA9 */\r\nint b;\r\n}\r\n");
    expect_format("// clang-format off\nint a   : A;\n// clang-format on\nint b   : B;\n",
                  "// clang-format off\nint a   : A;\n// clang-format on\nint b : B;\n");
    expect_format("", "");
}

static void test_range_and_style(void)
{
    expect_request("rangeFormatting",
                   "'range':{'start':{'line':1,'character':0},'end':{'line':2,'character':0}}",
                   "int  a   :A;\nint  b:B;\nint  c:C;\n", "int  a   :A;\nint b : B;\nint  c:C;\n");
    write_file(".clang-format", "{IndentWidth: 3, ColumnLimit: 40, BinPackParameters: false}");
    expect_format("float4 main(float4 position : SV_Position, float2 uv : TEXCOORD) : "
                  "SV_Target\n{int a;return a;}\n",
                  "float4\nmain(float4 position : SV_Position,\n     float2 uv : TEXCOORD) : "
                  "SV_Target {\n   int a;\n   return a;\n}\n");
    static const char comment[] = "// A line that is longer than the limit of forty\n// columns.\n";
    expect_format(comment, comment);
    write_file(".clang-format", "Unheard: of");
    EXPECT(EXPECT(client_request("formatting", "a.hlsl", options), "-32803"), "Unheard");
}

/* Returns whether the server offers formatting. */
static bool start_and_open(void)
{
    client_start(NULL);
    const json_t *result = json_object_get(client_call("initialize", "{}"), "result");
    bool is_offered =
        json_object_get(json_object_get(result, "capabilities"), "documentFormattingProvider");
    client_open("a.hlsl", "int  a;");
    return is_offered;
}

int main(void)
{
    bool is_installed = start_and_open();
    if (is_installed) {
        test_hlsl();
        test_only_white_space_changes();
        test_range_and_style();
    }
    client_stop();

    setenv("PATH", "/nowhere", true); /* NOLINT(concurrency-mt-unsafe): there is one thread */
    if (start_and_open())
        return EXIT_FAILURE;
    EXPECT(client_request("formatting", "a.hlsl", options), "needs clang-format");
    client_stop();
    return is_installed ? EXIT_SUCCESS : EXIT_SKIPPED;
}

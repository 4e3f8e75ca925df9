/* What the server makes of a workspace that has no settings, or too few. */
#define _POSIX_C_SOURCE 200809L

#include "test/api/check.h"
#include "test/lsp/client.h"

#ifndef _WIN32
#include <unistd.h>
#endif

static void test_includes(void)
{
    static const char text[] = "#include <lib/light.hlsli>\nstatic int a = light;\n";
    make_folder("far");
    make_folder("far/lib");
    make_folder("game");
    make_folder("game/include");
    make_folder("game/include/lib");
    make_folder("game/shaders");
    write_file("far/lib/light.hlsli", "static const int light = 1;\n");
    write_file("far/base.h", "static const int base = 2;\n");
    write_file("game/include/lib/light.hlsli",
               "#include \"base.h\"\nstatic const int light = base;\n");
    client_start("{}");
    EXPECT_NO(client_open("game/shaders/a.hlsl", text), "range");
    EXPECT(client_ask("hover", "game/shaders/a.hlsl", "= |light", ""), "light = 2");
    EXPECT(client_open("b.hlsl", "#include \"absent.h\"\n"), "`absent.h` not found");
    client_change("b.hlsl", "#include \"base.h\"\n");
    EXPECT_NO(client_diagnostics("b.hlsl"), "range");
    client_stop();
}

static json_t *variants_of(const char *name)
{
    Buffer params = {0};
    buffer_format(&params, "{'textDocument':{'uri':'$/%s'}}", name);
    json_t *reply = client_call("hlslc/variants", params.bytes);
    buffer_free(&params);
    return reply;
}

static void test_stages(void)
{
    static const struct {
        const char *name, *text, *args;
    } rows[] = {
        {"1.hlsl", "[numthreads(1, 1, 1)] void blur() {}", "['-T','cs_6_8','-E','blur',"},
        {"2.hlsl", "float4 paint() : SV_TARGET0 { return 1; }", "'ps_6_8','-E','paint'"},
        {"3.hlsl", "struct V { float4 p : SV_Position; }; V main() { return (V)0; }", "'vs_6_8'"},
        {"4.hlsl", "[shader(\"raygeneration\")] void launch() {}", "'lib_6_8','-fspv"},
        {"5.hlsl",
         "struct P { int a; }; groupshared P p;\n"
         "[numthreads(1, 1, 1)] void main() { DispatchMesh(1, 1, 1, p); }",
         "'as_6_8'"},
        {"6.hlsl", "#include \"entry.hlsli\"\n", "'cs_6_8','-E','main'"},
        {"7.hlsl", "struct V { float4 p : SV_Position; }; V make() { return (V)0; }", "'args':[]"},
        {"8.hlsl", "#define ONE [numthreads(1, 1, 1)]\nONE void blur() {}", "'cs_6_8'"},
        {"9.hlsl", "void place(out float4 p : SV_Position) { p = 0; }", "'vs_6_8','-E','place'"},
        {"10.hlsl", "struct C { float4 c : SV_Target; }; void main(out C c) { c.c = 0; }",
         "'ps_6_8'"},
        {"11.hlsl", "void look(out float d : D, float4 p : SV_Position) { d = p.z; }", "'args':[]"},
        {"depthPS_alpha.hlsl", "void main() {}", "'ps_6_8'"},
        {"maps.hlsl", "void main() {}", "'args':[]"},
    };
    write_file("entry.hlsli", "[numthreads(1, 1, 1)] void main() {}");
    client_start("{}");
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        EXPECT_NO(client_open(rows[i].name, rows[i].text), "'severity':1");
        EXPECT(variants_of(rows[i].name), rows[i].args);
        client_close(rows[i].name);
    }

    client_open("two.hlsl", "float4 main_ps(float x : X) : SV_Target { return ddx(x); }\n"
                            "float4 main_vs(float x : X) : SV_Position { return ddx(x); }\n");
    json_t *found = client_diagnostics("two.hlsl");
    EXPECT_NO(EXPECT(found, "[variant -T vs_6_8 -E main_vs]"), "-E main_ps");
    EXPECT_NO(client_change("two.hlsl", "[numthreads(1, 1, 1)] void other() {}"), "range");
    EXPECT_NO(client_diagnostics("two.hlsl"), "range");
    EXPECT(variants_of("two.hlsl"), "'-E','other'");
    client_stop();
}

static void test_missing_defines(void)
{
    write_file("sets.hlsli", "[[vk::binding(0, SET_OF_IMAGES)]] Texture2D a[];\n"
                             "[[vk::binding(1, SET_OF_IMAGES)]] Texture2D b[];\n"
                             "[[vk::binding(0, SAMPLER_SET)]] SamplerState c[];\n"
                             "#if defined(TRACES)\nstatic int scene;\n#endif\n");
    client_start("{}");
    json_t *found = client_open("c.hlsl", "#include \"sets.hlsli\"\nstatic int d = scene;\n");
    CHECK(json_array_size(found) == 1);
    EXPECT(found, "{\\'args\\': [\\'-DSET_OF_IMAGES=VALUE\\', \\'-DSAMPLER_SET=VALUE\\', "
                  "\\'-DTRACES\\']}");
    EXPECT(client_change("c.hlsl", "#ifndef SIZE\n#error Give a size\n#endif\n"), "-DSIZE=VALUE");
    found = client_change(
        "c.hlsl",
        "#define HAS_SKY (PARTS & 1)\n#if HAS_SKY\nstatic int sky;\n#endif\nstatic int e = sky;\n");
    EXPECT_NO(EXPECT(found, "-DPARTS=VALUE"), "-DHAS_SKY");
    found = client_change("c.hlsl", "static const int MOST_LIGHTS = 1, a = MOST_LIHGTS;\n");
    EXPECT_NO(EXPECT(found, "did you mean"), "hlslc.json");
    client_stop();
}

static void test_headers(void)
{
    static const char part[] = "real twice(real x) { return 2 * x; }\n";
    static const char whole[] = "#ifndef WIDTH\n#define WIDTH 1\n#endif\n"
                                "[numthreads(WIDTH, 1, 1)] void main() {}\n";
    write_file("part.hlsl", part);
    write_file("broken.hlsl", "#include \"part.hlsl\"\n");
    write_file("middle.hlsl", "#include \"part.hlsl\"\n");
    write_file("top.hlsl", "typedef float real;\n#include \"middle.hlsl\"\n");
    write_file("whole.hlsl", whole);
    write_file("wide.hlsl", "#define WIDTH 8\n#include \"whole.hlsl\"\n");
    client_start("{}");
    EXPECT_NO(client_open("part.hlsl", part), "range");
    EXPECT(variants_of("part.hlsl"), "/top.hlsl'");
    EXPECT_NO(client_open("whole.hlsl", whole), "range");
    EXPECT(variants_of("whole.hlsl"), "/whole.hlsl'");
    EXPECT_NO(client_open("host.h", "union U { int *a; };\n"), "range");
    write_file("rare.hlsl", "#if RARE\n#include \"rare.hlsli\"\n#endif\n");
    json_t *found = client_open("rare.hlsli", "static int a = SIZE;\n");
    EXPECT_NO(EXPECT(found, "no variant compiles its #include in rare.hlsl"), "-DSIZE");
    EXPECT_NO(EXPECT(client_open("unused.hlsli", part), "`real`"), "no-includer");
    write_file("hlslc.json", "{\"files\": [{\"match\": \"unused*\", \"includer\": \"top.hlsl\"}]}");
    EXPECT_NO(client_change("unused.hlsli", "static real a = twice(1);\n"), "range");
    EXPECT(client_change("unused.hlsli", "static real a = none;\n"), RANGE(0, 16, 20));
    client_stop();
}

#ifndef _WIN32
static void test_symbolic_links(void)
{
    make_folder(".real");
    make_folder(".shared");
    write_file(".real/near.hlsli", "static int near;\n");
    write_file(".shared/outer.hlsli", "static int outer;\n");
    CHECK(symlink(".real", "link") == 0 && symlink("../.shared", ".real/shared") == 0);
    client_start(NULL);
    client_call("initialize", "{'rootUri':'$/link'}");
    client_notify("textDocument/didOpen",
                  "{'textDocument':{'uri':'$/link/a.hlsl','text':'#include <near.hlsli>\\n"
                  "#include <outer.hlsli>\\nstatic int a = near + outer;'}}");
    EXPECT(client_call(
               "textDocument/definition",
               "{'textDocument':{'uri':'$/link/a.hlsl'},'position':{'line':2,'character':15}}"),
           "/link/near.hlsli'");
    EXPECT(client_call(
               "textDocument/definition",
               "{'textDocument':{'uri':'$/link/a.hlsl'},'position':{'line':2,'character':22}}"),
           "/link/shared/outer.hlsli'");
    client_stop();
}
#endif

int main(void)
{
    test_includes();
    test_stages();
    test_missing_defines();
    test_headers();
#ifndef _WIN32
    test_symbolic_links();
#endif
    return 0;
}

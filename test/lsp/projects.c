/* Headers and their includers, and the settings of each file. */
#include "test/lsp/client.h"

static const char header[] = "real half_of(real x) { return x / 2; }\n";
static const char includer[] = "typedef float real;\n#include \"../half.hlsli\"\n"
                               "float f() { return half_of(1); }\n";

static void test_headers(void)
{
    write_file("half.hlsli", header);
    write_file("shaders/a.hlsl", includer);
    write_file("shaders/b.hlsl", includer);
    client_start("{}");
    EXPECT_NO(client_open("half.hlsli", header), "range");
    EXPECT(client_ask("definition", "half.hlsli", "|real", ""), "shaders/a.hlsl");
    EXPECT_NO(client_open("shaders/a.hlsl", includer), "range");
    json_t *edit = client_ask("rename", "shaders/a.hlsl", "|half_of", "'newName':'halve'");
    EXPECT(edit, "half.hlsli':[{'range':" RANGE(0, 5, 12));
    EXPECT(edit, "b.hlsl':[{'range':" RANGE(2, 19, 26));
    EXPECT(client_ask("definition", "shaders/a.hlsl", "../|half", ""), "/half.hlsli");

    EXPECT(client_change("half.hlsli", "real other = nothing;\n"), RANGE(0, 13, 20));
    json_t *found = client_diagnostics("shaders/a.hlsl");
    EXPECT(EXPECT(found, RANGE(2, 19, 26)), "`half_of`");
    EXPECT(EXPECT(found, RANGE(1, 9, 24)), "in half.hlsli:1: ");
    client_close("half.hlsli");
    EXPECT_NO(client_diagnostics("shaders/a.hlsl"), "range");
    found = client_change("shaders/a.hlsl", "typedef float real;\n#include \"../HALF.hlsli\"\n");
    EXPECT_NO(found, "'severity':1");
    client_stop();
}

static void test_settings(void)
{
    const char *text = "#include <lib.hlsli>\nstatic int a = mode;\n";
    write_file("include/lib.hlsli", "static const int mode = MODE;\n");
    write_file("hlslc.json", "{\"args\": [\"-I\", \"include\"], \"files\": ["
                             "{\"match\": \"*PS.hlsl\", \"args\": [\"-DMODE=1\", \"-Tps_6_0\"]},"
                             "{\"match\": \"include/*\", \"includer\": \"shaders/c.hlsl\"}]}");
    write_file("build/compile_commands.json",
               "[{\"directory\": \"..\", \"file\": \"shaders/c.hlsl\","
               "  \"command\": \"dxc -T cs_6_0 -DMODE=2 -I include shaders/c.hlsl -Fo c.spv\"},"
               " {\"directory\": \"../shaders\", \"file\": \"d.hlsl\","
               "  \"arguments\": [\"hlslc\", \"-DMODE=3\", \"-I../include\", \"d.hlsl\"]}]");
    client_start("{}");
    EXPECT(client_open("shaders/aPS.hlsl", text), "`main`");
    EXPECT(client_ask("hover", "shaders/aPS.hlsl", "|mode", ""), "mode = 1");
    client_open("shaders/c.hlsl", text);
    EXPECT(client_ask("hover", "shaders/c.hlsl", "|mode", ""), "mode = 2");
    EXPECT_NO(client_open("shaders/d.hlsl", text), "range");
    EXPECT(client_ask("hover", "shaders/d.hlsl", "|mode", ""), "mode = 3");
    client_open("include/lib.hlsli", "static const int mode = MODE;\n");
    EXPECT(client_ask("hover", "include/lib.hlsli", "|mode", ""), "mode = 2");

    /* Only making the module finds this one. */
    EXPECT_NO(client_change("shaders/aPS.hlsl", "float4 main() : SV_VertexID { return 0; }"),
              "range");
    EXPECT(client_diagnostics("shaders/aPS.hlsl"), "SV_VertexID");

    write_file("hlslc.json", "{\"arg\": []}");
    EXPECT(client_change("shaders/aPS.hlsl", ""), "'code':'settings'");
    write_file("hlslc.json", "{\"args\": [\"-no-such-flag\"]}");
    EXPECT(client_change("shaders/aPS.hlsl", ""), "-no-such-flag");
    EXPECT(client_ask("hover", "shaders/aPS.hlsl", "|", ""), "'result':null");
    client_stop();
}

/* Only a whole compile finds these warnings. */
static void test_extra_warnings(void)
{
    const char *text = "Texture2D maps[];\n"
                       "float4 main(uint i : I) : SV_Target { return maps[i].Load(0); }\n"
                       "void f() { int unset; unset++; }\n";
    write_file("hlslc.json", "{\"args\": \"-T ps_6_0 -WX\"}");
    client_start("{}");
    client_open("e.hlsl", text);
    json_t *found = EXPECT(client_diagnostics("e.hlsl"), "'severity':2,'code':'divergent-index'");
    EXPECT_NO(EXPECT(found, "relatedInformation"), "'severity':1");
    EXPECT(client_request("codeAction", "e.hlsl", "'range':" RANGE(1, 0, 0)),
           "NonUniformResourceIndex(");

    write_file("hlslc.json", "{\"args\": \"-T ps_6_0 -Wno-divergent-index\"}");
    EXPECT(client_change("e.hlsl", text), "'code':'uninitialized'");
    EXPECT(client_request("codeAction", "e.hlsl", "'range':" RANGE(1, 0, 0)), "'result':[]");
    client_stop();
}

int main(void)
{
    make_folder("shaders");
    make_folder("include");
    make_folder("build");
    test_headers();
    test_settings();
    test_extra_warnings();
    return 0;
}

/* A shader's variants: from commands, hlslc.json and its entry points, and the choice of one. */
#include "test/lsp/client.h"

static const char shader[] = "#include \"mode.hlsli\"\n"
                             "#if MODE == 2\n"
                             "static int a = second;\n"
                             "#endif\n"
                             "static int b = always;\n"
                             "void main() {}\n";
static const char header[] = "static const int mode = MODE;\n";

static void test_commands(void)
{
    write_file("a.hlsl", shader);
    write_file("mode.hlsli", header);
    write_file("third.rsp", "# A comment\n-T ps_6_0 -D \"MODE=1 + 2\" a.hlsl\n");
    write_file("compile_commands.json",
               "[{\"directory\": \".\", \"file\": \"a.hlsl\","
               "  \"command\": \"dxc -T ps_6_0 -DMODE=1 a.hlsl -Fo 1.spv\"},"
               " {\"directory\": \".\", \"file\": \"a.hlsl\","
               "  \"command\": \"dxc -T ps_6_0 -DMODE=1 a.hlsl -Fo again.spv\"},"
               " {\"directory\": \".\", \"file\": \"a.hlsl\","
               "  \"arguments\": [\"dxc\", \"-T\", \"ps_6_0\", \"-DMODE=2\", \"a.hlsl\"]},"
               " {\"directory\": \".\", \"file\": \"a.hlsl\", \"command\": \"dxc @third.rsp\"}]");
    client_start("{}");
    EXPECT_NO(EXPECT(client_open("a.hlsl", shader), "`always`"), "`second`");
    json_t *found = client_diagnostics("a.hlsl");
    EXPECT(EXPECT(found, "`second` [variant -DMODE=2]'"), "`always`'");
    EXPECT(found, RANGE(2, 0, 22) ",'severity':4");

    json_t *reply = client_call("hlslc/variants", "{'textDocument':{'uri':'$/a.hlsl'}}");
    EXPECT(reply, "[{'name':'-DMODE=1','args':['-T','ps_6_0','-DMODE=1','-Fo','1.spv']},"
                  "{'name':'-DMODE=2',");
    EXPECT(reply, "{'name':'-D MODE=1 + 2','args':['-T','ps_6_0','-D','MODE=1 + 2']}],'current':0");
    reply = client_request("codeAction", "a.hlsl", "'range':" RANGE(2, 0, 0));
    EXPECT(reply, "'title':'View variant -DMODE=2','kind':'quickfix'");
    EXPECT(reply, "'title':'View variant -D MODE=1 + 2','kind':'source.variant'");
    EXPECT(EXPECT(reply, "'command':'hlslc.viewVariant'"), "/a.hlsl',1]");

    client_call("workspace/executeCommand",
                "{'command':'hlslc.viewVariant','arguments':['$/a.hlsl',1]}");
    EXPECT_NO(EXPECT(client_diagnostics("a.hlsl"), "`second`"), "inactive");
    EXPECT(client_ask("hover", "a.hlsl", "|MODE", ""), "MODE 2");

    /* A header shows its includer's choice, and can change it. */
    client_open("mode.hlsli", header);
    EXPECT(client_ask("hover", "mode.hlsli", "|mode", ""), "mode = 2");
    reply = client_call("hlslc/selectVariant", "{'textDocument':{'uri':'$/mode.hlsli'},'index':2}");
    EXPECT(EXPECT(reply, "/a.hlsl','variants'"), "'current':2");
    EXPECT(client_ask("hover", "mode.hlsli", "|mode", ""), "mode = 3");
    EXPECT(client_call("hlslc/selectVariant", "{'textDocument':{'uri':'$/a.hlsl'},'index':3}"),
           "-32602");
    EXPECT(client_call("workspace/executeCommand", "{'command':'hlslc.viewVariant'}"), "-32602");
    client_stop();
}

static void test_refused_flags(void)
{
    write_file("compile_commands.json",
               "[{\"directory\": \".\", \"file\": \"a.hlsl\", \"command\":"
               " \"dxc -setprivate p.bin -T ps_6_0 -no-such-flag a.hlsl -D MODE=2\"}]");
    client_start("{}");
    json_t *found = client_open("a.hlsl", shader);
    EXPECT(EXPECT(found, "'severity':2,'code':'bad-flag'"), "`second`");
    EXPECT(found, "checked without: -setprivate p.bin -no-such-flag'");
    EXPECT(client_ask("hover", "a.hlsl", "|MODE", ""), "MODE 2");
    client_stop();
}

static void test_rules(void)
{
    write_file("compile_commands.json", "[]");
    write_file("hlslc.json", "{\"args\": \"-T ps_6_0\", \"files\": ["
                             "{\"match\": \"*\", \"variants\": [\"-DMODE=1\", [\"-DMODE=2\"]]},"
                             "{\"match\": \"a.hlsl\", \"variants\": [\"\", \"-Dalways=0\"]}]}");
    client_start("{}");
    client_open("a.hlsl", shader);
    json_t *found = client_diagnostics("a.hlsl");
    EXPECT(found, "`second` [variants -DMODE=2; -DMODE=2 -Dalways=0]");
    EXPECT(found, "`always` [variants -DMODE=1; -DMODE=2]");
    write_file("hlslc.json", "{\"files\": [{\"match\": \"*\", \"variants\": [1]}]}");
    EXPECT(client_change("a.hlsl", ""), "'code':'settings'");
    client_stop();
}

static void test_header_out_of_view(void)
{
    write_file("hlslc.json", "{\"files\": [{\"match\": \"*\", \"variants\": [\"\", \"-DFOG\"]}]}");
    client_start("{'workspace':{'inlayHint':{'refreshSupport':true}}}");
    client_open("fog.hlsli", "static int fog;\n");
    client_open("b.hlsl",
                "#ifdef FOG\n#include \"fog.hlsli\"\nstatic int a = fog + mist;\n#endif\n");
    EXPECT_NO(EXPECT(client_diagnostics("b.hlsl"), "`mist`"), "identifier `fog`");
    client_change("fog.hlsli", "static int mist;\n");
    EXPECT_NO(client_diagnostics("b.hlsl"), "undeclared");
    EXPECT(client_await("workspace/inlayHint/refresh"), "'id':");
    EXPECT_NO(EXPECT(client_diagnostics("b.hlsl"), "identifier `fog`"), "identifier `mist`");
    client_stop();
}

int main(void)
{
    test_commands();
    test_refused_flags();
    test_rules();
    test_header_out_of_view();
    return 0;
}

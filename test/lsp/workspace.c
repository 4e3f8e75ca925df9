/* What the index answers: symbols, calls, references and rename across files and variants. */
#include "test/api/check.h"
#include "test/lsp/client.h"

static const char header[] = "struct Light { float power; };\n"
                             "float shade(Light light) { return light.power; }\n"
                             "float shade(float x) { return x; }\n"
                             "#define SHADE(l) shade(l)\n"
                             "#define UNUSED(l, power) shade(l) * power\n"
                             "#ifdef FAST\n"
                             "float blend(float a) { return a; }\n"
                             "#else\n"
                             "float blend(float a) { return a * a; }\n"
                             "#endif\n";
static const char lit[] = "#include \"light.hlsli\"\n"
                          "float lit(Light l) {\n"
                          "float sum = blend(shade(l));\n"
                          "#if FAST\n"
                          "sum += shade(l);\n"
                          "#elif NEVER\n"
                          "sum += shade(l); // shade\n"
                          "#endif\n"
                          "return sum; }\n"
                          "float later(float sum) {\n#if 0\nsum++;\n#endif\nreturn sum; }\n";
static const char sky[] = "#include \"light.hlsli\"\n"
                          "float sky(Light l) { return SHADE(l) + SHADE(l); }\n"
                          "float haze() { return shade(1.0); }\n"
                          "cbuffer Frame { float skyShade; };\n"
                          "void dusk(int hour) { Light dim; }\n";

static size_t result_count(const json_t *reply)
{
    return json_array_size(json_object_get(reply, "result"));
}

static json_t *references_at(const char *name, const char *place)
{
    return client_ask("references", name, place, "'context':{'includeDeclaration':true}");
}

static void test_symbols(void)
{
    json_t *reply = client_call("workspace/symbol", "{'query':'shade'}");
    CHECK(result_count(reply) == 4);
    EXPECT(reply, "light.hlsli','range':" RANGE(2, 6, 11));
    EXPECT(reply, "sky.hlsl','range':" RANGE(3, 22, 30) "},'containerName':'Frame'}]");
    EXPECT(client_call("workspace/symbol", "{'query':'pwr'}"), "{'name':'power','kind':8");
    EXPECT(client_call("workspace/symbol", "{'query':'alone'}"), "lone.hlsli'");
    CHECK(result_count(client_call("workspace/symbol", "{'query':'blend'}")) == 2);
    CHECK(result_count(client_call("workspace/symbol", "{'query':'sum'}")) == 0);
    EXPECT(client_call("workspace/symbol", "{}"), "-32602");
}

static void test_incoming_calls(void)
{
    json_t *reply = client_call(
        "callHierarchy/incomingCalls",
        "{'item':{'name':'shade','uri':'$/light.hlsli','selectionRange':" RANGE(1, 6, 11) "}}");
    CHECK(result_count(EXPECT_NO(EXPECT(reply, "lit.hlsl"), "haze")) == 2);
    EXPECT(reply, "{'from':{'name':'sky','kind':12");
    EXPECT(reply, "'fromRanges':[" RANGE(1, 28, 36) "," RANGE(1, 39, 47) "]");
    EXPECT(reply, "'fromRanges':[" RANGE(2, 18, 23) "," RANGE(4, 7, 12) "]");

    /* A caller can be followed further, though its file is not open. */
    EXPECT(reply, "/sky.hlsl'}},'fromRanges'");
    EXPECT(client_call("callHierarchy/outgoingCalls",
                       "{'item':{'uri':'$/sky.hlsl','data':{'origin':'$/sky.hlsl'},"
                       "'selectionRange':" RANGE(1, 6, 9) "}}"),
           "'to':{'name':'shade'");
}

static void test_rename(void)
{
    json_t *reply = client_ask("rename", "lit.hlsl", "(|shade(l))", "'newName':'lighten'");
    EXPECT(EXPECT(reply, RANGE(4, 7, 12)), RANGE(3, 17, 22));
    EXPECT_NO(EXPECT_NO(reply, RANGE(2, 6, 11)), "sky.hlsl");
    EXPECT(client_last_message(), "no variant compiles it: light.hlsli:5, lit.hlsl:7'");

    /* The call means another definition in each variant. */
    reply = client_ask("rename", "lit.hlsl", "|blend", "'newName':'mixed'");
    EXPECT(EXPECT(reply, RANGE(6, 6, 11)), RANGE(8, 6, 11));
    CHECK(!client_last_message());

    reply = client_ask("rename", "lit.hlsl", "float |sum =", "'newName':'total'");
    EXPECT_NO(EXPECT(reply, RANGE(4, 0, 3)), RANGE(6, 0, 3));
    EXPECT(client_last_message(), "compiles it: lit.hlsl:7'");

    EXPECT(client_ask("rename", "lit.hlsl", "|blend", "'newName':'haze'"), "something in sky.hlsl");
    EXPECT(client_ask("rename", "lit.hlsl", "|Light", "'newName':'hour'"), "something in sky.hlsl");
    EXPECT(client_ask("rename", "lit.hlsl", "|blend", "'newName':'hour'"), "'newText':'hour'");

    client_open("light.hlsli", header);
    client_ask("rename", "light.hlsli", "float |power", "'newName':'watts'");
    CHECK(!client_last_message());
    client_close("light.hlsli");

    client_open("guarded.hlsli",
                "#ifndef GUARD\n#define GUARD\n#if 0\n#undef GUARD\n#endif\n#endif\n");
    reply = client_ask("rename", "guarded.hlsli", "define |GUARD", "'newName':'ONCE'");
    EXPECT(EXPECT(reply, RANGE(0, 8, 13)), RANGE(3, 7, 12));
    CHECK(!client_last_message());
    client_close("guarded.hlsli");
}

static void test_clashes(void)
{
    static const struct {
        const char *place, *name;
        bool is_refused;
    } rows[] = {
        {"|first", "second", true},    /* declared later in its scope */
        {"|early", "late", true},      /* the same among globals */
        {"|first", "goto", true},      /* reserved */
        {"|first", "__LINE__", true},  /* a macro without a definition */
        {"|second", "early", true},    /* it would hide what is used after it */
        {"|early", "first", true},     /* it would be hidden */
        {"|first", "extra", true},     /* in another variant */
        {"|early", "spare", true},     /* the same among globals */
        {"|of_int", "of_float", true}, /* an overload */
        {"|of_int", "lerp", true},     /* another shader may call it */
        {"|radius", "centre", true},
        {"|radius", "LAST", true},
        /* another shader may define it first */ {"|radius", "distance", false}, /* a member hides
                                                                                    nothing */
        {"|radius", "late", false},
        {"|second", "late", false},
        {"|second", "s", false},
        {"|start", "begin", false}, /* the entry point */
    };
    client_open("clashes.hlsl", "struct Ball { float centre, radius; };\n"
                                "static int early;\n"
                                "int of_int(int a) { return a; }\n"
                                "float of_float(float a) { return a; }\n"
                                "[numthreads(1, 1, 1)] void start() {\n"
                                "#if FAST\nint extra = 0;\n#endif\n"
                                "int first = 1; int second = 2;\n"
                                "early = second + second; }\n"
                                "#if FAST\nstatic int spare;\n#endif\n"
                                "static int late;\n#define LAST 1\n");
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        Buffer name = {0};
        buffer_format(&name, "'newName':'%s'", rows[i].name);
        EXPECT(client_ask("rename", "clashes.hlsl", rows[i].place, name.bytes),
               rows[i].is_refused ? "already means something" : "'newText'");
        buffer_free(&name);
    }
    EXPECT(client_ask("rename", "clashes.hlsl", "+ |second", "'newName':'s'"), RANGE(8, 19, 25));
    client_close("clashes.hlsl");
}

static void test_folders(void)
{
    make_folder(".added");
    write_file(".added/guest.usf", "static int guest;\n");
    CHECK(result_count(client_call("workspace/symbol", "{'query':'guest'}")) == 0);
    client_notify("workspace/didChangeWorkspaceFolders",
                  "{'event':{'added':[{'uri':'$/.added'}]}}");
    CHECK(result_count(client_call("workspace/symbol", "{'query':'guest'}")) == 1);
    client_notify("workspace/didChangeWorkspaceFolders",
                  "{'event':{'removed':[{'uri':'$/.added'}]}}");
    CHECK(result_count(client_call("workspace/symbol", "{'query':'guest'}")) == 0);
}

static void test_changes(void)
{
    CHECK(result_count(references_at("lit.hlsl", "|Light")) == 5);
    write_file("new.hlsl", "#include \"light.hlsli\"\nstatic Light a, b;\n");
    CHECK(result_count(references_at("lit.hlsl", "|Light")) == 6);
    client_open("sky.hlsl", "#include \"light.hlsli\"\n\n\nvoid f(Light a, Light b) {}\n");
    EXPECT(references_at("lit.hlsl", "|Light"), "sky.hlsl','range':" RANGE(3, 16, 21));
    client_close("sky.hlsl");
    CHECK(remove("new.hlsl") == 0);
    write_file("light.hlsli", "\nstruct Light { float power; };\n");
    json_t *reply = references_at("lit.hlsl", "|Light");
    CHECK(result_count(reply) == 4);
    EXPECT(EXPECT(reply, "light.hlsli','range':" RANGE(1, 7, 12)),
           "sky.hlsl','range':" RANGE(1, 10, 15));
    CHECK(result_count(client_call("workspace/symbol", "{'query':'blend'}")) == 0);
}

/* Messages that arrive together are all read before any waiting work is done. */
static void test_waiting(void)
{
#define ABOUT_LIGHT                                                                                \
    "'params':{'textDocument':{'uri':'$/lit.hlsl'},'position':{'line':1,'character':11}}}"
    client_send_together("{'id':'slow','method':'textDocument/references'," ABOUT_LIGHT,
                         "{'id':'quick','method':'textDocument/hover'," ABOUT_LIGHT);
    EXPECT(client_reply(), "'id':'quick','result':{'contents'");
    EXPECT(client_reply(), "'id':'slow','result':[{'uri'");
    client_send_together("{'id':7,'method':'textDocument/references'," ABOUT_LIGHT,
                         "{'method':'\\u0024/cancelRequest','params':{'id':7}}");
    EXPECT(client_reply(), "'id':7,'error':{'code':-32800");
    client_send_together("{'id':8,'method':'textDocument/references'," ABOUT_LIGHT,
                         "{'method':'textDocument/didChange','params':{'textDocument':"
                         "{'uri':'$/lit.hlsl'},'contentChanges':[{'text':''}]}}");
    EXPECT(client_reply(), "'id':8,'error':{'code':-32801");
}

int main(void)
{
    write_file("hlslc.json",
               "{\"files\": [{\"match\": \"[cl]*.hlsl\", \"variants\": [\"\", \"-DFAST\"]}]}");
    write_file("light.hlsli", header);
    write_file("lit.hlsl", lit);
    write_file("sky.hlsl", sky);
    write_file("lone.hlsli", "static int alone;\n");
    client_start("{}");
    test_symbols();
    test_incoming_calls();
    client_open("lit.hlsl", lit);
    test_rename();
    test_clashes();
    test_folders();
    test_changes();
    test_waiting();
    client_stop();
    return 0;
}

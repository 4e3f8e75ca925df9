/* Bad messages, position encodings, diagnostics and fixes. */
#include "test/lsp/client.h"

static void expect_error(const char *body, const char *reply)
{
    client_send_body(body);
    EXPECT(client_reply(), reply);
}

static void test_bad_messages(void)
{
    client_start(NULL);
    expect_error("{'id':1,'method':'shutdown'}", "'id':1,'error':{'code':-32002");
    expect_error("{'id':2,'method':'initialize'}", "'positionEncoding':'utf-16'");
    expect_error("{'id':3,'method':'initialize'}", "'code':-32600");
    expect_error("{'id':", "'id':null,'error':{'code':-32700");
    expect_error("", "'code':-32700");
    expect_error("{'id':4,'method':'\xFF'}", "'code':-32700");
    expect_error("[1]", "'id':null,'error':{'code':-32600");
    expect_error("{'id':5}", "'id':5,'error':{'code':-32600");
    expect_error("{'id':{},'method':'shutdown'}", "'code':-32600");
    client_send_body("{'method':'$/cancelRequest'}");
    client_send_body("{'method':'textDocument/didOpen','params':7}");
    client_send_body("{'id':9,'result':null}");
    expect_error("{'id':'x','method':'nothing'}", "'id':'x','error':{'code':-32601");
    expect_error("{'id':6,'method':'textDocument/hover'}", "'code':-32602");
    client_send_bytes("Content-Length: many\r\n\r\n{}");
    EXPECT(client_reply(), "'code':-32700");

    EXPECT(client_open("a.hlsl", "int a = b;"), "undeclared");
    EXPECT(client_request("hover", "a.hlsl", "'position':{'line':-1,'character':0}"), "-32602");
    EXPECT(client_request("hover", "a.hlsl", "'position':{'line':9,'character':99}"),
           "'result':null");
    EXPECT(client_request("codeAction", "a.hlsl", ""), "-32602");
    client_stop();
}

static void test_encodings(void)
{
    /* Two bytes and one unit, then four bytes and two units. */
    const char *text = "\r\n\r/*\xC3\xA9\xF0\x9F\x98\x80*/ static int a = b;";
    client_start("{}");
    EXPECT(client_open("a \xC3\xA9.hlsl", text), RANGE(2, 23, 24));
    EXPECT(client_request("hover", "a \xC3\xA9.hlsl", "'position':{'line':2,'character':19}"),
           RANGE(2, 19, 20));
    client_stop();
    client_start("{'general':{'positionEncodings':['utf-16','utf-8']}}");
    EXPECT(client_open("a.hlsl", text), RANGE(2, 26, 27));
    EXPECT(client_request("hover", "a.hlsl", "'position':{'line':2,'character':22}"),
           RANGE(2, 22, 23));
    client_stop();
}

static void test_lone_surrogates(void)
{
    client_start("{}");
    client_send_body(
        "{'method':'textDocument/didOpen','params':{'textDocument':{'uri':'untitled:a',"
        "'text':'/*\\ud83d \\uDE00\\ud83d\\ude00\xED\xA0\xBD\\\\ud83d*/int a;'}}}");
    client_send_body("{'id':1,'method':'textDocument/documentHighlight','params':{'textDocument':"
                     "{'uri':'untitled:a'},'position':{'line':0,'character':20}}}");
    EXPECT(client_reply(), RANGE(0, 20, 21));
    client_stop();
}

static void test_long_line(void)
{
    Buffer text = {0};
    buffer_append_string(&text, "void f(int a) { ");
    for (int i = 0; i < 30000; i++)
        buffer_append_string(&text, "/*\xF0\x9F\x98\x80*/a++;");
    buffer_append_string(&text, "}");
    client_start("{}");
    client_open("a.hlsl", text.bytes);
    json_t *found = client_ask("documentHighlight", "a.hlsl", "int |a", "");
    EXPECT(EXPECT(found, RANGE(0, 22, 23)), RANGE(0, 300012, 300013));
    client_stop();
    buffer_free(&text);
}

static void test_fixes(void)
{
    client_start("{}");
    client_open("a.hlsl", "float2 f(bool2 c, bool2 d, float2 color) {\n"
                          "float2 a = c && d ? color : c ? 1 : color;\n"
                          "return colour;\n"
                          "}\n");
    json_t *reply = client_request("codeAction", "a.hlsl", "'range':" RANGE(2, 0, 0));
    EXPECT(reply, "'title':'Change to `color`'");
    EXPECT(reply, "{'range':" RANGE(2, 7, 13) ",'newText':'color'}");
    EXPECT(client_request("codeAction", "a.hlsl", "'range':" RANGE(1, 0, 0)), "Use `select`");
    reply = client_request("codeAction", "a.hlsl",
                           "'range':" RANGE(0, 0, 0) ",'context':{'only':['source.fixAll']}");
    EXPECT(
        reply,
        RANGE(1, 0, 42) ",'newText':'float2 a = select(and(c, d), color, select(c, 1, color));'");
    client_stop();
}

static void test_inactive_lines(void)
{
    client_start("{}");
    json_t *found = client_open("a.hlsl", "#if 0\nint a;\n#else\n#line 50\nint b = c;\n#endif\n");
    EXPECT(found, RANGE(1, 0, 6) ",'severity':4,'code':'inactive'");
    EXPECT(found, RANGE(4, 8, 9) ",'severity':1");
    EXPECT_NO(client_change("a.hlsl", "int a;"), "range");
    client_stop();
}

int main(void)
{
    test_bad_messages();
    test_encodings();
    test_lone_surrogates();
    test_long_line();
    test_fixes();
    test_inactive_lines();
    return 0;
}

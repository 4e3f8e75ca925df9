/* What an analysis says of the less common declarations and places. */
#include "test/api/check.h"

static hlslc_analysis *analysis;

/* Asks at the @ in `text`, and compares with `part` the answer as lines of text. */
static int answers(hlslc_question question, const char *text, const char *part)
{
    static char source[4000], answer[1 << 18];
    int offset = (int)strcspn(text, "@");
    (void)snprintf(source, sizeof source, "%.*s%s", offset, text, text + offset + 1);
    hlslc_request request = request_for(source, NULL);
    hlslc_analysis_free(analysis);
    analysis = hlslc_analyze(&request);
    size_t size = 0;
    *answer = '\0';
    for (const hlslc_item *const *item = hlslc_ask(analysis, question, "main.hlsl", (size_t)offset);
         *item; item++) {
        size += (size_t)snprintf(answer + size, sizeof answer - size, "%s%s|%s|%s|%s\n",
                                 (*item)->flags & HLSLC_ITEM_IS_CHOSEN ? "*" : "", (*item)->name,
                                 (*item)->detail, (*item)->expansion, (*item)->remarks);
        CHECK(size < sizeof answer);
    }
    int holds = *part ? strstr(answer, part) != NULL : !size;
    if (!holds)
        (void)fprintf(stderr, "%.1000s", answer);
    return holds;
}

static int means(const char *text, const char *part)
{
    return answers(HLSLC_ASK_SYMBOL, text, part);
}

static int offers(const char *text, const char *part)
{
    return answers(HLSLC_ASK_COMPLETIONS, text, part);
}

static void test_declarations(void)
{
    CHECK(
        means("void @f(inout float a, out int b) { b = 0; }", "void f(inout float a, out int b)"));
    CHECK(means("struct S { uint @low : 4; };", "uint low : 4"));
    CHECK(means("template <typename T, int N> struct @Box { T a[N]; };",
                "template <typename T, int N> struct Box|"));
    CHECK(means("struct Pair { Texture2D a; SamplerState b; }; Pair @pair;",
                "pair.a: set 0, binding 0\npair.b: set 0, binding 1\n"));
    CHECK(means("struct S { float a; float @b; }; struct T { S s; };\n"
                "StructuredBuffer<S> First; StructuredBuffer<T> Second;",
                "|offset 4, size 4 in its struct, as laid out in 'First'\n\n"));
}

static void test_built_in_names(void)
{
    CHECK(means("float2 f(float2x2 m) { return m.@_m00_m11; }", "float2 _m00_m11"));
    CHECK(means("float f(float2 v) { return v.@xq; }", ""));
    CHECK(means("typedef vector<float, 8> V; void f(V v) { v = @abs(v); }",
                "vector<float, 8> abs(vector<float, 8>)"));
    CHECK(means("struct S { float a; vector<int, 9> @v; }; StructuredBuffer<S> Items;",
                "vector<int, 9> v||offset 16, size 36"));
    CHECK(means("float f(vector<float, 8> v) { return v.@x; }", ""));
    CHECK(offers("float f(vector<float, 8> v) { return v.@; }", ""));
    CHECK(means("uint f() { return @RAY_FLAG_FORCE_OPAQUE; }", "RAY_FLAG_FORCE_OPAQUE = 1|"));
    CHECK(means("uint4 f() { return @WaveMatch(1); }", "needs -fspv-target-env=vulkan1.1"));
    CHECK(means("\n\nstatic int a = @__LINE__;", "__LINE__||3|"));
}

static void test_semantics_and_attributes(void)
{
    CHECK(means("float4 f() : @sv_target1;", "sv_target1||The colour for the render target"));
    CHECK(means("float4 f(float d : @distance);", "|Names a value that passes between stages"));
    CHECK(means("[@NumThreads(1, 1, 1)] void f() {}", "[numthreads]||The number of threads"));
    CHECK(means("void f() { if (true) [@loop] for (;;) {} }", "not to be unrolled"));
    CHECK(means("[[vk::@binding(0)]] Texture2D t;", "[[vk::binding]]||Sets the binding"));
    CHECK(means("struct V { [[vk::builtin(\"Point@Size\")]] float s : S; };", "size of a point"));
    CHECK(means("[@unheard_of] void f() {}", ""));
    CHECK(offers("float4 f() : @", "SV_Depth|||Replaces the pixel's depth"));
    CHECK(offers("[[vk::@", "\nbinding|||Sets the binding"));
}

static void test_comments(void)
{
    CHECK(means("/** One line. */\nfloat @a;", "binding 0, 16 bytes\nOne line.\n\n"));
    CHECK(means(
        "// Not this.\r\n/**\r\n * First.\r\n *\r\n * a * b\r\n **/\r\n[noinline]\r\nvoid @f();",
        "||First.\na * b\n\n"));
    CHECK(means("// Not this.\n\n/// First.\n//! Second.\nvoid @f();", "||First.\nSecond.\n\n"));
    CHECK(means("// Not this.\nvoid @f(int /* nor this */); /**< After. */\n", "||After.\n\n"));
    CHECK(means("void g(); /* Of g. */\nvoid @f();", "void f()||\n"));
    CHECK(means("/** Of nothing. */\n\nvoid @f();", "void f()||\n"));
    CHECK(means("// Of S.\nstruct S { int @a; };", "int a||\n"));
    CHECK(means("// Of g.\n[noinline] void g() {}\nvoid @f();", "void f()||\n"));
}

static void test_types(void)
{
    CHECK(answers(HLSLC_ASK_TYPE, "struct S { int a; }; StructuredBuffer<S> @b[2];", "struct S|"));
    CHECK(
        answers(HLSLC_ASK_TYPE, "enum E { A }; typedef E F; F g(); void f() { @g(); }", "enum E|"));
    CHECK(answers(HLSLC_ASK_TYPE, "Texture2D<float> @t;", ""));
}

static void test_macros(void)
{
    CHECK(means("#define @A 1 /* one */ + \\\n 2 // two\n", "|#define A 1 + 2|"));
    CHECK(means("#define @URL \"a//b  /*c*/\" + 1\n", "|#define URL \"a//b  /*c*/\" + 1|"));
    CHECK(means("#define ID(x) x\n#define B ID(1) + 2\nstatic int a = @B;", "|1 + 2|"));
    CHECK(means("#define ADD(a, b) (a) + (b)\nstatic int a = @ADD(1, 2);", "|(1) + (2)|"));
    CHECK(means("#define TEN(x) x+x+x+x+x+x+x+x+x+x\n#define MANY TEN(TEN(TEN(100)))\n"
                "static int a = @MANY;",
                " ...|"));
}

static void test_completions(void)
{
    CHECK(offers("namespace n { int inner; } using namespace n; void f() { @", "inner|"));
    CHECK(offers("struct A { int old; }; struct B : A { int b; }; void f(B b) { b.@", "old|"));
    CHECK(offers("static int outer; void f(float outer) { ::@", "outer|static int outer"));
    CHECK(offers("float4 f() : @", "SV_CullPrimitive|"));
    CHECK(offers("#@", "include|"));
}

static void test_signatures(void)
{
    CHECK(answers(HLSLC_ASK_SIGNATURES, "void g(int a); void g(float2 b); void f() { g(@1); }",
                  "*g|void g(int a)"));
    CHECK(answers(HLSLC_ASK_SIGNATURES, "void g(float2 b); void g(int a); void f() { g(@1); }",
                  "*g|void g(int a)"));
    CHECK(answers(HLSLC_ASK_SIGNATURES, "float f() { return abs(@1.0); }", "*abs|"));
    CHECK(answers(HLSLC_ASK_SIGNATURES, "void f(float3 c) { float4(c * 2, @); }",
                  "*float4|float4(float3 xyz, float w)|"));
    CHECK(answers(HLSLC_ASK_SIGNATURES, "void f(int2 p) { int4(1, p, @",
                  "*int4|int4(int x, int2 yz, int w)|"));
    CHECK(answers(HLSLC_ASK_SIGNATURES, "void f(float3 r) { float2x3(r, @); }",
                  "*float2x3|float2x3(float3 row0, float3 row1)|"));
    CHECK(answers(HLSLC_ASK_SIGNATURES, "typedef half2 Pair; void f() { Pair(@); }",
                  "*Pair|Pair(half x, half y)||\nPair|Pair(half2 xy)||\n"));
    CHECK(answers(HLSLC_ASK_SIGNATURES, "void f() { uint(@); }", "*uint|uint(uint x)||\n"));
    CHECK(answers(HLSLC_ASK_SIGNATURES, "void f() { float2x2(1, @); }",
                  "*float2x2|float2x2(float m00, float m01, float m10, float m11)|"));
    CHECK(answers(HLSLC_ASK_SIGNATURES, "struct S { int a; }; void f() { S(@); }", ""));
}

static void test_outline_and_bad_questions(void)
{
    CHECK(answers(HLSLC_ASK_OUTLINE, "@typedef float2 Point; struct { int a; } b;",
                  "Point|typedef float2||\na|int||\nb|||\n"));
    size_t size = 1;
    CHECK(!hlslc_analysis_text(analysis, "other.hlsl", &size) && size == 0);
    CHECK(!*hlslc_ask(analysis, HLSLC_ASK_OUTLINE, "other.hlsl", 0));
    CHECK(!*hlslc_ask(analysis, HLSLC_ASK_OUTLINE, NULL, 0));
    CHECK(!*hlslc_ask(analysis, (hlslc_question)0, "main.hlsl", 0));
    CHECK(!hlslc_analyze(NULL));
}

int main(void)
{
    test_declarations();
    test_built_in_names();
    test_semantics_and_attributes();
    test_comments();
    test_types();
    test_macros();
    test_completions();
    test_signatures();
    test_outline_and_bad_questions();
    hlslc_analysis_free(analysis);
    return 0;
}

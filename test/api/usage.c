/* Reflection tells which descriptors each entry point uses, and which members of each buffer. */
#include "test/api/reflect.h"

/* Matches a picture with 1 or 0 for each member, and a struct's in brackets. Returns the rest. */
static const char *match_usage(const hlslc_type *type, const hlslc_usage *usage,
                               const char *picture)
{
    while (type->kind == HLSLC_TYPE_ARRAY && type->element)
        type = type->element;
    const char *end = picture + 1;
    CHECK(!usage->members == !type->member_count && (*picture == '(') == !!usage->members);
    for (size_t i = 0; i < type->member_count; i++)
        end = match_usage(type->members[i]->type, usage->members[i], end);
    CHECK(!usage->members || *end++ == ')');
    CHECK(usage->is_used == !!memchr(picture, '1', (size_t)(end - picture)));
    CHECK(usage->is_wholly_used == !memchr(picture, '0', (size_t)(end - picture)));
    return end;
}

static void check_usage(const hlslc_descriptor *descriptor, const char *picture)
{
    (void)fprintf(stderr, "%s should be %s\n", descriptor->name, picture);
    CHECK(!*match_usage(descriptor->contents, descriptor->usage, picture));
}

static void test_members(const char *flags)
{
    const hlslc_reflection *r = reflect(
        "struct Light { float3 color; float range; float2 cone; };\n"
        "struct Item { uint low : 4; uint high : 4; uint count; float weight; };\n"
        "cbuffer Frame { float3 eye; float time; Light sun, lamps[4]; float3x2 m; float last; };\n"
        "ConstantBuffer<Light> First, Second[3];\n"
        "RWStructuredBuffer<Item> Items;\n"
        "StructuredBuffer<Light> Measured, Copied;\n"
        "RWStructuredBuffer<Light> Out;\n"
        "RWByteAddressBuffer Bytes;\n"
        "[numthreads(1, 1, 1)] void main(uint i : SV_GroupIndex) {\n"
        "    uint count, stride;\n"
        "    Measured.GetDimensions(count, stride);\n"
        "    InterlockedAdd(Items[i].count, count + Items[0].high);\n"
        "    Out[i] = Copied[i];\n"
        "    Bytes.Store(64, asuint(time + lamps[i].range + lamps[3].cone.y + m[i][1] +\n"
        "                           First.color.z + Second[i].range));\n"
        "}",
        flags);
    static const char *const pictures[] = {
        "(01(000)(011)10)", "(100)", "(010)", "(1110)", "(000)", "(111)", "(111)", "1"};
    CHECK(r->descriptor_count == sizeof pictures / sizeof *pictures);
    for (size_t i = 0; i < r->descriptor_count; i++)
        check_usage(r->descriptors[i], pictures[i]);
}

static void test_dead_code(void)
{
    const hlslc_reflection *r =
        reflect("cbuffer Frame { float folded, dropped, special, live; };\n"
                "cbuffer Kept { float never; };\n"
                "struct Pushed { float a, b; }; [[vk::push_constant]] Pushed pushed;\n"
                "[[vk::constant_id(0)]] const bool on = false;\n"
                "float main() : SV_Target {\n"
                "    float2 pair = float2(dropped, live);\n"
                "    if (false) return folded;\n"
                "    return on ? special : pair.y + pushed.b;\n"
                "}",
                "-T ps_6_0 -fspv-preserve-bindings");
    check_usage(r->descriptors[0], "(0011)");
    check_usage(r->descriptors[1], "(0)");
    CHECK(!*match_usage(r->push_constants[0]->contents, r->push_constants[0]->usage, "(01)"));
    CHECK(r->entry_points[0]->descriptor_count == 1);
    CHECK(r->entry_points[0]->descriptors[0] == r->descriptors[0]);
}

static int lists(const hlslc_entry_point *entry, const char *expected)
{
    char names[128] = "";
    for (size_t i = 0, length = 0; i < entry->descriptor_count; i++, length = strlen(names))
        (void)snprintf(names + length, sizeof names - length, "%s;", entry->descriptors[i]->name);
    return same(names, expected);
}

static void test_entry_points(const char *flags)
{
    const hlslc_reflection *r = reflect(
        "cbuffer Frame { float a, b, c; };\n"
        "Texture2D<float> Map; SamplerState Smooth;\n"
        "RWStructuredBuffer<float> Out; RWByteAddressBuffer Wide;\n"
        "[noinline] float inner() { return a; }\n"
        "[noinline] float outer() { return inner() * 2; }\n"
        "[shader(\"compute\")] [numthreads(1, 1, 1)] void count()\n"
        "{ Out[Out.IncrementCounter()] = outer(); }\n"
        "[shader(\"pixel\")] float draw(float2 uv : UV) : SV_Target\n"
        "{ return Map.Sample(Smooth, uv) * c; }\n"
        "[shader(\"compute\")] [numthreads(1, 1, 1)] void add()\n"
        "{ Wide.InterlockedAdd64(0, 1ull); }\n"
        "[shader(\"vertex\")] float4 shuffle(float4 p : P) : SV_Position { return p.wzyx; }\n",
        flags);
    CHECK(lists(r->entry_points[0], "Frame;Out;counter.var.Out;"));
    CHECK(lists(r->entry_points[1], "Frame;Map;Smooth;"));
    CHECK(lists(r->entry_points[2], "Wide;") && lists(r->entry_points[3], ""));
    check_usage(r->descriptors[0], "(101)");
    check_usage(r->entry_points[2]->descriptors[0], "1");
    CHECK(!r->descriptors[1]->usage);
}

/* Views of one heap share a name and a binding, and still none may miss a member. */
static void test_heap(void)
{
    const hlslc_reflection *r = reflect(
        "struct A { float a, b, c; }; struct B { float d, e, f; };\n"
        "float main(uint i : I) : SV_Target {\n"
        "    ConstantBuffer<A> first = ResourceDescriptorHeap[i];\n"
        "    StructuredBuffer<B> second = ResourceDescriptorHeap[NonUniformResourceIndex(i)];\n"
        "    return first.a + second[i].f;\n"
        "}",
        "-T ps_6_6");
    CHECK(r->descriptor_count == 2 && r->entry_points[0]->descriptor_count == 2);
    check_usage(r->descriptors[0], "(101)");
    check_usage(r->descriptors[1], "(101)");
}

int main(void)
{
    test_members("-T cs_6_0");
    test_members("-T cs_6_0 -O0");
    test_members("-T cs_6_0 -fvk-use-dx-layout -Zi");
    test_members("-T cs_6_0 -fvk-use-scalar-layout -fspv-target-env=vulkan1.3");
    test_entry_points("-T lib_6_6 -fspv-target-env=vulkan1.1");
    test_entry_points("-T lib_6_6 -fspv-target-env=vulkan1.3 -O0 -Zi");
    test_dead_code();
    test_heap();
    hlslc_result_free(result);
    return 0;
}

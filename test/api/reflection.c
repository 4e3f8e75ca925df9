/* What reflection tells beyond the module's decorations, and that it comes only when asked for. */
#include <vulkan/vulkan_core.h>

#include "test/api/reflect.h"

static void test_buffers(void)
{
    const hlslc_reflection *r =
        reflect("struct Base { bool on; };\n"
                "struct Item : Base { uint low : 4; uint high : 12; row_major float2x3 m[2]; };\n"
                "RWStructuredBuffer<Item> Items : register(u3, space1);\n"
                "Texture2D Unused;\n"
                "[numthreads(8, 4, 2)] void main() { Items[Items.IncrementCounter()].high = 1; }",
                "-T cs_6_0 -fspv-entrypoint-name=run");
    const hlslc_entry_point *entry = r->entry_points[0];
    CHECK(r->entry_point_count == 1 && same(entry->name, "run"));
    CHECK(entry->stage == HLSLC_STAGE_COMPUTE && entry->workgroup_size[1] == 4);

    const hlslc_descriptor *items = r->descriptors[0];
    CHECK(r->descriptor_count == 2 && items->counter == r->descriptors[1] && items->is_writable);
    CHECK(same(items->type_name, "RWStructuredBuffer<Item>") && !items->image);
    CHECK(items->kind == HLSLC_DESCRIPTOR_STORAGE_BUFFER && items->set == 1 && items->binding == 3);
    CHECK(items->contents->length == 0 && items->contents->stride == 80);

    const hlslc_member *const *members = items->contents->element->members;
    CHECK(items->contents->element->member_count == 4 && same(members[0]->name, ""));
    CHECK(members[0]->type->members[0]->type->scalar == HLSLC_SCALAR_BOOL);
    CHECK(members[2]->offset == 4 && members[2]->bit_offset == 4 && members[2]->bit_width == 12);
    const hlslc_type *matrix = members[3]->type->element;
    CHECK(members[3]->offset == 16 && members[3]->type->length == 2 && matrix->is_row_major);
    CHECK(matrix->rows == 2 && matrix->columns == 3 && matrix->stride == 16);
}

static void test_stage_variables(void)
{
    const hlslc_reflection *r =
        reflect("Texture2DArray<int2> Maps[];\n"
                "float4 main(float4 at : SV_Position, uint3 cell : CELL2) : SV_Target1\n"
                "{ return Maps[cell.x].Load(int4(at)).x; }",
                "-T ps_6_0");
    const hlslc_entry_point *entry = r->entry_points[0];
    CHECK(entry->input_count == 2 && entry->output_count == 1 && !entry->workgroup_size[0]);
    CHECK(same(entry->inputs[0]->builtin, "FragCoord") && entry->inputs[0]->location == HLSLC_NONE);
    CHECK(same(entry->inputs[1]->semantic, "CELL2") && entry->inputs[1]->location == 0);
    CHECK(same(entry->inputs[1]->type->name, "uint3") && entry->outputs[0]->location == 1);

    const hlslc_image *image = r->descriptors[0]->image;
    CHECK(r->descriptors[0]->count == 0 && image->shape == HLSLC_IMAGE_2D && image->is_arrayed);
    CHECK(image->texel->scalar == HLSLC_SCALAR_INT && !image->format);
    CHECK(r->extension_count == 1 && same(r->extensions[0], "SPV_EXT_descriptor_indexing"));
    CHECK(r->capability_count == 3 && same(r->capabilities[2]->name, "RuntimeDescriptorArray"));
}

static void test_input_formats(void)
{
    static const struct {
        const char *type, *first;
        VkFormat format;
    } inputs[] = {
        {"float", "", VK_FORMAT_R32_SFLOAT},
        {"int2", ".x", VK_FORMAT_R32G32_SINT},
        {"bool3", ".x", VK_FORMAT_R32G32B32_UINT},
        {"uint4", ".x", VK_FORMAT_R32G32B32A32_UINT},
        {"half", "", VK_FORMAT_R16_SFLOAT},
        {"uint16_t2", ".x", VK_FORMAT_R16G16_UINT},
        {"int16_t3", ".x", VK_FORMAT_R16G16B16_SINT},
        {"half4", ".x", VK_FORMAT_R16G16B16A16_SFLOAT},
        {"uint64_t", "", VK_FORMAT_R64_UINT},
        {"double2", ".x", VK_FORMAT_R64G64_SFLOAT},
        {"int64_t3", ".x", VK_FORMAT_R64G64B64_SINT},
        {"double4", ".x", VK_FORMAT_R64G64B64A64_SFLOAT},
        {"float4x3", "._11", VK_FORMAT_R32G32B32_SFLOAT},
        {"float3x1", "._11", VK_FORMAT_R32G32B32_SFLOAT},
        {"Pairs", "[1].x", VK_FORMAT_R32G32_SFLOAT},
    };
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++) {
        char source[256];
        (void)snprintf(source, sizeof source,
                       "typedef float2 Pairs[3];\n"
                       "float4 main(%s a : A) : SV_Position { return float(a%s); }",
                       inputs[i].type, inputs[i].first);
        const hlslc_entry_point *entry =
            reflect(source, "-T vs_6_2 -enable-16bit-types")->entry_points[0];
        CHECK(entry->inputs[0]->vk_format == inputs[i].format);
        CHECK(entry->outputs[0]->vk_format == VK_FORMAT_UNDEFINED);
    }
}

static void test_image_formats(void)
{
    static const struct {
        const char *name, *texel;
        VkFormat format;
    } images[] = {
        {"unknown", "float", VK_FORMAT_UNDEFINED},
        {"rgba32f", "float", VK_FORMAT_R32G32B32A32_SFLOAT},
        {"rgba16f", "float", VK_FORMAT_R16G16B16A16_SFLOAT},
        {"r32f", "float", VK_FORMAT_R32_SFLOAT},
        {"rgba8", "float", VK_FORMAT_R8G8B8A8_UNORM},
        {"rgba8snorm", "float", VK_FORMAT_R8G8B8A8_SNORM},
        {"rg32f", "float", VK_FORMAT_R32G32_SFLOAT},
        {"rg16f", "float", VK_FORMAT_R16G16_SFLOAT},
        {"r11g11b10f", "float", VK_FORMAT_B10G11R11_UFLOAT_PACK32},
        {"r16f", "float", VK_FORMAT_R16_SFLOAT},
        {"rgba16", "float", VK_FORMAT_R16G16B16A16_UNORM},
        {"rgb10a2", "float", VK_FORMAT_A2B10G10R10_UNORM_PACK32},
        {"rg16", "float", VK_FORMAT_R16G16_UNORM},
        {"rg8", "float", VK_FORMAT_R8G8_UNORM},
        {"r16", "float", VK_FORMAT_R16_UNORM},
        {"r8", "float", VK_FORMAT_R8_UNORM},
        {"rgba16snorm", "float", VK_FORMAT_R16G16B16A16_SNORM},
        {"rg16snorm", "float", VK_FORMAT_R16G16_SNORM},
        {"rg8snorm", "float", VK_FORMAT_R8G8_SNORM},
        {"r16snorm", "float", VK_FORMAT_R16_SNORM},
        {"r8snorm", "float", VK_FORMAT_R8_SNORM},
        {"rgba32i", "int", VK_FORMAT_R32G32B32A32_SINT},
        {"rgba16i", "int", VK_FORMAT_R16G16B16A16_SINT},
        {"rgba8i", "int", VK_FORMAT_R8G8B8A8_SINT},
        {"r32i", "int", VK_FORMAT_R32_SINT},
        {"rg32i", "int", VK_FORMAT_R32G32_SINT},
        {"rg16i", "int", VK_FORMAT_R16G16_SINT},
        {"rg8i", "int", VK_FORMAT_R8G8_SINT},
        {"r16i", "int", VK_FORMAT_R16_SINT},
        {"r8i", "int", VK_FORMAT_R8_SINT},
        {"rgba32ui", "uint", VK_FORMAT_R32G32B32A32_UINT},
        {"rgba16ui", "uint", VK_FORMAT_R16G16B16A16_UINT},
        {"rgba8ui", "uint", VK_FORMAT_R8G8B8A8_UINT},
        {"r32ui", "uint", VK_FORMAT_R32_UINT},
        {"rgb10a2ui", "uint", VK_FORMAT_A2B10G10R10_UINT_PACK32},
        {"rg32ui", "uint", VK_FORMAT_R32G32_UINT},
        {"rg16ui", "uint", VK_FORMAT_R16G16_UINT},
        {"rg8ui", "uint", VK_FORMAT_R8G8_UINT},
        {"r16ui", "uint", VK_FORMAT_R16_UINT},
        {"r8ui", "uint", VK_FORMAT_R8_UINT},
        {"r64ui", "uint64_t", VK_FORMAT_R64_UINT},
        {"r64i", "int64_t", VK_FORMAT_R64_SINT},
    };
    for (size_t i = 0; i < sizeof images / sizeof *images; i++) {
        char source[256];
        (void)snprintf(source, sizeof source,
                       "[[vk::image_format(\"%s\")]] RWBuffer<%s> Out;\n"
                       "void main() { Out[0] = 1; }",
                       images[i].name, images[i].texel);
        CHECK(reflect(source, "-T ps_6_6")->descriptors[0]->image->vk_format == images[i].format);
    }
}

static void test_constants(void)
{
    const hlslc_reflection *r =
        reflect("struct Node; typedef vk::BufferPointer<Node> Link;\n"
                "struct Node { Link next; float value; };\n"
                "struct Pushed { [[vk::offset(16)]] Link head; float scale; };\n"
                "[[vk::push_constant]] Pushed pushed;\n"
                "[[vk::constant_id(7)]] const int bias = -2;\n"
                "[[vk::constant_id(8)]] const float unused = 1;\n"
                "float main() : SV_Target { return pushed.head.Get().value + bias; }",
                "-T ps_6_0");
    const hlslc_block *pushed = r->push_constants[0];
    CHECK(r->push_constant_count == 1 && pushed->offset == 16 && pushed->size == 12);
    CHECK(r->entry_points[0]->push_constants == pushed);
    const hlslc_type *node = pushed->contents->members[0]->type->element;
    CHECK(node->members[0]->type->element == node && node->members[1]->offset == 8);

    const hlslc_specialization_constant *bias = r->specialization_constants[0];
    CHECK(r->specialization_constant_count == 1 && bias->id == 7);
    CHECK(bias->default_bits == 0xFFFFFFFE && bias->default_value == -2);
}

static void test_shader_record(void)
{
    const hlslc_reflection *r =
        reflect("struct Record { float3 tint; uint id; }; struct Hit { float3 color; };\n"
                "[[vk::shader_record_ext]] ConstantBuffer<Record> record;\n"
                "[shader(\"miss\")] void miss(inout Hit hit) { hit.color = record.tint; }",
                "-T lib_6_3 -fspv-target-env=vulkan1.2");
    CHECK(r->entry_points[0]->stage == HLSLC_STAGE_MISS && r->descriptor_count == 0);
    CHECK(r->shader_record_count == 1 && r->shader_records[0]->size == 16);
    CHECK(r->shader_records[0]->contents->members[1]->offset == 12);
}

int main(void)
{
    hlslc_request plain = request_for(SHADER, "-T ps_6_0");
    result = hlslc_compile(&plain);
    CHECK(hlslc_result_spirv(result, NULL) && !hlslc_result_reflection(result));
    test_buffers();
    test_stage_variables();
    test_input_formats();
    test_image_formats();
    test_constants();
    test_shader_record();
    hlslc_result_free(result);
    return 0;
}

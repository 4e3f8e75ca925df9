/* Compiles and runs a pack, and compares its values. */
#include "test/generator/check.h"

#include <string.h>

#include "hlslc.h"
#include "test/generator/non_uniform.h"
#include "test/runner/device.h"
#include "test/runner/validate.h"

enum { PADDING = 64 };

static Module compile(const char *source, Strings args)
{
    hlslc_request request = HLSLC_REQUEST_INIT;
    request.source = source;
    request.source_size = strlen(source);
    request.path = "generated.hlsl";
    request.args = args.items;
    request.arg_count = args.count;
    hlslc_result *result = hlslc_compile(&request);
    Module module = {0};
    const uint32_t *words = hlslc_result_spirv(result, &module.word_count);
    if (words)
        module.words = duplicate(words, module.word_count * sizeof *words);
    const char *error = words ? NULL : format("%s", hlslc_result_diagnostic(result, 0)->message);
    hlslc_result_free(result);
    if (error)
        fail("refused: %s", error);
    return module;
}

static size_t extent_of(Slots slots)
{
    size_t extent = 0;
    for (size_t i = 0; i < slots.count; i++)
        extent = slots.items[i].offset > extent ? slots.items[i].offset : extent;
    return extent;
}

static void describe_texels(Resource *resource)
{
    resource->format =
        resource->kind == RESOURCE_SAMPLED_IMAGE ? VK_FORMAT_R32_SFLOAT : VK_FORMAT_R32_SINT;
    resource->texel_size = sizeof(uint32_t);
    resource->view_type = VK_IMAGE_VIEW_TYPE_2D;
    resource->extent = (VkExtent3D){RESOURCE_LENGTH, 1, 1};
    resource->layers = resource->levels = resource->samples = 1;
}

static Resource *fill_resource(const Binding *binding)
{
    Resource *resource = allocate(sizeof *resource);
    *resource =
        (Resource){.kind = binding->kind, .binding = binding->number, .element = binding->element};
    if (binding->kind == RESOURCE_SAMPLER)
        return resource;
    if (binding->kind == RESOURCE_SAMPLED_IMAGE || binding->kind == RESOURCE_UNIFORM_TEXELS)
        describe_texels(resource);
    resource->size =
        (extent_of(binding->after.count ? binding->after : binding->before) | 15) + 1 + PADDING;
    resource->bytes = memset(allocate(resource->size), 0xCD, resource->size);
    for (size_t i = 0; i < binding->before.count; i++) {
        Slot slot = binding->before.items[i];
        uint64_t bits = encode_cell(slot.scalar, slot.cell);
        memcpy(resource->bytes + slot.offset, &bits, scalar_traits[slot.scalar].bytes);
    }
    return resource;
}

static const char *find_wrong_slot(const Binding *binding, const Resource *resource)
{
    for (size_t i = 0; i < binding->after.count; i++) {
        Slot slot = binding->after.items[i];
        uint64_t bits = 0;
        memcpy(&bits, resource->bytes + slot.offset, scalar_traits[slot.scalar].bytes);
        Cell found = decode_cell(slot.scalar, bits);
        if (is_float(slot.scalar) ? found.real != slot.cell.real : found.bits != slot.cell.bits)
            return format("%s holds %s at byte %u, not %s", binding->name,
                          spell_cell(slot.scalar, found), slot.offset,
                          spell_cell(slot.scalar, slot.cell));
    }
    return NULL;
}

/* Runs the module, and describes the first value that is wrong. Returns NULL if there is none. */
static const char *find_wrong_value(const Shader *shader, Module module)
{
    Job job = {.shader = module, .groups = {1, 1, 1}};
    for (size_t i = 0; i < shader->bindings.count; i++)
        APPEND(job.resources, fill_resource(shader->bindings.items[i]));
    run_job(&job);
    const char *wrong = NULL;
    for (size_t i = 0; !wrong && i < shader->bindings.count; i++)
        wrong = find_wrong_slot(shader->bindings.items[i], job.resources.items[i]);
    return wrong;
}

/* The stricter module runs first, so that a pack which passes needs only one run. */
static void check_values(const Shader *shader, Module module)
{
    Module strict = shader->family->threads > 1 ? enforce_uniform_indices(module) : module;
    const char *wrong = find_wrong_value(shader, strict);
    if (!wrong)
        return;
    if (strict.words != module.words && !find_wrong_value(shader, module))
        fail("an index that diverges lacks NonUniform, which this device forgives: %s", wrong);
    fail("the device computed a wrong value: %s", wrong);
}

static bool has_descriptor_indexing(void)
{
    VkPhysicalDeviceVulkan12Features newer = {STRUCTURE(PHYSICAL_DEVICE_VULKAN_1_2_FEATURES)};
    VkPhysicalDeviceFeatures2 features = {STRUCTURE(PHYSICAL_DEVICE_FEATURES_2), .pNext = &newer};
    vkGetPhysicalDeviceFeatures2(open_device()->physical, &features);
    return newer.descriptorIndexing;
}

void check_pack(const Pack *pack, Variant variant)
{
    Shader shader = write_shader(pack, variant);
    Strings args = split(flags_of(variant), " ");
    Module module = compile(shader.text, args);
    const char *missing = shader.family->favours_resources && !has_descriptor_indexing()
                              ? "descriptor indexing"
                              : missing_device_extension(module);
    if (missing)
        skip("the driver lacks %s", missing);
    if (!(missing && variant.is_replicated) && validate_module(module, args) && !missing) {
        check_values(&shader, module);
    } else if (variant.is_replicated) {
        variant.is_replicated = false;
        check_pack(pack, variant);
    }
}

/* Makes the pipeline and the resources that reflection describes. */
#include "pipeline.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Every device takes this many sets and push constants. */
enum { MOST_SETS = 4, MOST_PUSHED_BYTES = 128, MOST_DESCRIPTORS = 16, MOST_CONSTANTS = 32 };

struct Pipeline {
    const Gpu *gpu;
    VkExtent3D size;
    uint32_t workgroup_size[3];
    uint32_t set_count;
    VkDescriptorSetLayout set_layouts[MOST_SETS];
    VkDescriptorSet sets[MOST_SETS];
    VkDescriptorPool pool;
    VkPipelineLayout layout;
    VkPipeline pipeline;
    VkPushConstantRange pushed_range;
    unsigned char pushed[MOST_PUSHED_BYTES];
    GpuBuffer buffers[MOST_DESCRIPTORS], pixels;
    GpuImage picture;
};

/* What this host can supply */

static int is_picture(const hlslc_descriptor *descriptor)
{
    const hlslc_image *image = descriptor->image;
    return descriptor->kind == HLSLC_DESCRIPTOR_STORAGE_IMAGE && image->shape == HLSLC_IMAGE_2D &&
           !image->is_arrayed && image->vk_format == VK_FORMAT_R8G8B8A8_UNORM;
}

static const char *find_obstacle(const hlslc_reflection *reflection)
{
    if (reflection->extension_count)
        return "this host turns on no extensions";
    if (reflection->descriptor_count > MOST_DESCRIPTORS ||
        reflection->specialization_constant_count > MOST_CONSTANTS)
        return "there are too many descriptors or specialization constants";
    if (reflection->push_constant_count &&
        reflection->push_constants[0]->contents->size > MOST_PUSHED_BYTES)
        return "the push constants are too large";
    int picture_count = 0;
    for (size_t i = 0; i < reflection->descriptor_count; i++) {
        const hlslc_descriptor *descriptor = reflection->descriptors[i];
        if (descriptor->set >= MOST_SETS || descriptor->count != 1 ||
            (!descriptor->contents && !is_picture(descriptor)))
            return "this host binds only single buffers and an rgba8 RWTexture2D, in sets 0 to 3";
        picture_count += is_picture(descriptor);
    }
    return picture_count == 1 ? NULL : "the shader must write one rgba8 RWTexture2D";
}

/* Values, placed by name */

/* Takes scalars and vectors of 32 bits, and returns whether it wrote one. */
static int write_value(const Settings *settings, const char *name, const hlslc_type *type,
                       void *destination)
{
    size_t length = strlen(name);
    char *const *value = settings->values;
    while (*value && (strncmp(*value, name, length) != 0 || (*value)[length] != '='))
        value++;
    if (!*value || type->kind > HLSLC_TYPE_VECTOR || type->bits != 32)
        return 0;
    char *text = *value + length;
    for (uint32_t i = 0; i < type->columns && *text; i++) {
        union {
            float real;
            uint32_t integer;
        } number;
        if (type->scalar == HLSLC_SCALAR_FLOAT)
            number.real = strtof(text + 1, &text);
        else
            number.integer = (uint32_t)strtoll(text + 1, &text, 0);
        memcpy((char *)destination + i * sizeof number, &number, sizeof number);
    }
    return 1;
}

static void write_members(const Settings *settings, const hlslc_type *type,
                          const hlslc_usage *usage, unsigned char *bytes)
{
    for (size_t i = 0; i < type->member_count; i++) {
        const hlslc_member *member = type->members[i];
        if (write_value(settings, member->name, member->type, bytes + member->offset) &&
            !usage->members[i]->is_used)
            (void)fprintf(stderr, "render: the shader does not use '%s'\n", member->name);
    }
}

/* Building */

static void make_layouts(Pipeline *p, const hlslc_reflection *reflection)
{
    VkDescriptorSetLayoutBinding bindings[MOST_SETS][MOST_DESCRIPTORS];
    uint32_t counts[MOST_SETS] = {0};
    for (size_t i = 0; i < reflection->descriptor_count; i++) {
        const hlslc_descriptor *d = reflection->descriptors[i];
        bindings[d->set][counts[d->set]++] =
            (VkDescriptorSetLayoutBinding){d->binding, (VkDescriptorType)d->kind, d->count,
                                           reflection->entry_points[0]->stage, NULL};
        p->set_count = d->set < p->set_count ? p->set_count : d->set + 1;
    }
    for (uint32_t set = 0; set < p->set_count; set++) {
        VkDescriptorSetLayoutCreateInfo info = {
            .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
            .bindingCount = counts[set],
            .pBindings = bindings[set]};
        MUST(vkCreateDescriptorSetLayout(p->gpu->device, &info, NULL, &p->set_layouts[set]));
    }
    if (reflection->push_constant_count) {
        const hlslc_block *block = reflection->push_constants[0];
        p->pushed_range =
            (VkPushConstantRange){reflection->entry_points[0]->stage, block->offset, block->size};
    }
    VkPipelineLayoutCreateInfo info = {.sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
                                       .setLayoutCount = p->set_count,
                                       .pSetLayouts = p->set_layouts,
                                       .pushConstantRangeCount = p->pushed_range.size != 0,
                                       .pPushConstantRanges = &p->pushed_range};
    MUST(vkCreatePipelineLayout(p->gpu->device, &info, NULL, &p->layout));
}

static void make_sets(Pipeline *p, const hlslc_reflection *reflection)
{
    VkDescriptorPoolSize sizes[MOST_DESCRIPTORS];
    for (size_t i = 0; i < reflection->descriptor_count; i++) {
        const hlslc_descriptor *d = reflection->descriptors[i];
        sizes[i] = (VkDescriptorPoolSize){(VkDescriptorType)d->kind, d->count};
    }
    VkDescriptorPoolCreateInfo pool = {.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO,
                                       .maxSets = p->set_count,
                                       .poolSizeCount = (uint32_t)reflection->descriptor_count,
                                       .pPoolSizes = sizes};
    MUST(vkCreateDescriptorPool(p->gpu->device, &pool, NULL, &p->pool));
    VkDescriptorSetAllocateInfo sets = {.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO,
                                        .descriptorPool = p->pool,
                                        .descriptorSetCount = p->set_count,
                                        .pSetLayouts = p->set_layouts};
    MUST(vkAllocateDescriptorSets(p->gpu->device, &sets, p->sets));
}

/* A structured buffer gets an element for each pixel. */
static void bind_resource(Pipeline *p, const hlslc_descriptor *descriptor, GpuBuffer *buffer,
                          const Settings *settings)
{
    const hlslc_type *contents = descriptor->contents;
    if (contents) {
        VkDeviceSize size = (VkDeviceSize)contents->stride * p->size.width * p->size.height;
        *buffer = gpu_new_buffer(p->gpu, size ? size : contents->size);
        write_members(settings, contents, descriptor->usage, buffer->bytes);
    } else {
        p->picture = gpu_new_image(p->gpu, (VkFormat)descriptor->image->vk_format, p->size);
    }
    VkDescriptorBufferInfo buffer_info = {buffer->buffer, 0, VK_WHOLE_SIZE};
    VkDescriptorImageInfo image_info = {VK_NULL_HANDLE, p->picture.view, VK_IMAGE_LAYOUT_GENERAL};
    VkWriteDescriptorSet write = {.sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
                                  .dstSet = p->sets[descriptor->set],
                                  .dstBinding = descriptor->binding,
                                  .descriptorCount = 1,
                                  .descriptorType = (VkDescriptorType)descriptor->kind,
                                  .pImageInfo = &image_info,
                                  .pBufferInfo = &buffer_info};
    vkUpdateDescriptorSets(p->gpu->device, 1, &write, 0, NULL);
}

static void make_pipeline(Pipeline *p, const hlslc_result *result, const Settings *settings)
{
    const hlslc_reflection *reflection = hlslc_result_reflection(result);
    uint32_t values[MOST_CONSTANTS], count = 0;
    VkSpecializationMapEntry entries[MOST_CONSTANTS];
    for (size_t i = 0; i < reflection->specialization_constant_count; i++) {
        const hlslc_specialization_constant *constant = reflection->specialization_constants[i];
        entries[count] = (VkSpecializationMapEntry){constant->id, count * 4, 4};
        count += write_value(settings, constant->name, constant->type, &values[count]);
    }
    VkSpecializationInfo specialization = {count, entries, count * sizeof *values, values};

    size_t word_count;
    VkShaderModuleCreateInfo module = {.sType = VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO,
                                       .pCode = hlslc_result_spirv(result, &word_count)};
    module.codeSize = word_count * sizeof *module.pCode;
    VkComputePipelineCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
        .stage = {.sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                  .stage = (VkShaderStageFlagBits)reflection->entry_points[0]->stage,
                  .pName = reflection->entry_points[0]->name,
                  .pSpecializationInfo = &specialization},
        .layout = p->layout};
    MUST(vkCreateShaderModule(p->gpu->device, &module, NULL, &info.stage.module));
    MUST(vkCreateComputePipelines(p->gpu->device, VK_NULL_HANDLE, 1, &info, NULL, &p->pipeline));
    vkDestroyShaderModule(p->gpu->device, info.stage.module, NULL);
}

Pipeline *pipeline_new(const Gpu *gpu, const hlslc_result *result, const Settings *settings)
{
    const hlslc_reflection *reflection = hlslc_result_reflection(result);
    const char *obstacle = find_obstacle(reflection);
    Pipeline *p = obstacle ? NULL : calloc(1, sizeof *p);
    if (!p) {
        (void)fprintf(stderr, "render: %s\n", obstacle ? obstacle : "out of memory");
        return NULL;
    }
    p->gpu = gpu;
    p->size = settings->size;
    p->pixels = gpu_new_buffer(gpu, (VkDeviceSize)p->size.width * p->size.height * 4);
    memcpy(p->workgroup_size, reflection->entry_points[0]->workgroup_size,
           sizeof p->workgroup_size);
    make_layouts(p, reflection);
    make_sets(p, reflection);
    for (size_t i = 0; i < reflection->descriptor_count; i++)
        bind_resource(p, reflection->descriptors[i], &p->buffers[i], settings);
    if (reflection->push_constant_count) {
        const hlslc_block *block = reflection->push_constants[0];
        write_members(settings, block->contents, block->usage, p->pushed);
    }
    make_pipeline(p, result, settings);
    return p;
}

void pipeline_free(Pipeline *p)
{
    if (!p)
        return;
    vkDestroyPipeline(p->gpu->device, p->pipeline, NULL);
    vkDestroyPipelineLayout(p->gpu->device, p->layout, NULL);
    vkDestroyDescriptorPool(p->gpu->device, p->pool, NULL);
    for (uint32_t set = 0; set < p->set_count; set++)
        vkDestroyDescriptorSetLayout(p->gpu->device, p->set_layouts[set], NULL);
    for (size_t i = 0; i < MOST_DESCRIPTORS; i++)
        gpu_free_buffer(p->gpu, &p->buffers[i]);
    gpu_free_buffer(p->gpu, &p->pixels);
    gpu_free_image(p->gpu, &p->picture);
    free(p);
}

/* Drawing */

/* Makes all that came before visible to all that follows, the host included. */
static void add_barrier(const Pipeline *p, VkCommandBuffer commands, VkImageLayout old_layout)
{
    VkMemoryBarrier memory = {.sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER,
                              .srcAccessMask = VK_ACCESS_MEMORY_WRITE_BIT,
                              .dstAccessMask = VK_ACCESS_MEMORY_READ_BIT};
    VkImageMemoryBarrier image = {.sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
                                  .dstAccessMask = VK_ACCESS_MEMORY_WRITE_BIT,
                                  .oldLayout = old_layout,
                                  .newLayout = VK_IMAGE_LAYOUT_GENERAL,
                                  .image = p->picture.image,
                                  .subresourceRange = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1}};
    vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT,
                         VK_PIPELINE_STAGE_ALL_COMMANDS_BIT | VK_PIPELINE_STAGE_HOST_BIT, 0, 1,
                         &memory, 0, NULL, 1, &image);
}

const unsigned char *pipeline_draw(Pipeline *p)
{
    VkCommandBuffer commands = gpu_begin(p->gpu);
    add_barrier(p, commands, VK_IMAGE_LAYOUT_UNDEFINED);
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, p->pipeline);
    vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_COMPUTE, p->layout, 0, p->set_count,
                            p->sets, 0, NULL);
    const VkPushConstantRange *range = &p->pushed_range;
    if (range->size)
        vkCmdPushConstants(commands, p->layout, range->stageFlags, range->offset, range->size,
                           p->pushed + range->offset);
    vkCmdDispatch(commands, (p->size.width - 1) / p->workgroup_size[0] + 1,
                  (p->size.height - 1) / p->workgroup_size[1] + 1, 1);

    add_barrier(p, commands, VK_IMAGE_LAYOUT_GENERAL);
    VkBufferImageCopy copy = {.imageSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1},
                              .imageExtent = p->size};
    vkCmdCopyImageToBuffer(commands, p->picture.image, VK_IMAGE_LAYOUT_GENERAL, p->pixels.buffer, 1,
                           &copy);
    add_barrier(p, commands, VK_IMAGE_LAYOUT_GENERAL);
    gpu_finish(p->gpu, commands);
    return p->pixels.bytes;
}

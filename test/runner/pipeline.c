/* Builds a job's descriptor sets and its compute or graphics pipeline. */
#include "test/runner/device.h"

static bool has_descriptor(const Resource *resource)
{
    return resource->kind <= RESOURCE_STORAGE_BUFFER;
}

static VkDescriptorSetLayout create_set_layout(const Device *device, const Job *job, uint32_t set)
{
    LIST(VkDescriptorSetLayoutBinding) bindings = {0};
    for (size_t i = 0; i < job->resources.count; i++) {
        const Resource *resource = job->resources.items[i];
        if (!has_descriptor(resource) || resource->set != set)
            continue;
        size_t index = 0;
        while (index < bindings.count && bindings.items[index].binding != resource->binding)
            index++;
        if (index == bindings.count) {
            APPEND(bindings, (VkDescriptorSetLayoutBinding){
                                 .binding = resource->binding,
                                 .descriptorType = (VkDescriptorType)resource->kind,
                                 .stageFlags = VK_SHADER_STAGE_ALL,
                             });
        }
        bindings.items[index].descriptorCount++;
    }
    VkDescriptorSetLayoutCreateInfo info = {STRUCTURE(DESCRIPTOR_SET_LAYOUT_CREATE_INFO),
                                            .bindingCount = (uint32_t)bindings.count,
                                            .pBindings = bindings.items};
    VkDescriptorSetLayout layout;
    REQUIRE(vkCreateDescriptorSetLayout(device->handle, &info, NULL, &layout));
    return layout;
}

static void create_layout(const Device *device, const Job *job, Pipeline *pipeline)
{
    VkPushConstantRange pushed = {.stageFlags = VK_SHADER_STAGE_ALL};
    pipeline->set_count = 1;
    for (size_t i = 0; i < job->resources.count; i++) {
        const Resource *resource = job->resources.items[i];
        if (resource->kind == RESOURCE_PUSH_CONSTANTS)
            pushed.size = (uint32_t)resource->size;
        if (resource->set >= pipeline->set_count)
            pipeline->set_count = resource->set + 1;
    }
    VkPhysicalDeviceProperties properties;
    vkGetPhysicalDeviceProperties(device->physical, &properties);
    if (pipeline->set_count > properties.limits.maxBoundDescriptorSets ||
        pushed.size > properties.limits.maxPushConstantsSize)
        fail("the device allows %u descriptor sets and %u bytes of push constants",
             properties.limits.maxBoundDescriptorSets, properties.limits.maxPushConstantsSize);

    pipeline->set_layouts = allocate(pipeline->set_count * sizeof(VkDescriptorSetLayout));
    for (uint32_t set = 0; set < pipeline->set_count; set++)
        pipeline->set_layouts[set] = create_set_layout(device, job, set);
    VkPipelineLayoutCreateInfo info = {
        STRUCTURE(PIPELINE_LAYOUT_CREATE_INFO), .setLayoutCount = pipeline->set_count,
        .pSetLayouts = pipeline->set_layouts,   .pushConstantRangeCount = pushed.size > 0,
        .pPushConstantRanges = &pushed,
    };
    REQUIRE(vkCreatePipelineLayout(device->handle, &info, NULL, &pipeline->layout));
}

static void allocate_sets(const Device *device, const Job *job, Pipeline *pipeline)
{
    VkDescriptorPoolSize sizes[RESOURCE_STORAGE_BUFFER + 1];
    for (uint32_t type = 0; type < COUNT_OF(sizes); type++)
        sizes[type] = (VkDescriptorPoolSize){type, (uint32_t)job->resources.count + 1};
    VkDescriptorPoolCreateInfo pool = {STRUCTURE(DESCRIPTOR_POOL_CREATE_INFO),
                                       .maxSets = pipeline->set_count,
                                       .poolSizeCount = COUNT_OF(sizes), .pPoolSizes = sizes};
    REQUIRE(vkCreateDescriptorPool(device->handle, &pool, NULL, &pipeline->pool));
    VkDescriptorSetAllocateInfo info = {
        STRUCTURE(DESCRIPTOR_SET_ALLOCATE_INFO),
        .descriptorPool = pipeline->pool,
        .descriptorSetCount = pipeline->set_count,
        .pSetLayouts = pipeline->set_layouts,
    };
    pipeline->sets = allocate(pipeline->set_count * sizeof(VkDescriptorSet));
    REQUIRE(vkAllocateDescriptorSets(device->handle, &info, pipeline->sets));
}

static void write_descriptor(const Device *device, const Pipeline *pipeline, const Objects *objects)
{
    const Resource *resource = objects->resource;
    VkDescriptorImageInfo image = {objects->sampler, objects->view, VK_IMAGE_LAYOUT_GENERAL};
    VkDescriptorBufferInfo buffer = {objects->buffer, 0, VK_WHOLE_SIZE};
    VkWriteDescriptorSet write = {
        STRUCTURE(WRITE_DESCRIPTOR_SET),
        .dstSet = pipeline->sets[resource->set],
        .dstBinding = resource->binding,
        .dstArrayElement = resource->element,
        .descriptorCount = 1,
        .descriptorType = (VkDescriptorType)resource->kind,
        .pImageInfo = &image,
        .pBufferInfo = &buffer,
        .pTexelBufferView = &objects->texels,
    };
    vkUpdateDescriptorSets(device->handle, 1, &write, 0, NULL);
}

static VkSpecializationInfo specialization(const Job *job)
{
    LIST(VkSpecializationMapEntry) entries = {0};
    LIST(uint8_t) bytes = {0};
    for (size_t i = 0; i < job->resources.count; i++) {
        const Resource *constant = job->resources.items[i];
        if (constant->kind != RESOURCE_SPECIALIZATION || !constant->size)
            continue;
        APPEND(entries, (VkSpecializationMapEntry){constant->binding, (uint32_t)bytes.count,
                                                   constant->size});
        for (size_t byte = 0; byte < sizeof(uint64_t); byte++)
            APPEND(bytes, byte < constant->size ? constant->bytes[byte] : 0);
    }
    return (VkSpecializationInfo){(uint32_t)entries.count, entries.items, bytes.count, bytes.items};
}

static VkPipelineShaderStageCreateInfo create_stage(const Device *device, Module module,
                                                    VkShaderStageFlagBits stage,
                                                    const VkSpecializationInfo *constants)
{
    VkShaderModuleCreateInfo code = {STRUCTURE(SHADER_MODULE_CREATE_INFO),
                                     .codeSize = module.word_count * sizeof *module.words,
                                     .pCode = module.words};
    VkPipelineShaderStageCreateInfo info = {
        STRUCTURE(PIPELINE_SHADER_STAGE_CREATE_INFO),
        .stage = stage,
        .pName = (const char *)(find_entry_point(module) + 3),
        .pSpecializationInfo = constants,
    };
    REQUIRE(vkCreateShaderModule(device->handle, &code, NULL, &info.module));
    return info;
}

static void create_compute(const Device *device, const Job *job, Pipeline *pipeline)
{
    VkSpecializationInfo constants = specialization(job);
    VkComputePipelineCreateInfo info = {
        STRUCTURE(COMPUTE_PIPELINE_CREATE_INFO),
        .stage = create_stage(device, job->shader, VK_SHADER_STAGE_COMPUTE_BIT, &constants),
        .layout = pipeline->layout,
    };
    REQUIRE(vkCreateComputePipelines(device->handle, NULL, 1, &info, NULL, &pipeline->handle));
    vkDestroyShaderModule(device->handle, info.stage.module, NULL);
}

/* Each input has a buffer of its own, bound at the number of its location. */
static VkPipelineVertexInputStateCreateInfo vertex_inputs(const Job *job)
{
    LIST(VkVertexInputBindingDescription) bindings = {0};
    LIST(VkVertexInputAttributeDescription) attributes = {0};
    for (size_t i = 0; i < job->resources.count; i++) {
        const Resource *input = job->resources.items[i];
        if (input->kind != RESOURCE_VERTEX_INPUT)
            continue;
        APPEND(bindings, (VkVertexInputBindingDescription){input->binding, input->texel_size,
                                                           VK_VERTEX_INPUT_RATE_VERTEX});
        APPEND(attributes, (VkVertexInputAttributeDescription){input->binding, input->binding,
                                                               input->format, 0});
    }
    return (VkPipelineVertexInputStateCreateInfo){
        STRUCTURE(PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO),
        .vertexBindingDescriptionCount = (uint32_t)bindings.count,
        .pVertexBindingDescriptions = bindings.items,
        .vertexAttributeDescriptionCount = (uint32_t)attributes.count,
        .pVertexAttributeDescriptions = attributes.items,
    };
}

static VkPipelineRenderingCreateInfo render_targets(const Job *job)
{
    VkFormat *formats = allocate(MAX_RENDER_TARGETS * sizeof *formats);
    for (size_t i = 0; i < job->resources.count; i++) {
        const Resource *target = job->resources.items[i];
        if (target->kind == RESOURCE_RENDER_TARGET)
            formats[target->binding] = target->format;
    }
    return (VkPipelineRenderingCreateInfo){STRUCTURE(PIPELINE_RENDERING_CREATE_INFO),
                                           .colorAttachmentCount = render_target_count(job),
                                           .pColorAttachmentFormats = formats};
}

static void create_graphics(const Device *device, const Job *job, Pipeline *pipeline)
{
    VkSpecializationInfo constants = specialization(job);
    VkPipelineShaderStageCreateInfo stages[] = {
        create_stage(device, job->vertex_shader, VK_SHADER_STAGE_VERTEX_BIT, &constants),
        create_stage(device, job->shader, VK_SHADER_STAGE_FRAGMENT_BIT, &constants),
    };
    VkPipelineVertexInputStateCreateInfo inputs = vertex_inputs(job);
    VkPipelineInputAssemblyStateCreateInfo assembly = {
        STRUCTURE(PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO),
        .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST};
    VkViewport viewport = {.width = (float)job->target_size.width,
                           .height = (float)job->target_size.height,
                           .maxDepth = 1};
    VkRect2D scissor = {.extent = job->target_size};
    VkPipelineViewportStateCreateInfo view = {STRUCTURE(PIPELINE_VIEWPORT_STATE_CREATE_INFO),
                                              .viewportCount = 1, .pViewports = &viewport,
                                              .scissorCount = 1, .pScissors = &scissor};
    VkPipelineRasterizationStateCreateInfo rasterization = {
        STRUCTURE(PIPELINE_RASTERIZATION_STATE_CREATE_INFO), .frontFace = VK_FRONT_FACE_CLOCKWISE,
        .lineWidth = 1};
    VkPipelineMultisampleStateCreateInfo samples = {
        STRUCTURE(PIPELINE_MULTISAMPLE_STATE_CREATE_INFO), .rasterizationSamples = 1};
    VkPipelineRenderingCreateInfo targets = render_targets(job);
    VkPipelineColorBlendAttachmentState overwrite[MAX_RENDER_TARGETS];
    for (size_t i = 0; i < MAX_RENDER_TARGETS; i++)
        overwrite[i] = (VkPipelineColorBlendAttachmentState){.colorWriteMask = 0xF};
    VkPipelineColorBlendStateCreateInfo blend = {STRUCTURE(PIPELINE_COLOR_BLEND_STATE_CREATE_INFO),
                                                 .attachmentCount = targets.colorAttachmentCount,
                                                 .pAttachments = overwrite};
    VkGraphicsPipelineCreateInfo info = {
        STRUCTURE(GRAPHICS_PIPELINE_CREATE_INFO),
        .pNext = &targets,
        .stageCount = COUNT_OF(stages),
        .pStages = stages,
        .pVertexInputState = &inputs,
        .pInputAssemblyState = &assembly,
        .pViewportState = &view,
        .pRasterizationState = &rasterization,
        .pMultisampleState = &samples,
        .pColorBlendState = &blend,
        .layout = pipeline->layout,
    };
    REQUIRE(vkCreateGraphicsPipelines(device->handle, NULL, 1, &info, NULL, &pipeline->handle));
    for (size_t i = 0; i < COUNT_OF(stages); i++)
        vkDestroyShaderModule(device->handle, stages[i].module, NULL);
}

uint32_t render_target_count(const Job *job)
{
    uint32_t count = 0;
    for (size_t i = 0; i < job->resources.count; i++) {
        const Resource *target = job->resources.items[i];
        if (target->kind == RESOURCE_RENDER_TARGET && target->binding >= count)
            count = target->binding + 1;
    }
    return count;
}

Pipeline create_pipeline(const Device *device, const Job *job, const Objects *objects)
{
    if (render_target_count(job) > MAX_RENDER_TARGETS)
        fail("the runner draws to at most %d targets", MAX_RENDER_TARGETS);
    Pipeline pipeline = {0};
    create_layout(device, job, &pipeline);
    allocate_sets(device, job, &pipeline);
    for (size_t i = 0; i < job->resources.count; i++) {
        if (has_descriptor(objects[i].resource))
            write_descriptor(device, &pipeline, &objects[i]);
    }
    if (job->vertex_shader.words)
        create_graphics(device, job, &pipeline);
    else
        create_compute(device, job, &pipeline);
    return pipeline;
}

void destroy_pipeline(const Device *device, const Pipeline *pipeline)
{
    vkDestroyPipeline(device->handle, pipeline->handle, NULL);
    vkDestroyPipelineLayout(device->handle, pipeline->layout, NULL);
    vkDestroyDescriptorPool(device->handle, pipeline->pool, NULL);
    for (uint32_t set = 0; set < pipeline->set_count; set++)
        vkDestroyDescriptorSetLayout(device->handle, pipeline->set_layouts[set], NULL);
}

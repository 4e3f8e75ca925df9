/* Builds a job's descriptor sets and its pipeline. */
#include "test/runner/pipeline.h"

static VkDescriptorType descriptor_type(const Resource *resource)
{
    return resource->kind == RESOURCE_ACCELERATION_STRUCTURE
               ? VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_KHR
               : (VkDescriptorType)resource->kind;
}

static VkDescriptorSetLayout create_set_layout(const Device *device, const Job *job, uint32_t set)
{
    LIST(VkDescriptorSetLayoutBinding) bindings = {0};
    for (size_t i = 0; i < job->resources.count; i++) {
        const Resource *resource = job->resources.items[i];
        if (!resource_has_descriptor(resource) || resource->set != set)
            continue;
        size_t index = 0;
        while (index < bindings.count && bindings.items[index].binding != resource->binding)
            index++;
        if (index == bindings.count) {
            APPEND(bindings, (VkDescriptorSetLayoutBinding){
                                 .binding = resource->binding,
                                 .descriptorType = descriptor_type(resource),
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
    LIST(VkDescriptorPoolSize) sizes = {0};
    for (size_t i = 0; i < job->resources.count; i++) {
        if (resource_has_descriptor(job->resources.items[i]))
            APPEND(sizes, (VkDescriptorPoolSize){descriptor_type(job->resources.items[i]), 1});
    }
    VkDescriptorPoolCreateInfo pool = {
        STRUCTURE(DESCRIPTOR_POOL_CREATE_INFO), .maxSets = pipeline->set_count,
        .poolSizeCount = (uint32_t)sizes.count, .pPoolSizes = sizes.items};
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
    VkDescriptorBufferInfo buffer = {objects->buffer.handle, 0, VK_WHOLE_SIZE};
    VkWriteDescriptorSetAccelerationStructureKHR structure = {
        STRUCTURE(WRITE_DESCRIPTOR_SET_ACCELERATION_STRUCTURE_KHR), .accelerationStructureCount = 1,
        .pAccelerationStructures = &objects->acceleration.top};
    VkWriteDescriptorSet write = {
        STRUCTURE(WRITE_DESCRIPTOR_SET),
        .pNext = objects->acceleration.top ? &structure : NULL,
        .dstSet = pipeline->sets[resource->set],
        .dstBinding = resource->binding,
        .dstArrayElement = resource->element,
        .descriptorCount = 1,
        .descriptorType = descriptor_type(resource),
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

void add_stage(const Device *device, Module module, Instruction entry_point, Pipeline *pipeline)
{
    VkShaderModuleCreateInfo code = {STRUCTURE(SHADER_MODULE_CREATE_INFO),
                                     .codeSize = module.word_count * sizeof *module.words,
                                     .pCode = module.words};
    VkPipelineShaderStageCreateInfo info = {
        STRUCTURE(PIPELINE_SHADER_STAGE_CREATE_INFO),
        .stage = stage_of(entry_point)->bit,
        .pName = entry_point_name(entry_point),
        .pSpecializationInfo = pipeline->constants,
    };
    REQUIRE(vkCreateShaderModule(device->handle, &code, NULL, &info.module));
    APPEND(pipeline->stages, info);
}

static void create_compute_pipeline(const Device *device, const Job *job, Pipeline *pipeline)
{
    add_stage(device, job->shader, find_entry_point(job->shader), pipeline);
    VkComputePipelineCreateInfo info = {
        STRUCTURE(COMPUTE_PIPELINE_CREATE_INFO),
        .stage = pipeline->stages.items[0],
        .layout = pipeline->layout,
    };
    REQUIRE(vkCreateComputePipelines(device->handle, NULL, 1, &info, NULL, &pipeline->handle));
}

Pipeline create_pipeline(const Device *device, const Job *job, const Objects *objects)
{
    VkSpecializationInfo constants = specialization(job);
    Pipeline pipeline = {.kind = stage_of(find_entry_point(job->shader))->pipeline,
                         .constants = duplicate(&constants, sizeof constants)};
    create_layout(device, job, &pipeline);
    allocate_sets(device, job, &pipeline);
    for (size_t i = 0; i < job->resources.count; i++) {
        if (resource_has_descriptor(objects[i].resource))
            write_descriptor(device, &pipeline, &objects[i]);
    }
    if (pipeline.kind == VK_PIPELINE_BIND_POINT_GRAPHICS)
        create_graphics_pipeline(device, job, &pipeline);
    else if (pipeline.kind == VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR)
        create_ray_pipeline(device, job, objects, &pipeline);
    else
        create_compute_pipeline(device, job, &pipeline);
    return pipeline;
}

void destroy_pipeline(const Device *device, const Pipeline *pipeline)
{
    vkDestroyPipeline(device->handle, pipeline->handle, NULL);
    for (size_t i = 0; i < pipeline->stages.count; i++)
        vkDestroyShaderModule(device->handle, pipeline->stages.items[i].module, NULL);
    destroy_buffer(device, &pipeline->records);
    vkDestroyPipelineLayout(device->handle, pipeline->layout, NULL);
    vkDestroyDescriptorPool(device->handle, pipeline->pool, NULL);
    for (uint32_t set = 0; set < pipeline->set_count; set++)
        vkDestroyDescriptorSetLayout(device->handle, pipeline->set_layouts[set], NULL);
}

/* Builds a job's ray-tracing pipeline and shader binding table, and records the launch. */
#include <string.h>

#include "test/runner/pipeline.h"

static VkPhysicalDeviceRayTracingPipelinePropertiesKHR ray_limits(const Device *device)
{
    VkPhysicalDeviceRayTracingPipelinePropertiesKHR limits = {
        STRUCTURE(PHYSICAL_DEVICE_RAY_TRACING_PIPELINE_PROPERTIES_KHR)};
    VkPhysicalDeviceProperties2 properties = {STRUCTURE(PHYSICAL_DEVICE_PROPERTIES_2),
                                              .pNext = &limits};
    vkGetPhysicalDeviceProperties2(device->physical, &properties);
    return limits;
}

static RecordTable table_of(const ShaderRecord *record)
{
    switch (stage_of(record->entry_points.items[0])->bit) {
    case VK_SHADER_STAGE_RAYGEN_BIT_KHR: return TABLE_RAY_GENERATION;
    case VK_SHADER_STAGE_MISS_BIT_KHR: return TABLE_MISS;
    case VK_SHADER_STAGE_CALLABLE_BIT_KHR: return TABLE_CALLABLE;
    default: return TABLE_HIT;
    }
}

static VkRayTracingShaderGroupCreateInfoKHR
add_group(const Device *device, const Job *job, const ShaderRecord *record, Pipeline *pipeline)
{
    VkRayTracingShaderGroupCreateInfoKHR group = {
        STRUCTURE(RAY_TRACING_SHADER_GROUP_CREATE_INFO_KHR),
        .type = table_of(record) == TABLE_HIT
                    ? VK_RAY_TRACING_SHADER_GROUP_TYPE_TRIANGLES_HIT_GROUP_KHR
                    : VK_RAY_TRACING_SHADER_GROUP_TYPE_GENERAL_KHR,
        .generalShader = VK_SHADER_UNUSED_KHR,
        .closestHitShader = VK_SHADER_UNUSED_KHR,
        .anyHitShader = VK_SHADER_UNUSED_KHR,
        .intersectionShader = VK_SHADER_UNUSED_KHR,
    };
    for (size_t i = 0; i < record->entry_points.count; i++) {
        uint32_t index = (uint32_t)pipeline->stages.count;
        add_stage(device, job->shader, record->entry_points.items[i], pipeline);
        switch (pipeline->stages.items[index].stage) {
        case VK_SHADER_STAGE_CLOSEST_HIT_BIT_KHR: group.closestHitShader = index; break;
        case VK_SHADER_STAGE_ANY_HIT_BIT_KHR: group.anyHitShader = index; break;
        case VK_SHADER_STAGE_INTERSECTION_BIT_KHR:
            group.type = VK_RAY_TRACING_SHADER_GROUP_TYPE_PROCEDURAL_HIT_GROUP_KHR;
            group.intersectionShader = index;
            break;
        default: group.generalShader = index;
        }
    }
    return group;
}

/* The tables share one buffer. A record is its group's handle, followed by its data. */
static void fill_tables(const Device *device, const Job *job, const Objects *objects,
                        Pipeline *pipeline)
{
    VkPhysicalDeviceRayTracingPipelinePropertiesKHR limits = ray_limits(device);
    size_t handle_size = limits.shaderGroupHandleSize, data_size = 0;
    for (size_t i = 0; i < job->records.count; i++) {
        const Resource *data = job->records.items[i].data;
        if (data && data->size > data_size)
            data_size = data->size;
    }
    size_t stride = align_up(handle_size + data_size, limits.shaderGroupBaseAlignment);
    pipeline->records = create_buffer(device, job->records.count * stride,
                                      VK_BUFFER_USAGE_SHADER_BINDING_TABLE_BIT_KHR);
    size_t offset = 0;
    for (RecordTable table = 0; table < TABLE_COUNT; table++) {
        VkStridedDeviceAddressRegionKHR *region = &pipeline->tables[table];
        for (uint32_t i = 0; i < job->records.count; i++) {
            const ShaderRecord *record = &job->records.items[i];
            if (table_of(record) != table)
                continue;
            if (!region->size)
                region->deviceAddress = pipeline->records.address + offset;
            uint8_t *bytes = pipeline->records.mapped + offset;
            REQUIRE(CALL_EXTENSION(device, vkGetRayTracingShaderGroupHandlesKHR, device->handle,
                                   pipeline->handle, i, 1, handle_size, bytes));
            if (record->data) {
                memcpy(bytes + handle_size, objects_of(objects, record->data)->buffer.mapped,
                       record->data->size);
            }
            region->stride = stride;
            region->size += stride;
            offset += stride;
        }
    }
    if (pipeline->tables[TABLE_RAY_GENERATION].size != stride)
        fail("a library needs exactly one ray generation shader to be run");
}

void create_ray_pipeline(const Device *device, const Job *job, const Objects *objects,
                         Pipeline *pipeline)
{
    LIST(VkRayTracingShaderGroupCreateInfoKHR) groups = {0};
    for (size_t i = 0; i < job->records.count; i++)
        APPEND(groups, add_group(device, job, &job->records.items[i], pipeline));
    VkRayTracingPipelineCreateInfoKHR info = {
        STRUCTURE(RAY_TRACING_PIPELINE_CREATE_INFO_KHR),
        .stageCount = (uint32_t)pipeline->stages.count,
        .pStages = pipeline->stages.items,
        .groupCount = (uint32_t)groups.count,
        .pGroups = groups.items,
        .maxPipelineRayRecursionDepth = ray_limits(device).maxRayRecursionDepth,
        .layout = pipeline->layout,
    };
    REQUIRE(CALL_EXTENSION(device, vkCreateRayTracingPipelinesKHR, device->handle, VK_NULL_HANDLE,
                           VK_NULL_HANDLE, 1, &info, NULL, &pipeline->handle));
    fill_tables(device, job, objects, pipeline);
}

void record_trace(const Device *device, const Job *job, const Pipeline *pipeline)
{
    const VkStridedDeviceAddressRegionKHR *tables = pipeline->tables;
    CALL_EXTENSION(device, vkCmdTraceRaysKHR, device->commands, &tables[TABLE_RAY_GENERATION],
                   &tables[TABLE_MISS], &tables[TABLE_HIT], &tables[TABLE_CALLABLE], job->groups[0],
                   job->groups[1], job->groups[2]);
}

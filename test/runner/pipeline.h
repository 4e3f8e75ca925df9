/* A job's pipeline and descriptor sets, and the commands that start its shaders. */
#ifndef HLSLC_TEST_PIPELINE_H
#define HLSLC_TEST_PIPELINE_H

#include "test/runner/device.h"
#include "test/runner/stage.h"

/* The parts of a shader binding table. */
typedef enum RecordTable {
    TABLE_RAY_GENERATION,
    TABLE_MISS,
    TABLE_HIT,
    TABLE_CALLABLE,
    TABLE_COUNT,
} RecordTable;

typedef struct Pipeline {
    VkPipelineBindPoint kind;
    VkPipeline handle;
    LIST(VkPipelineShaderStageCreateInfo) stages;
    const VkSpecializationInfo *constants;

    VkPipelineLayout layout;
    VkDescriptorPool pool;
    uint32_t set_count;
    VkDescriptorSetLayout *set_layouts;
    VkDescriptorSet *sets;

    Buffer records;
    VkStridedDeviceAddressRegionKHR tables[TABLE_COUNT];
} Pipeline;

/* Here and below, `objects` has an item for each of the job's resources. */
Pipeline create_pipeline(const Device *device, const Job *job, const Objects *objects);
void destroy_pipeline(const Device *device, const Pipeline *pipeline);

void add_stage(const Device *device, Module module, Instruction entry_point, Pipeline *pipeline);

/* These finish a pipeline that has its layout and its constants. */
void create_graphics_pipeline(const Device *device, const Job *job, Pipeline *pipeline);
void create_ray_pipeline(const Device *device, const Job *job, const Objects *objects,
                         Pipeline *pipeline);

void record_draw(const Device *device, const Job *job, const Pipeline *pipeline,
                 const Objects *objects);
void record_trace(const Device *device, const Job *job, const Pipeline *pipeline);

#endif

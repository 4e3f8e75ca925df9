/* The Vulkan device, and the objects that stand for a job's resources on it. */
#ifndef HLSLC_TEST_DEVICE_H
#define HLSLC_TEST_DEVICE_H

#include "test/runner/job.h"

#define STRUCTURE(name) .sType = VK_STRUCTURE_TYPE_##name
#define REQUIRE(call) require_success(call, #call)
void require_success(VkResult result, const char *call);

typedef struct Device {
    VkPhysicalDevice physical;
    VkDevice handle;
    VkQueue queue;
    VkCommandBuffer commands;
} Device;

const Device *open_device(void);

/* Every resource has a mapped buffer, through which an image's texels travel. */
typedef struct Objects {
    const Resource *resource;
    VkBuffer buffer;
    VkDeviceMemory buffer_memory, image_memory;
    uint8_t *mapped;
    VkBufferView texels;
    VkImage image;
    VkImageView view;
    VkSampler sampler;
} Objects;

Objects create_objects(const Device *device, const Resource *resource);
void destroy_objects(const Device *device, const Objects *objects);

/* These record commands. The first leaves the image in the general layout. */
void upload_image(const Device *device, const Objects *objects);
void download_image(const Device *device, const Objects *objects);

enum { MAX_RENDER_TARGETS = 8 };

/* One more than the highest location of a render target. */
uint32_t render_target_count(const Job *job);

typedef struct Pipeline {
    VkPipeline handle;
    VkPipelineLayout layout;
    VkDescriptorPool pool;
    uint32_t set_count;
    VkDescriptorSetLayout *set_layouts;
    VkDescriptorSet *sets;
} Pipeline;

/* `objects` has an item for each of the job's resources. */
Pipeline create_pipeline(const Device *device, const Job *job, const Objects *objects);
void destroy_pipeline(const Device *device, const Pipeline *pipeline);

#endif

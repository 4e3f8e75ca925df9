/* The Vulkan device, and the objects that stand for a job's resources on it. */
#ifndef HLSLC_TEST_DEVICE_H
#define HLSLC_TEST_DEVICE_H

#include "test/runner/job.h"

#define STRUCTURE(name) .sType = VK_STRUCTURE_TYPE_##name
#define REQUIRE(call) require_success(call, #call)
void require_success(VkResult result, const char *call);

/* The loader does not export the functions of extensions, so they are looked up by name. */
#define CALL_EXTENSION(device, function, ...)                                                      \
    ((PFN_##function)vkGetDeviceProcAddr((device)->handle, #function))(__VA_ARGS__)

typedef struct Device {
    VkPhysicalDevice physical;
    VkDevice handle;
    VkQueue queue;
    VkCommandBuffer commands;
} Device;

const Device *open_device(void);

void begin_commands(const Device *device);

/* Makes all that the commands so far write visible to later commands and to the host. */
void record_barrier(const Device *device);

/* Runs what was recorded since begin_commands, and waits until its results can be read. */
void run_commands(const Device *device);

static inline VkDeviceSize align_up(VkDeviceSize size, VkDeviceSize alignment)
{
    return (size + alignment - 1) / alignment * alignment;
}

typedef struct Buffer {
    VkBuffer handle;
    VkDeviceMemory memory;
    VkDeviceAddress address;
    uint8_t *mapped;
} Buffer;

/* The buffer starts as zeros. */
Buffer create_buffer(const Device *device, size_t size, VkBufferUsageFlags usage);
void destroy_buffer(const Device *device, const Buffer *buffer);

/* A top-level acceleration structure, with every structure and buffer that was made for it. */
typedef struct Acceleration {
    VkAccelerationStructureKHR top;
    LIST(VkAccelerationStructureKHR) structures;
    LIST(Buffer) buffers;
} Acceleration;

/* Runs commands of its own, so none may be being recorded. */
Acceleration create_acceleration(const Device *device, const Resource *resource);
void destroy_acceleration(const Device *device, const Acceleration *acceleration);

/* Every resource with contents has a buffer, through which an image's texels travel. */
typedef struct Objects {
    const Resource *resource;
    Buffer buffer;
    VkDeviceMemory image_memory;
    VkBufferView texels;
    VkImage image;
    VkImageView view;
    VkSampler sampler;
    Acceleration acceleration;
} Objects;

Objects create_objects(const Device *device, const Resource *resource);
void destroy_objects(const Device *device, const Objects *objects);

/* The item of `all` that stands for the resource, which must have one. */
const Objects *objects_of(const Objects *all, const Resource *resource);

/* These record commands. The first leaves the image in the general layout. */
void upload_image(const Device *device, const Objects *objects);
void download_image(const Device *device, const Objects *objects);

#endif

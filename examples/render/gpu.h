/* The Vulkan objects that every host needs, whatever compiles its shaders. */
#ifndef RENDER_GPU_H
#define RENDER_GPU_H

#include <vulkan/vulkan.h>

typedef struct Gpu {
    VkInstance instance;
    VkPhysicalDevice physical_device;
    VkDevice device;
    VkQueue queue;
    VkCommandPool command_pool;
} Gpu;

typedef struct GpuBuffer {
    VkBuffer buffer;
    VkDeviceMemory memory;
    unsigned char *bytes; /* mapped, and zero at first */
} GpuBuffer;

typedef struct GpuImage {
    VkImage image;
    VkDeviceMemory memory;
    VkImageView view;
} GpuImage;

/* Ends the program if a Vulkan call fails, as all the functions here do. */
#define MUST(call) gpu_require(call, #call)
void gpu_require(VkResult result, const char *call);

/* Takes the first device, and turns on all its core features. */
Gpu gpu_open(void);
void gpu_close(const Gpu *gpu);

GpuBuffer gpu_new_buffer(const Gpu *gpu, VkDeviceSize size);
GpuImage gpu_new_image(const Gpu *gpu, VkFormat format, VkExtent3D extent);

/* These take zeroed objects too. */
void gpu_free_buffer(const Gpu *gpu, const GpuBuffer *buffer);
void gpu_free_image(const Gpu *gpu, const GpuImage *image);

VkCommandBuffer gpu_begin(const Gpu *gpu);

/* Runs the commands, waits for them and frees them. */
void gpu_finish(const Gpu *gpu, VkCommandBuffer commands);

#endif

/* Makes the buffer, image and sampler of a resource, and moves texels in and out. */
#include <string.h>

#include "test/runner/device.h"

bool resource_has_descriptor(const Resource *resource)
{
    return resource->kind <= RESOURCE_ACCELERATION_STRUCTURE;
}

bool resource_is_image(const Resource *resource)
{
    return resource->kind == RESOURCE_COMBINED_IMAGE || resource->kind == RESOURCE_SAMPLED_IMAGE ||
           resource->kind == RESOURCE_STORAGE_IMAGE || resource->kind == RESOURCE_RENDER_TARGET;
}

static uint32_t level_side(uint32_t side, uint32_t level)
{
    return side >> level ? side >> level : 1;
}

VkExtent3D resource_level_extent(const Resource *image, uint32_t level)
{
    return (VkExtent3D){level_side(image->extent.width, level),
                        level_side(image->extent.height, level),
                        level_side(image->extent.depth, level)};
}

size_t resource_level_offset(const Resource *image, uint32_t level)
{
    size_t texels = 0;
    while (level--) {
        VkExtent3D extent = resource_level_extent(image, level);
        texels += (size_t)extent.width * extent.height * extent.depth * image->layers;
    }
    return texels * image->texel_size;
}

static VkDeviceMemory allocate_memory(const Device *device, VkMemoryRequirements needs,
                                      VkMemoryPropertyFlags wanted)
{
    VkPhysicalDeviceMemoryProperties offered;
    vkGetPhysicalDeviceMemoryProperties(device->physical, &offered);
    for (uint32_t type = 0; type < offered.memoryTypeCount; type++) {
        if (!(needs.memoryTypeBits >> type & 1) ||
            (offered.memoryTypes[type].propertyFlags & wanted) != wanted)
            continue;
        VkMemoryAllocateFlagsInfo flags = {STRUCTURE(MEMORY_ALLOCATE_FLAGS_INFO),
                                           .flags = VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT};
        VkMemoryAllocateInfo info = {STRUCTURE(MEMORY_ALLOCATE_INFO), .pNext = &flags,
                                     .allocationSize = needs.size, .memoryTypeIndex = type};
        VkDeviceMemory memory;
        REQUIRE(vkAllocateMemory(device->handle, &info, NULL, &memory));
        return memory;
    }
    fail("the device has no suitable memory");
}

Buffer create_buffer(const Device *device, size_t size, VkBufferUsageFlags usage)
{
    Buffer buffer;
    VkBufferCreateInfo info = {STRUCTURE(BUFFER_CREATE_INFO), .size = size,
                               .usage = usage | VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT};
    REQUIRE(vkCreateBuffer(device->handle, &info, NULL, &buffer.handle));
    VkMemoryRequirements needs;
    vkGetBufferMemoryRequirements(device->handle, buffer.handle, &needs);
    buffer.memory = allocate_memory(
        device, needs, VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT);
    REQUIRE(vkBindBufferMemory(device->handle, buffer.handle, buffer.memory, 0));
    VkBufferDeviceAddressInfo address = {STRUCTURE(BUFFER_DEVICE_ADDRESS_INFO),
                                         .buffer = buffer.handle};
    buffer.address = vkGetBufferDeviceAddress(device->handle, &address);
    void *mapped;
    REQUIRE(vkMapMemory(device->handle, buffer.memory, 0, VK_WHOLE_SIZE, 0, &mapped));
    buffer.mapped = memset(mapped, 0, size);
    return buffer;
}

void destroy_buffer(const Device *device, const Buffer *buffer)
{
    vkDestroyBuffer(device->handle, buffer->handle, NULL);
    vkFreeMemory(device->handle, buffer->memory, NULL);
}

static void create_contents(const Device *device, Objects *objects)
{
    const VkBufferUsageFlags any_use =
        VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT |
        VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT | VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT |
        VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT |
        VK_BUFFER_USAGE_VERTEX_BUFFER_BIT;
    objects->buffer = create_buffer(device, objects->resource->size, any_use);
    memcpy(objects->buffer.mapped, objects->resource->bytes, objects->resource->size);
}

static void create_texel_view(const Device *device, Objects *objects)
{
    VkBufferViewCreateInfo info = {STRUCTURE(BUFFER_VIEW_CREATE_INFO),
                                   .buffer = objects->buffer.handle,
                                   .format = objects->resource->format, .range = VK_WHOLE_SIZE};
    REQUIRE(vkCreateBufferView(device->handle, &info, NULL, &objects->texels));
}

static VkImageSubresourceRange whole_image(const Resource *image)
{
    bool is_depth = image->format == VK_FORMAT_D32_SFLOAT;
    return (VkImageSubresourceRange){
        .aspectMask = is_depth ? VK_IMAGE_ASPECT_DEPTH_BIT : VK_IMAGE_ASPECT_COLOR_BIT,
        .levelCount = image->levels,
        .layerCount = image->layers,
    };
}

static VkImageType image_type(VkImageViewType view)
{
    if (view == VK_IMAGE_VIEW_TYPE_1D || view == VK_IMAGE_VIEW_TYPE_1D_ARRAY)
        return VK_IMAGE_TYPE_1D;
    return view == VK_IMAGE_VIEW_TYPE_3D ? VK_IMAGE_TYPE_3D : VK_IMAGE_TYPE_2D;
}

static VkImageUsageFlags image_usage(ResourceKind kind)
{
    if (kind == RESOURCE_RENDER_TARGET)
        return VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
    return kind == RESOURCE_STORAGE_IMAGE ? VK_IMAGE_USAGE_STORAGE_BIT : VK_IMAGE_USAGE_SAMPLED_BIT;
}

static void create_image(const Device *device, Objects *objects)
{
    const Resource *image = objects->resource;
    bool is_cube = image->view_type == VK_IMAGE_VIEW_TYPE_CUBE ||
                   image->view_type == VK_IMAGE_VIEW_TYPE_CUBE_ARRAY;
    VkImageCreateInfo info = {
        STRUCTURE(IMAGE_CREATE_INFO),
        .flags = is_cube ? VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT : 0,
        .imageType = image_type(image->view_type),
        .format = image->format,
        .extent = image->extent,
        .mipLevels = image->levels,
        .arrayLayers = image->layers,
        .samples = image->samples,
        .usage = image_usage(image->kind) | VK_IMAGE_USAGE_TRANSFER_SRC_BIT |
                 VK_IMAGE_USAGE_TRANSFER_DST_BIT,
    };
    REQUIRE(vkCreateImage(device->handle, &info, NULL, &objects->image));
    VkMemoryRequirements needs;
    vkGetImageMemoryRequirements(device->handle, objects->image, &needs);
    objects->image_memory = allocate_memory(device, needs, 0);
    REQUIRE(vkBindImageMemory(device->handle, objects->image, objects->image_memory, 0));
    VkImageViewCreateInfo view = {
        STRUCTURE(IMAGE_VIEW_CREATE_INFO),      .image = objects->image,
        .viewType = image->view_type,           .format = image->format,
        .subresourceRange = whole_image(image),
    };
    REQUIRE(vkCreateImageView(device->handle, &view, NULL, &objects->view));
}

static void create_sampler(const Device *device, Objects *objects)
{
    const Resource *sampler = objects->resource;
    VkSamplerCreateInfo info = {
        STRUCTURE(SAMPLER_CREATE_INFO),
        .magFilter = sampler->filter,
        .minFilter = sampler->filter,
        .mipmapMode = sampler->filter == VK_FILTER_LINEAR ? VK_SAMPLER_MIPMAP_MODE_LINEAR
                                                          : VK_SAMPLER_MIPMAP_MODE_NEAREST,
        .addressModeU = sampler->address_mode,
        .addressModeV = sampler->address_mode,
        .addressModeW = sampler->address_mode,
        .compareEnable = sampler->compare != VK_COMPARE_OP_NEVER,
        .compareOp = sampler->compare,
        .maxLod = VK_LOD_CLAMP_NONE,
    };
    REQUIRE(vkCreateSampler(device->handle, &info, NULL, &objects->sampler));
}

Objects create_objects(const Device *device, const Resource *resource)
{
    Objects objects = {.resource = resource};
    if (resource->size)
        create_contents(device, &objects);
    if (resource->kind == RESOURCE_UNIFORM_TEXELS || resource->kind == RESOURCE_STORAGE_TEXELS)
        create_texel_view(device, &objects);
    if (resource_is_image(resource))
        create_image(device, &objects);
    if (resource->kind == RESOURCE_SAMPLER || resource->kind == RESOURCE_COMBINED_IMAGE)
        create_sampler(device, &objects);
    if (resource->kind == RESOURCE_ACCELERATION_STRUCTURE)
        objects.acceleration = create_acceleration(device, resource);
    return objects;
}

void destroy_objects(const Device *device, const Objects *objects)
{
    vkDestroySampler(device->handle, objects->sampler, NULL);
    vkDestroyImageView(device->handle, objects->view, NULL);
    vkDestroyImage(device->handle, objects->image, NULL);
    vkDestroyBufferView(device->handle, objects->texels, NULL);
    vkFreeMemory(device->handle, objects->image_memory, NULL);
    destroy_buffer(device, &objects->buffer);
    destroy_acceleration(device, &objects->acceleration);
}

const Objects *objects_of(const Objects *all, const Resource *resource)
{
    while (all->resource != resource)
        all++;
    return all;
}

static VkBufferImageCopy level_region(const Resource *image, uint32_t level)
{
    return (VkBufferImageCopy){
        .bufferOffset = resource_level_offset(image, level),
        .imageSubresource = {whole_image(image).aspectMask, level, 0, image->layers},
        .imageExtent = resource_level_extent(image, level),
    };
}

void upload_image(const Device *device, const Objects *objects)
{
    const Resource *image = objects->resource;
    VkImageMemoryBarrier barrier = {
        STRUCTURE(IMAGE_MEMORY_BARRIER),        .dstAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT,
        .newLayout = VK_IMAGE_LAYOUT_GENERAL,   .image = objects->image,
        .subresourceRange = whole_image(image),
    };
    vkCmdPipelineBarrier(device->commands, VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT,
                         VK_PIPELINE_STAGE_TRANSFER_BIT, 0, 0, NULL, 0, NULL, 1, &barrier);
    /* Vulkan cannot copy into a multisampled image. */
    if (image->samples > 1) {
        VkClearColorValue color = {0};
        memcpy(&color, image->bytes, image->texel_size);
        vkCmdClearColorImage(device->commands, objects->image, VK_IMAGE_LAYOUT_GENERAL, &color, 1,
                             &barrier.subresourceRange);
        return;
    }
    for (uint32_t level = 0; level < image->levels; level++) {
        VkBufferImageCopy region = level_region(image, level);
        vkCmdCopyBufferToImage(device->commands, objects->buffer.handle, objects->image,
                               VK_IMAGE_LAYOUT_GENERAL, 1, &region);
    }
}

void download_image(const Device *device, const Objects *objects)
{
    const Resource *image = objects->resource;
    for (uint32_t level = 0; level < image->levels && image->samples == 1; level++) {
        VkBufferImageCopy region = level_region(image, level);
        vkCmdCopyImageToBuffer(device->commands, objects->image, VK_IMAGE_LAYOUT_GENERAL,
                               objects->buffer.handle, 1, &region);
    }
}

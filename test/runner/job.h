/* Runs modules on a Vulkan device. Nothing here knows the format of a test. */
#ifndef HLSLC_TEST_JOB_H
#define HLSLC_TEST_JOB_H

#include <vulkan/vulkan.h>

#include "test/runner/module.h"

typedef enum ResourceKind {
    /* Bound through a descriptor, whose type has the same number. */
    RESOURCE_SAMPLER = VK_DESCRIPTOR_TYPE_SAMPLER,
    RESOURCE_COMBINED_IMAGE = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
    RESOURCE_SAMPLED_IMAGE = VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE,
    RESOURCE_STORAGE_IMAGE = VK_DESCRIPTOR_TYPE_STORAGE_IMAGE,
    RESOURCE_UNIFORM_TEXELS = VK_DESCRIPTOR_TYPE_UNIFORM_TEXEL_BUFFER,
    RESOURCE_STORAGE_TEXELS = VK_DESCRIPTOR_TYPE_STORAGE_TEXEL_BUFFER,
    RESOURCE_UNIFORM_BUFFER = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
    RESOURCE_STORAGE_BUFFER = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER,
    /* Bound through a descriptor of an extension. */
    RESOURCE_ACCELERATION_STRUCTURE,
    /* Reached in other ways. */
    RESOURCE_ADDRESSED_BUFFER,
    RESOURCE_PUSH_CONSTANTS,
    RESOURCE_SPECIALIZATION,
    RESOURCE_VERTEX_INPUT,
    RESOURCE_RENDER_TARGET,
} ResourceKind;

typedef struct Resource Resource;

/* The address of `target` is added to the 64-bit number at `offset`. */
typedef struct Pointer {
    uint32_t offset;
    const Resource *target;
} Pointer;

/* Triangles of three points each, or boxes of two. */
typedef struct Geometry {
    VkGeometryTypeKHR type;
    bool is_opaque;
    LIST(float) coordinates;
} Geometry;

static inline uint32_t points_per_primitive(VkGeometryTypeKHR type)
{
    return type == VK_GEOMETRY_TYPE_AABBS_KHR ? 2 : 3;
}

/* An object in an acceleration structure. */
typedef struct Instance {
    VkTransformMatrixKHR transform;
    uint32_t id, mask, record_offset;
    LIST(Geometry) geometries;
} Instance;

struct Resource {
    ResourceKind kind;
    uint32_t set;
    uint32_t binding; /* or the location, or the specialization constant's id */
    uint32_t element;

    /* The contents, which a run replaces. An image's hold each mip level in turn. */
    uint8_t *bytes;
    size_t size;
    LIST(Pointer) pointers;

    VkFormat format;
    uint32_t texel_size;
    VkImageViewType view_type;
    VkExtent3D extent;
    uint32_t layers, levels, samples;

    VkFilter filter;
    VkSamplerAddressMode address_mode;
    VkCompareOp compare; /* VK_COMPARE_OP_NEVER for a sampler that does not compare */

    LIST(const Instance *) instances;
};

typedef struct Draw {
    VkExtent2D size;
    uint32_t layers;
    uint32_t viewports; /* They share the target's width, from left to right. */
    uint32_t vertices, instances;
    VkPrimitiveTopology topology; /* Patches take its place if there is a hull shader. */
    uint32_t patch_size;
} Draw;

/* A hit group or one other ray-tracing shader, and its data in the shader binding table. */
typedef struct ShaderRecord {
    LIST(Instruction) entry_points;
    const Resource *data; /* or NULL */
} ShaderRecord;

/* A dispatch, a draw or a launch of rays, as the stage of the first entry point of `shader` says.
 */
typedef struct Job {
    Module shader;
    LIST(Resource *) resources;
    uint32_t groups[3]; /* the number of workgroups, or of rays */

    Draw draw;
    Modules other_stages;

    LIST(ShaderRecord) records;
} Job;

bool resource_has_descriptor(const Resource *resource);
bool resource_is_image(const Resource *resource);
VkExtent3D resource_level_extent(const Resource *image, uint32_t level);

/* Where a mip level starts in the contents. The level after the last gives their size. */
size_t resource_level_offset(const Resource *image, uint32_t level);

/* The device extension that the module needs and the driver lacks, or NULL. */
const char *missing_device_extension(Module module);

/* The first call opens the device, which later jobs reuse. */
void run_job(const Job *job);

#endif

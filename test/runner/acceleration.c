/* Builds the acceleration structures that hold a resource's instances and their geometry. */
#include <string.h>

#include "test/runner/device.h"

/* Vulkan lets no device ask for more. */
enum { SCRATCH_ALIGNMENT = 256 };

/* What one structure is built from: geometries, and how many primitives each has. */
typedef struct Contents {
    LIST(VkAccelerationStructureGeometryKHR) geometries;
    LIST(uint32_t) counts;
} Contents;

static Buffer add_buffer(const Device *device, Acceleration *owner, size_t size,
                         VkBufferUsageFlags usage)
{
    APPEND(owner->buffers, create_buffer(device, size, usage));
    return owner->buffers.items[owner->buffers.count - 1];
}

static VkDeviceOrHostAddressConstKHR add_input(const Device *device, Acceleration *owner,
                                               const void *bytes, size_t size)
{
    Buffer buffer =
        add_buffer(device, owner, size ? size : 1,
                   VK_BUFFER_USAGE_ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_BIT_KHR);
    if (size)
        memcpy(buffer.mapped, bytes, size);
    return (VkDeviceOrHostAddressConstKHR){.deviceAddress = buffer.address};
}

static VkAccelerationStructureKHR build(const Device *device, Acceleration *owner,
                                        VkAccelerationStructureTypeKHR level, Contents contents)
{
    VkAccelerationStructureBuildGeometryInfoKHR info = {
        STRUCTURE(ACCELERATION_STRUCTURE_BUILD_GEOMETRY_INFO_KHR),
        .type = level,
        .geometryCount = (uint32_t)contents.geometries.count,
        .pGeometries = contents.geometries.items,
    };
    VkAccelerationStructureBuildSizesInfoKHR sizes = {
        STRUCTURE(ACCELERATION_STRUCTURE_BUILD_SIZES_INFO_KHR)};
    CALL_EXTENSION(device, vkGetAccelerationStructureBuildSizesKHR, device->handle,
                   VK_ACCELERATION_STRUCTURE_BUILD_TYPE_DEVICE_KHR, &info, contents.counts.items,
                   &sizes);

    Buffer storage = add_buffer(device, owner, sizes.accelerationStructureSize,
                                VK_BUFFER_USAGE_ACCELERATION_STRUCTURE_STORAGE_BIT_KHR);
    VkAccelerationStructureCreateInfoKHR structure = {
        STRUCTURE(ACCELERATION_STRUCTURE_CREATE_INFO_KHR), .buffer = storage.handle,
        .size = sizes.accelerationStructureSize, .type = level};
    REQUIRE(CALL_EXTENSION(device, vkCreateAccelerationStructureKHR, device->handle, &structure,
                           NULL, &info.dstAccelerationStructure));
    APPEND(owner->structures, info.dstAccelerationStructure);

    Buffer scratch = add_buffer(device, owner, sizes.buildScratchSize + SCRATCH_ALIGNMENT,
                                VK_BUFFER_USAGE_STORAGE_BUFFER_BIT);
    info.scratchData.deviceAddress = align_up(scratch.address, SCRATCH_ALIGNMENT);
    VkAccelerationStructureBuildRangeInfoKHR *ranges =
        allocate(contents.counts.count * sizeof *ranges);
    for (size_t i = 0; i < contents.counts.count; i++)
        ranges[i].primitiveCount = contents.counts.items[i];
    const VkAccelerationStructureBuildRangeInfoKHR *first_range = ranges;
    begin_commands(device);
    CALL_EXTENSION(device, vkCmdBuildAccelerationStructuresKHR, device->commands, 1, &info,
                   &first_range);
    run_commands(device);
    return info.dstAccelerationStructure;
}

static void add_geometry(const Device *device, Acceleration *owner, const Geometry *given,
                         Contents *contents)
{
    const size_t point_size = 3 * sizeof(float);
    uint32_t points = (uint32_t)given->coordinates.count / 3;
    VkDeviceOrHostAddressConstKHR data =
        add_input(device, owner, given->coordinates.items, points * point_size);
    VkAccelerationStructureGeometryKHR geometry = {
        STRUCTURE(ACCELERATION_STRUCTURE_GEOMETRY_KHR),
        .geometryType = given->type,
        .flags = given->is_opaque ? VK_GEOMETRY_OPAQUE_BIT_KHR
                                  : VK_GEOMETRY_NO_DUPLICATE_ANY_HIT_INVOCATION_BIT_KHR,
    };
    if (given->type == VK_GEOMETRY_TYPE_AABBS_KHR) {
        geometry.geometry.aabbs = (VkAccelerationStructureGeometryAabbsDataKHR){
            STRUCTURE(ACCELERATION_STRUCTURE_GEOMETRY_AABBS_DATA_KHR), .data = data,
            .stride = 2 * point_size};
    } else {
        geometry.geometry.triangles = (VkAccelerationStructureGeometryTrianglesDataKHR){
            STRUCTURE(ACCELERATION_STRUCTURE_GEOMETRY_TRIANGLES_DATA_KHR),
            .vertexFormat = VK_FORMAT_R32G32B32_SFLOAT,
            .vertexData = data,
            .vertexStride = point_size,
            .maxVertex = points - 1,
            .indexType = VK_INDEX_TYPE_NONE_KHR,
        };
    }
    APPEND(contents->geometries, geometry);
    APPEND(contents->counts, points / points_per_primitive(given->type));
}

static VkAccelerationStructureInstanceKHR build_instance(const Device *device, Acceleration *owner,
                                                         const Instance *instance)
{
    Contents contents = {0};
    for (size_t i = 0; i < instance->geometries.count; i++)
        add_geometry(device, owner, &instance->geometries.items[i], &contents);
    VkAccelerationStructureDeviceAddressInfoKHR bottom = {
        STRUCTURE(ACCELERATION_STRUCTURE_DEVICE_ADDRESS_INFO_KHR),
        .accelerationStructure =
            build(device, owner, VK_ACCELERATION_STRUCTURE_TYPE_BOTTOM_LEVEL_KHR, contents)};
    return (VkAccelerationStructureInstanceKHR){
        .transform = instance->transform,
        .instanceCustomIndex = instance->id,
        .mask = instance->mask,
        .instanceShaderBindingTableRecordOffset = instance->record_offset,
        .accelerationStructureReference = CALL_EXTENSION(
            device, vkGetAccelerationStructureDeviceAddressKHR, device->handle, &bottom),
    };
}

Acceleration create_acceleration(const Device *device, const Resource *resource)
{
    Acceleration acceleration = {0};
    size_t count = resource->instances.count;
    VkAccelerationStructureInstanceKHR *instances = allocate(count * sizeof *instances);
    for (size_t i = 0; i < count; i++)
        instances[i] = build_instance(device, &acceleration, resource->instances.items[i]);
    VkAccelerationStructureGeometryKHR geometry = {
        STRUCTURE(ACCELERATION_STRUCTURE_GEOMETRY_KHR),
        .geometryType = VK_GEOMETRY_TYPE_INSTANCES_KHR,
        .geometry.instances = {STRUCTURE(ACCELERATION_STRUCTURE_GEOMETRY_INSTANCES_DATA_KHR),
                               .data = add_input(device, &acceleration, instances,
                                                 count * sizeof *instances)},
    };
    Contents contents = {0};
    APPEND(contents.geometries, geometry);
    APPEND(contents.counts, (uint32_t)count);
    acceleration.top =
        build(device, &acceleration, VK_ACCELERATION_STRUCTURE_TYPE_TOP_LEVEL_KHR, contents);
    return acceleration;
}

void destroy_acceleration(const Device *device, const Acceleration *acceleration)
{
    for (size_t i = 0; i < acceleration->structures.count; i++) {
        CALL_EXTENSION(device, vkDestroyAccelerationStructureKHR, device->handle,
                       acceleration->structures.items[i], NULL);
    }
    for (size_t i = 0; i < acceleration->buffers.count; i++)
        destroy_buffer(device, &acceleration->buffers.items[i]);
}

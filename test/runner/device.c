/* Opens the device with everything that it supports, and says what it does not. */
#include "test/runner/device.h"

#include <string.h>

enum { MAX_EXTENSIONS = 512, MAX_PHYSICAL_DEVICES = 16, MAX_FEATURES_IN_STRUCTURE = 64 };

/* An optional extension, the capability that needs it, and the structure that holds its features.
 * Those given by number are newer than the oldest headers that the tests build with. */
static const struct {
    const char *name;
    uint32_t capability;
    VkStructureType features;
} extensions[] = {
#define FEATURES(name) VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_##name
    {"VK_EXT_descriptor_indexing", SpvCapabilityRuntimeDescriptorArray, 0},
    {"VK_EXT_descriptor_indexing", SpvCapabilityShaderNonUniform, 0},
    {"VK_EXT_fragment_shader_interlock", SpvCapabilityFragmentShaderPixelInterlockEXT,
     FEATURES(FRAGMENT_SHADER_INTERLOCK_FEATURES_EXT)},
    {"VK_EXT_mesh_shader", SpvCapabilityMeshShadingEXT, FEATURES(MESH_SHADER_FEATURES_EXT)},
    {"VK_EXT_shader_atomic_float", SpvCapabilityAtomicFloat32AddEXT,
     FEATURES(SHADER_ATOMIC_FLOAT_FEATURES_EXT)},
    {"VK_EXT_shader_atomic_float2", SpvCapabilityAtomicFloat32MinMaxEXT,
     FEATURES(SHADER_ATOMIC_FLOAT_2_FEATURES_EXT)},
    {"VK_EXT_shader_image_atomic_int64", SpvCapabilityInt64ImageEXT,
     FEATURES(SHADER_IMAGE_ATOMIC_INT64_FEATURES_EXT)},
    {"VK_EXT_shader_replicated_composites", 6024, 1000564000},
    {"VK_EXT_transform_feedback", SpvCapabilityGeometryStreams,
     FEATURES(TRANSFORM_FEEDBACK_FEATURES_EXT)},
    {"VK_KHR_acceleration_structure", SpvCapabilityMax,
     FEATURES(ACCELERATION_STRUCTURE_FEATURES_KHR)},
    {"VK_KHR_cooperative_matrix", 6022, 1000506000},
    {"VK_KHR_deferred_host_operations", SpvCapabilityMax, 0},
    {"VK_KHR_fragment_shader_barycentric", SpvCapabilityFragmentBarycentricKHR,
     FEATURES(FRAGMENT_SHADER_BARYCENTRIC_FEATURES_KHR)},
    {"VK_KHR_ray_query", SpvCapabilityRayQueryKHR, FEATURES(RAY_QUERY_FEATURES_KHR)},
    {"VK_KHR_ray_tracing_pipeline", SpvCapabilityRayTracingKHR,
     FEATURES(RAY_TRACING_PIPELINE_FEATURES_KHR)},
    {"VK_KHR_shader_clock", SpvCapabilityShaderClockKHR, FEATURES(SHADER_CLOCK_FEATURES_KHR)},
    {"VK_KHR_shader_float_controls2", 6029, 1000528000},
    {"VK_KHR_shader_maximal_reconvergence", SpvCapabilityMax, 1000434000},
    {"VK_KHR_shader_quad_control", 5087, 1000235000},
    {"VK_KHR_compute_shader_derivatives", SpvCapabilityComputeDerivativeGroupQuadsNV,
     FEATURES(COMPUTE_SHADER_DERIVATIVES_FEATURES_NV)},
    {"VK_KHR_compute_shader_derivatives", SpvCapabilityComputeDerivativeGroupLinearNV, 0},
    {"VK_NV_shader_subgroup_partitioned", SpvCapabilityGroupNonUniformPartitionedNV, 0},
};

/* Any feature structure fits in this. */
typedef struct Features {
    VkStructureType type;
    void *next;
    VkBool32 supported[MAX_FEATURES_IN_STRUCTURE];
} Features;

static Device device;
static VkExtensionProperties offered[MAX_EXTENSIONS];
static uint32_t offered_count = MAX_EXTENSIONS;

void require_success(VkResult result, const char *call)
{
    if (result < VK_SUCCESS)
        fail("%.*s returned %d", (int)strcspn(call, "("), call, result);
}

static bool is_offered(const char *extension)
{
    for (uint32_t i = 0; i < offered_count; i++) {
        if (equal(offered[i].extensionName, extension))
            return true;
    }
    return false;
}

/* Compute shaders can do with 1.2, which is what RenderDoc reports of lavapipe. */
#ifndef LEAST_VULKAN_VERSION
#define LEAST_VULKAN_VERSION VK_API_VERSION_1_3
#endif

static VkPhysicalDevice choose_physical_device(void)
{
    VkApplicationInfo application = {STRUCTURE(APPLICATION_INFO), .apiVersion = VK_API_VERSION_1_3};
    VkInstanceCreateInfo info = {STRUCTURE(INSTANCE_CREATE_INFO), .pApplicationInfo = &application};
    VkInstance instance;
    REQUIRE(vkCreateInstance(&info, NULL, &instance));
    VkPhysicalDevice candidates[MAX_PHYSICAL_DEVICES], chosen = VK_NULL_HANDLE;
    uint32_t count = MAX_PHYSICAL_DEVICES;
    REQUIRE(vkEnumeratePhysicalDevices(instance, &count, candidates));
    for (uint32_t i = 0; i < count; i++) {
        VkPhysicalDeviceProperties properties;
        vkGetPhysicalDeviceProperties(candidates[i], &properties);
        if (properties.apiVersion >= LEAST_VULKAN_VERSION &&
            (!chosen || properties.deviceType == VK_PHYSICAL_DEVICE_TYPE_CPU))
            chosen = candidates[i];
    }
    if (!chosen)
        fail("no Vulkan 1.3 device: install mesa-vulkan-drivers");
    return chosen;
}

static void chain_features(VkPhysicalDeviceFeatures2 *chain, VkStructureType type)
{
    Features features = {.type = type, .next = chain->pNext};
    chain->pNext = duplicate(&features, sizeof features);
}

static VkDevice create_device(void)
{
    VkPhysicalDeviceFeatures2 features = {STRUCTURE(PHYSICAL_DEVICE_FEATURES_2)};
    chain_features(&features, FEATURES(VULKAN_1_1_FEATURES));
    chain_features(&features, FEATURES(VULKAN_1_2_FEATURES));
    chain_features(&features, FEATURES(VULKAN_1_3_FEATURES));
    Strings enabled = {0};
    for (size_t i = 0; i < COUNT_OF(extensions); i++) {
        if (!is_offered(extensions[i].name))
            continue;
        APPEND(enabled, extensions[i].name);
        if (extensions[i].features)
            chain_features(&features, extensions[i].features);
    }
    vkGetPhysicalDeviceFeatures2(device.physical, &features);

    const float priority = 1;
    VkDeviceQueueCreateInfo queue = {STRUCTURE(DEVICE_QUEUE_CREATE_INFO), .queueCount = 1,
                                     .pQueuePriorities = &priority};
    VkDeviceCreateInfo info = {
        STRUCTURE(DEVICE_CREATE_INFO),
        .pNext = &features,
        .queueCreateInfoCount = 1,
        .pQueueCreateInfos = &queue,
        .enabledExtensionCount = (uint32_t)enabled.count,
        .ppEnabledExtensionNames = enabled.items,
    };
    VkDevice handle;
    REQUIRE(vkCreateDevice(device.physical, &info, NULL, &handle));
    return handle;
}

const Device *open_device(void)
{
    if (device.commands)
        return &device;
    device.physical = choose_physical_device();
    REQUIRE(vkEnumerateDeviceExtensionProperties(device.physical, NULL, &offered_count, offered));
    device.handle = create_device();
    vkGetDeviceQueue(device.handle, 0, 0, &device.queue);

    VkCommandPoolCreateInfo pool = {STRUCTURE(COMMAND_POOL_CREATE_INFO),
                                    .flags = VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT};
    VkCommandBufferAllocateInfo commands = {STRUCTURE(COMMAND_BUFFER_ALLOCATE_INFO),
                                            .commandBufferCount = 1};
    REQUIRE(vkCreateCommandPool(device.handle, &pool, NULL, &commands.commandPool));
    REQUIRE(vkAllocateCommandBuffers(device.handle, &commands, &device.commands));
    return &device;
}

const char *missing_device_extension(Module module)
{
    open_device();
    for (size_t i = 0; i < COUNT_OF(extensions); i++) {
        if (has_capability(module, extensions[i].capability) && !is_offered(extensions[i].name))
            return extensions[i].name;
    }
    return NULL;
}

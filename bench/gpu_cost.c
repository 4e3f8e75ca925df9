/* Prints what a module costs on an AMD chip, by the statistics of Mesa's driver, RADV. The driver
 * only compiles, so the chip need not be there. */
#define _POSIX_C_SOURCE 200809L
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "test/runner/pipeline.h"
#include "test/runner/workers.h"

enum { MAX_PHYSICAL_DEVICES = 16, MAX_SETS = 32, PUSH_CONSTANT_BYTES = 256, ARRAY_LENGTH = 64 };

/* The driver reads these when the instance is created. */
static void configure_driver(const char *chip)
{
    setenv("RADV_FORCE_FAMILY", chip, true);
    setenv("MESA_SHADER_CACHE_DISABLE", "true", true);
    setenv("RADV_PERFTEST", "gpl", false); /* Mesa 22 has pipeline libraries only on request. */
}

static VkPhysicalDeviceDriverProperties driver_of(VkPhysicalDevice physical)
{
    VkPhysicalDeviceDriverProperties driver = {STRUCTURE(PHYSICAL_DEVICE_DRIVER_PROPERTIES)};
    VkPhysicalDeviceProperties2 all = {STRUCTURE(PHYSICAL_DEVICE_PROPERTIES_2), .pNext = &driver};
    vkGetPhysicalDeviceProperties2(physical, &all);
    return driver;
}

static VkPhysicalDevice find_radv(void)
{
    VkInstance instance;
    VkApplicationInfo version = {STRUCTURE(APPLICATION_INFO), .apiVersion = VK_API_VERSION_1_3};
    REQUIRE(vkCreateInstance(
        &(VkInstanceCreateInfo){STRUCTURE(INSTANCE_CREATE_INFO), .pApplicationInfo = &version},
        NULL, &instance));
    VkPhysicalDevice all[MAX_PHYSICAL_DEVICES];
    uint32_t count = COUNT_OF(all);
    REQUIRE(vkEnumeratePhysicalDevices(instance, &count, all));
    for (uint32_t i = 0; i < count; i++) {
        if (driver_of(all[i]).driverID == VK_DRIVER_ID_MESA_RADV)
            return all[i];
    }
    fail("RADV is not among the Vulkan drivers: install mesa-vulkan-drivers");
}

/* The tests' device would not do: it turns on robust access, which adds checks to the code. */
static Device open_compiling_device(VkPhysicalDevice physical)
{
    static const char *const extensions[] = {
        VK_EXT_GRAPHICS_PIPELINE_LIBRARY_EXTENSION_NAME,
        VK_KHR_PIPELINE_EXECUTABLE_PROPERTIES_EXTENSION_NAME,
        VK_KHR_PIPELINE_LIBRARY_EXTENSION_NAME,
    };
    VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR statistics = {
        STRUCTURE(PHYSICAL_DEVICE_PIPELINE_EXECUTABLE_PROPERTIES_FEATURES_KHR),
        .pipelineExecutableInfo = true};
    VkPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT features = {
        STRUCTURE(PHYSICAL_DEVICE_GRAPHICS_PIPELINE_LIBRARY_FEATURES_EXT), .pNext = &statistics,
        .graphicsPipelineLibrary = true};
    const float priority = 1;
    VkDeviceCreateInfo info = {
        STRUCTURE(DEVICE_CREATE_INFO),
        .pNext = &features,
        .enabledExtensionCount = COUNT_OF(extensions),
        .ppEnabledExtensionNames = extensions,
        .queueCreateInfoCount = 1,
        .pQueueCreateInfos =
            &(VkDeviceQueueCreateInfo){STRUCTURE(DEVICE_QUEUE_CREATE_INFO), .queueCount = 1,
                                       .pQueuePriorities = &priority},
    };
    Device device = {.physical = physical};
    REQUIRE(vkCreateDevice(physical, &info, NULL, &device.handle));
    return device;
}

static Module read_module(const char *path)
{
    size_t size;
    const uint32_t *words = (const uint32_t *)(void *)read_file(path, &size);
    if (size < sizeof *words || words[0] != SpvMagicNumber)
        fail("%s is not a SPIR-V module", path);
    return (Module){words, size / sizeof *words};
}

typedef LIST(VkDescriptorSetLayoutBinding) Bindings;

/* The driver takes only a descriptor's place from the layout, so the largest type serves for all.
 */
static void add_binding(Bindings *set, uint32_t number)
{
    for (size_t i = 0; i < set->count; i++) {
        if (set->items[i].binding == number)
            return;
    }
    APPEND(*set, (VkDescriptorSetLayoutBinding){
                     .binding = number,
                     .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
                     .descriptorCount = ARRAY_LENGTH,
                     .stageFlags = VK_SHADER_STAGE_ALL,
                 });
}

/* A layout with every binding that any of the modules declares. */
static VkPipelineLayout create_shared_layout(const Device *device, Modules modules)
{
    Bindings sets[MAX_SETS] = {0};
    uint32_t set_count = 0;
    for (size_t i = 0; i < modules.count; i++) {
        Module module = modules.items[i];
        for (Instruction at = NULL; (at = next_declaration(module, at));) {
            if (opcode_of(at) != SpvOpDecorate || at[2] != SpvDecorationBinding)
                continue;
            uint32_t set = decoration_value(module, at[1], NO_MEMBER, SpvDecorationDescriptorSet);
            if (set >= MAX_SETS)
                fail("the driver has only %d descriptor sets", MAX_SETS);
            add_binding(&sets[set], at[3]);
            if (set >= set_count)
                set_count = set + 1;
        }
    }
    VkDescriptorSetLayout set_layouts[MAX_SETS];
    for (uint32_t i = 0; i < set_count; i++) {
        VkDescriptorSetLayoutCreateInfo set = {STRUCTURE(DESCRIPTOR_SET_LAYOUT_CREATE_INFO),
                                               .bindingCount = (uint32_t)sets[i].count,
                                               .pBindings = sets[i].items};
        REQUIRE(vkCreateDescriptorSetLayout(device->handle, &set, NULL, &set_layouts[i]));
    }
    VkPushConstantRange pushed = {.stageFlags = VK_SHADER_STAGE_ALL, .size = PUSH_CONSTANT_BYTES};
    VkPipelineLayoutCreateInfo info = {STRUCTURE(PIPELINE_LAYOUT_CREATE_INFO),
                                       .setLayoutCount = set_count, .pSetLayouts = set_layouts,
                                       .pushConstantRangeCount = 1, .pPushConstantRanges = &pushed};
    VkPipelineLayout layout;
    REQUIRE(vkCreatePipelineLayout(device->handle, &info, NULL, &layout));
    return layout;
}

static void compile_kernel(const Device *device, Pipeline *pipeline)
{
    VkComputePipelineCreateInfo info = {
        STRUCTURE(COMPUTE_PIPELINE_CREATE_INFO),
        .flags = VK_PIPELINE_CREATE_CAPTURE_STATISTICS_BIT_KHR,
        .stage = pipeline->stages.items[0],
        .layout = pipeline->layout,
    };
    REQUIRE(vkCreateComputePipelines(device->handle, NULL, 1, &info, NULL, &pipeline->handle));
}

/* A pipeline library holds one part of a draw, so a stage compiles without the others. */
static void compile_library(const Device *device, VkGraphicsPipelineLibraryFlagsEXT part,
                            Pipeline *pipeline)
{
    VkGraphicsPipelineLibraryCreateInfoEXT library = {
        STRUCTURE(GRAPHICS_PIPELINE_LIBRARY_CREATE_INFO_EXT), .flags = part};
    static const VkDynamicState set_later[] = {VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT,
                                               VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT};
    VkPipelineDynamicStateCreateInfo dynamic = {STRUCTURE(PIPELINE_DYNAMIC_STATE_CREATE_INFO),
                                                .dynamicStateCount = COUNT_OF(set_later),
                                                .pDynamicStates = set_later};
    VkPipelineViewportStateCreateInfo view = {STRUCTURE(PIPELINE_VIEWPORT_STATE_CREATE_INFO)};
    VkPipelineRasterizationStateCreateInfo rasterization = {
        STRUCTURE(PIPELINE_RASTERIZATION_STATE_CREATE_INFO), .lineWidth = 1};
    VkPipelineDepthStencilStateCreateInfo depth = {
        STRUCTURE(PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO)};
    VkGraphicsPipelineCreateInfo info = {
        STRUCTURE(GRAPHICS_PIPELINE_CREATE_INFO),
        .pNext = &library,
        .flags = VK_PIPELINE_CREATE_LIBRARY_BIT_KHR | VK_PIPELINE_CREATE_CAPTURE_STATISTICS_BIT_KHR,
        .stageCount = 1,
        .pStages = pipeline->stages.items,
        .pViewportState = &view,
        .pRasterizationState = &rasterization,
        .pDepthStencilState = &depth,
        .pDynamicState = &dynamic,
        .layout = pipeline->layout,
    };
    REQUIRE(vkCreateGraphicsPipelines(device->handle, NULL, 1, &info, NULL, &pipeline->handle));
}

/* Returns false for a stage that cannot be compiled alone. */
static bool compile_stage(const Device *device, Pipeline *pipeline)
{
    switch (pipeline->stages.items[0].stage) {
    case VK_SHADER_STAGE_COMPUTE_BIT: compile_kernel(device, pipeline); return true;
    case VK_SHADER_STAGE_VERTEX_BIT:
        compile_library(device, VK_GRAPHICS_PIPELINE_LIBRARY_PRE_RASTERIZATION_SHADERS_BIT_EXT,
                        pipeline);
        return true;
    case VK_SHADER_STAGE_FRAGMENT_BIT:
        compile_library(device, VK_GRAPHICS_PIPELINE_LIBRARY_FRAGMENT_SHADER_BIT_EXT, pipeline);
        return true;
    default: return false;
    }
}

static void print_statistics(const Device *device, const Pipeline *pipeline)
{
    VkPipelineExecutableInfoKHR shader = {STRUCTURE(PIPELINE_EXECUTABLE_INFO_KHR),
                                          .pipeline = pipeline->handle};
    uint32_t count = 0;
    REQUIRE(CALL_EXTENSION(device, vkGetPipelineExecutableStatisticsKHR, device->handle, &shader,
                           &count, NULL));
    VkPipelineExecutableStatisticKHR *rows = allocate(count * sizeof *rows);
    for (uint32_t i = 0; i < count; i++)
        rows[i] = (VkPipelineExecutableStatisticKHR){STRUCTURE(PIPELINE_EXECUTABLE_STATISTIC_KHR)};
    REQUIRE(CALL_EXTENSION(device, vkGetPipelineExecutableStatisticsKHR, device->handle, &shader,
                           &count, rows));
    for (uint32_t i = 0; i < count; i++) {
        if (rows[i].format == VK_PIPELINE_EXECUTABLE_STATISTIC_FORMAT_UINT64_KHR)
            printf("%s: %" PRIu64 "\n", rows[i].name, rows[i].value.u64);
    }
}

/* With no module, this names the driver. Of several it measures the first, and the others only add
 * their bindings, so that modules which are to be compared get the same layout. */
int main(int argc, char **argv)
{
    if (argc < 2)
        fail("usage: gpu-cost CHIP [MODULE.spv [OTHER.spv...]]");
    configure_driver(argv[1]);
    Device device = open_compiling_device(find_radv());
    if (argc == 2) {
        printf("RADV of %s, for %s\n", driver_of(device.physical).driverInfo, argv[1]);
        return 0;
    }
    Modules modules = {0};
    for (int i = 2; i < argc; i++)
        APPEND(modules, read_module(argv[i]));
    Module module = modules.items[0];
    Instruction entry_point = next_entry_point(module, NULL);
    if (!entry_point)
        return EXIT_SKIPPED;

    Pipeline pipeline = {.layout = create_shared_layout(&device, modules)};
    add_stage(&device, module, entry_point, &pipeline);
    clock_t before = clock();
    if (!compile_stage(&device, &pipeline))
        return EXIT_SKIPPED;
    double seconds = (double)(clock() - before) / CLOCKS_PER_SEC;
    print_statistics(&device, &pipeline);
    printf("Driver microseconds: %.0f\n", seconds * 1e6);
    printf("Module bytes: %zu\n", module.word_count * sizeof *module.words);
    return 0;
}

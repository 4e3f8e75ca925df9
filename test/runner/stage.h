/* The shader stages, as tests, HLSL, SPIR-V and Vulkan name them. */
#ifndef HLSLC_TEST_STAGE_H
#define HLSLC_TEST_STAGE_H

#include <vulkan/vulkan.h>

#include "test/runner/module.h"

typedef struct Stage {
    const char *name, *profile;
    SpvExecutionModel model;
    VkShaderStageFlagBits bit;
    VkPipelineBindPoint pipeline;
} Stage;

/* The stage of an OpEntryPoint. */
const Stage *stage_of(Instruction entry_point);

/* The graphics stage with that name, or NULL. */
const Stage *find_graphics_stage(const char *name);

#endif

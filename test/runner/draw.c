/* Builds a job's graphics pipeline, and records its draw. */
#include "test/runner/pipeline.h"

enum { MAX_RENDER_TARGETS = 8 };

/* One more than the highest location of a render target. */
static uint32_t render_target_count(const Job *job)
{
    uint32_t count = 0;
    for (size_t i = 0; i < job->resources.count; i++) {
        const Resource *target = job->resources.items[i];
        if (target->kind == RESOURCE_RENDER_TARGET && target->binding >= count)
            count = target->binding + 1;
    }
    return count;
}

/* Each input has a buffer of its own, bound at the number of its location. */
static VkPipelineVertexInputStateCreateInfo vertex_inputs(const Job *job)
{
    LIST(VkVertexInputBindingDescription) bindings = {0};
    LIST(VkVertexInputAttributeDescription) attributes = {0};
    for (size_t i = 0; i < job->resources.count; i++) {
        const Resource *input = job->resources.items[i];
        if (input->kind != RESOURCE_VERTEX_INPUT)
            continue;
        APPEND(bindings, (VkVertexInputBindingDescription){input->binding, input->texel_size,
                                                           VK_VERTEX_INPUT_RATE_VERTEX});
        APPEND(attributes, (VkVertexInputAttributeDescription){input->binding, input->binding,
                                                               input->format, 0});
    }
    return (VkPipelineVertexInputStateCreateInfo){
        STRUCTURE(PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO),
        .vertexBindingDescriptionCount = (uint32_t)bindings.count,
        .pVertexBindingDescriptions = bindings.items,
        .vertexAttributeDescriptionCount = (uint32_t)attributes.count,
        .pVertexAttributeDescriptions = attributes.items,
    };
}

static VkPipelineRenderingCreateInfo render_targets(const Job *job)
{
    VkFormat *formats = allocate(MAX_RENDER_TARGETS * sizeof *formats);
    for (size_t i = 0; i < job->resources.count; i++) {
        const Resource *target = job->resources.items[i];
        if (target->kind == RESOURCE_RENDER_TARGET)
            formats[target->binding] = target->format;
    }
    return (VkPipelineRenderingCreateInfo){STRUCTURE(PIPELINE_RENDERING_CREATE_INFO),
                                           .colorAttachmentCount = render_target_count(job),
                                           .pColorAttachmentFormats = formats};
}

static VkPipelineViewportStateCreateInfo viewports(const Draw *draw)
{
    VkViewport *all = allocate(draw->viewports * sizeof *all);
    VkRect2D *scissors = allocate(draw->viewports * sizeof *scissors);
    float width = (float)draw->size.width / (float)draw->viewports;
    for (uint32_t i = 0; i < draw->viewports; i++) {
        all[i] = (VkViewport){.x = (float)i * width,
                              .width = width,
                              .height = (float)draw->size.height,
                              .maxDepth = 1};
        scissors[i].extent = draw->size;
    }
    return (VkPipelineViewportStateCreateInfo){
        STRUCTURE(PIPELINE_VIEWPORT_STATE_CREATE_INFO), .viewportCount = draw->viewports,
        .pViewports = all, .scissorCount = draw->viewports, .pScissors = scissors};
}

static bool has_stage(const Pipeline *pipeline, VkShaderStageFlagBits stage)
{
    for (size_t i = 0; i < pipeline->stages.count; i++) {
        if (pipeline->stages.items[i].stage == stage)
            return true;
    }
    return false;
}

void create_graphics_pipeline(const Device *device, const Job *job, Pipeline *pipeline)
{
    if (render_target_count(job) > MAX_RENDER_TARGETS)
        fail("the runner draws to at most %d targets", MAX_RENDER_TARGETS);
    add_stage(device, job->shader, find_entry_point(job->shader), pipeline);
    for (size_t i = 0; i < job->other_stages.count; i++) {
        Module module = job->other_stages.items[i];
        add_stage(device, module, find_entry_point(module), pipeline);
    }
    bool has_patches = has_stage(pipeline, VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT);
    if (has_patches != has_stage(pipeline, VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT))
        fail("a hull shader and a domain shader need each other");

    VkPipelineVertexInputStateCreateInfo inputs = vertex_inputs(job);
    VkPipelineInputAssemblyStateCreateInfo assembly = {
        STRUCTURE(PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO),
        .topology = has_patches ? VK_PRIMITIVE_TOPOLOGY_PATCH_LIST : job->draw.topology};
    VkPipelineTessellationStateCreateInfo patches = {
        STRUCTURE(PIPELINE_TESSELLATION_STATE_CREATE_INFO),
        .patchControlPoints = job->draw.patch_size};
    VkPipelineViewportStateCreateInfo view = viewports(&job->draw);
    VkPipelineRasterizationStateCreateInfo rasterization = {
        STRUCTURE(PIPELINE_RASTERIZATION_STATE_CREATE_INFO), .frontFace = VK_FRONT_FACE_CLOCKWISE,
        .rasterizerDiscardEnable = !has_stage(pipeline, VK_SHADER_STAGE_FRAGMENT_BIT),
        .lineWidth = 1};
    VkPipelineMultisampleStateCreateInfo samples = {
        STRUCTURE(PIPELINE_MULTISAMPLE_STATE_CREATE_INFO), .rasterizationSamples = 1};
    VkPipelineRenderingCreateInfo targets = render_targets(job);
    VkPipelineColorBlendAttachmentState overwrite[MAX_RENDER_TARGETS];
    for (size_t i = 0; i < MAX_RENDER_TARGETS; i++)
        overwrite[i] = (VkPipelineColorBlendAttachmentState){.colorWriteMask = 0xF};
    VkPipelineColorBlendStateCreateInfo blend = {STRUCTURE(PIPELINE_COLOR_BLEND_STATE_CREATE_INFO),
                                                 .attachmentCount = targets.colorAttachmentCount,
                                                 .pAttachments = overwrite};
    VkGraphicsPipelineCreateInfo info = {
        STRUCTURE(GRAPHICS_PIPELINE_CREATE_INFO),
        .pNext = &targets,
        .stageCount = (uint32_t)pipeline->stages.count,
        .pStages = pipeline->stages.items,
        .pVertexInputState = &inputs,
        .pInputAssemblyState = &assembly,
        .pTessellationState = &patches,
        .pViewportState = &view,
        .pRasterizationState = &rasterization,
        .pMultisampleState = &samples,
        .pColorBlendState = &blend,
        .layout = pipeline->layout,
    };
    REQUIRE(vkCreateGraphicsPipelines(device->handle, NULL, 1, &info, NULL, &pipeline->handle));
}

void record_draw(const Device *device, const Job *job, const Pipeline *pipeline,
                 const Objects *objects)
{
    VkRenderingAttachmentInfo targets[MAX_RENDER_TARGETS];
    for (size_t i = 0; i < MAX_RENDER_TARGETS; i++) {
        targets[i] = (VkRenderingAttachmentInfo){STRUCTURE(RENDERING_ATTACHMENT_INFO),
                                                 .imageLayout = VK_IMAGE_LAYOUT_GENERAL};
    }
    for (size_t i = 0; i < job->resources.count; i++) {
        if (objects[i].resource->kind == RESOURCE_RENDER_TARGET)
            targets[objects[i].resource->binding].imageView = objects[i].view;
    }
    VkRenderingInfo info = {
        STRUCTURE(RENDERING_INFO),      .renderArea = {.extent = job->draw.size},
        .layerCount = job->draw.layers, .colorAttachmentCount = render_target_count(job),
        .pColorAttachments = targets,
    };
    vkCmdBeginRendering(device->commands, &info);
    if (has_stage(pipeline, VK_SHADER_STAGE_MESH_BIT_EXT)) {
        CALL_EXTENSION(device, vkCmdDrawMeshTasksEXT, device->commands, job->groups[0],
                       job->groups[1], job->groups[2]);
    } else {
        vkCmdDraw(device->commands, job->draw.vertices, job->draw.instances, 0, 0);
    }
    vkCmdEndRendering(device->commands);
}

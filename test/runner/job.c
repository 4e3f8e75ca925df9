#include "test/runner/job.h"

#include <string.h>

#include "test/runner/device.h"

static VkDeviceAddress address_of(const Device *device, const Objects *objects,
                                  const Resource *resource)
{
    while (objects->resource != resource)
        objects++;
    VkBufferDeviceAddressInfo info = {STRUCTURE(BUFFER_DEVICE_ADDRESS_INFO),
                                      .buffer = objects->buffer};
    return vkGetBufferDeviceAddress(device->handle, &info);
}

static void resolve_pointers(const Device *device, const Objects *all, const Objects *holder)
{
    for (size_t i = 0; i < holder->resource->pointers.count; i++) {
        Pointer pointer = holder->resource->pointers.items[i];
        VkDeviceAddress address;
        memcpy(&address, holder->mapped + pointer.offset, sizeof address);
        address += address_of(device, all, pointer.target);
        memcpy(holder->mapped + pointer.offset, &address, sizeof address);
    }
}

static void record_barrier(const Device *device)
{
    VkMemoryBarrier barrier = {
        STRUCTURE(MEMORY_BARRIER), .srcAccessMask = VK_ACCESS_MEMORY_WRITE_BIT,
        .dstAccessMask = VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT};
    vkCmdPipelineBarrier(device->commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT,
                         VK_PIPELINE_STAGE_ALL_COMMANDS_BIT | VK_PIPELINE_STAGE_HOST_BIT, 0, 1,
                         &barrier, 0, NULL, 0, NULL);
}

static void record_input(const Device *device, const Pipeline *pipeline, const Objects *objects)
{
    const Resource *resource = objects->resource;
    const VkDeviceSize start = 0;
    if (objects->image)
        upload_image(device, objects);
    else if (resource->kind == RESOURCE_VERTEX_INPUT)
        vkCmdBindVertexBuffers(device->commands, resource->binding, 1, &objects->buffer, &start);
    else if (resource->kind == RESOURCE_PUSH_CONSTANTS)
        vkCmdPushConstants(device->commands, pipeline->layout, VK_SHADER_STAGE_ALL, 0,
                           (uint32_t)resource->size, objects->mapped);
}

static void record_draw(const Device *device, const Job *job, const Objects *objects)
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
        STRUCTURE(RENDERING_INFO),
        .renderArea = {.extent = job->target_size},
        .layerCount = 1,
        .colorAttachmentCount = render_target_count(job),
        .pColorAttachments = targets,
    };
    vkCmdBeginRendering(device->commands, &info);
    vkCmdDraw(device->commands, job->vertex_count, job->instance_count, 0, 0);
    vkCmdEndRendering(device->commands);
}

static void record_job(const Device *device, const Job *job, const Pipeline *pipeline,
                       const Objects *objects)
{
    VkPipelineBindPoint point =
        job->vertex_shader.words ? VK_PIPELINE_BIND_POINT_GRAPHICS : VK_PIPELINE_BIND_POINT_COMPUTE;
    VkCommandBufferBeginInfo begin = {STRUCTURE(COMMAND_BUFFER_BEGIN_INFO)};
    REQUIRE(vkBeginCommandBuffer(device->commands, &begin));
    vkCmdBindPipeline(device->commands, point, pipeline->handle);
    vkCmdBindDescriptorSets(device->commands, point, pipeline->layout, 0, pipeline->set_count,
                            pipeline->sets, 0, NULL);
    for (size_t i = 0; i < job->resources.count; i++)
        record_input(device, pipeline, &objects[i]);
    record_barrier(device);
    if (job->vertex_shader.words)
        record_draw(device, job, objects);
    else
        vkCmdDispatch(device->commands, job->groups[0], job->groups[1], job->groups[2]);
    record_barrier(device);
    for (size_t i = 0; i < job->resources.count; i++) {
        if (objects[i].image)
            download_image(device, &objects[i]);
    }
    record_barrier(device);
    REQUIRE(vkEndCommandBuffer(device->commands));
}

void run_job(const Job *job)
{
    const Device *device = open_device();
    Objects *objects = allocate(job->resources.count * sizeof *objects);
    for (size_t i = 0; i < job->resources.count; i++)
        objects[i] = create_objects(device, job->resources.items[i]);
    for (size_t i = 0; i < job->resources.count; i++)
        resolve_pointers(device, objects, &objects[i]);
    Pipeline pipeline = create_pipeline(device, job, objects);

    record_job(device, job, &pipeline, objects);
    VkSubmitInfo submit = {STRUCTURE(SUBMIT_INFO), .commandBufferCount = 1,
                           .pCommandBuffers = &device->commands};
    REQUIRE(vkQueueSubmit(device->queue, 1, &submit, VK_NULL_HANDLE));
    REQUIRE(vkQueueWaitIdle(device->queue));
    REQUIRE(vkResetCommandBuffer(device->commands, 0));

    destroy_pipeline(device, &pipeline);
    for (size_t i = 0; i < job->resources.count; i++) {
        if (objects[i].mapped)
            memcpy(objects[i].resource->bytes, objects[i].mapped, objects[i].resource->size);
        destroy_objects(device, &objects[i]);
    }
}

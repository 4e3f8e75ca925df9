/* Runs a job from start to end: its objects, its pipeline, its commands and its results. */
#include "test/runner/job.h"

#include <string.h>

#include "test/runner/pipeline.h"

static void resolve_pointers(const Objects *all, const Objects *holder)
{
    for (size_t i = 0; i < holder->resource->pointers.count; i++) {
        Pointer pointer = holder->resource->pointers.items[i];
        VkDeviceAddress address;
        memcpy(&address, holder->buffer.mapped + pointer.offset, sizeof address);
        address += objects_of(all, pointer.target)->buffer.address;
        memcpy(holder->buffer.mapped + pointer.offset, &address, sizeof address);
    }
}

static void record_input(const Device *device, const Pipeline *pipeline, const Objects *objects)
{
    const Resource *resource = objects->resource;
    const VkDeviceSize start = 0;
    if (objects->image)
        upload_image(device, objects);
    else if (resource->kind == RESOURCE_VERTEX_INPUT)
        vkCmdBindVertexBuffers(device->commands, resource->binding, 1, &objects->buffer.handle,
                               &start);
    else if (resource->kind == RESOURCE_PUSH_CONSTANTS)
        vkCmdPushConstants(device->commands, pipeline->layout, VK_SHADER_STAGE_ALL, 0,
                           (uint32_t)resource->size, objects->buffer.mapped);
}

static void record_job(const Device *device, const Job *job, const Pipeline *pipeline,
                       const Objects *objects)
{
    vkCmdBindPipeline(device->commands, pipeline->kind, pipeline->handle);
    vkCmdBindDescriptorSets(device->commands, pipeline->kind, pipeline->layout, 0,
                            pipeline->set_count, pipeline->sets, 0, NULL);
    for (size_t i = 0; i < job->resources.count; i++)
        record_input(device, pipeline, &objects[i]);
    record_barrier(device);
    if (pipeline->kind == VK_PIPELINE_BIND_POINT_GRAPHICS)
        record_draw(device, job, pipeline, objects);
    else if (pipeline->kind == VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR)
        record_trace(device, job, pipeline);
    else
        vkCmdDispatch(device->commands, job->groups[0], job->groups[1], job->groups[2]);
    record_barrier(device);
    for (size_t i = 0; i < job->resources.count; i++) {
        if (objects[i].image)
            download_image(device, &objects[i]);
    }
}

void run_job(const Job *job)
{
    const Device *device = open_device();
    Objects *objects = allocate(job->resources.count * sizeof *objects);
    for (size_t i = 0; i < job->resources.count; i++)
        objects[i] = create_objects(device, job->resources.items[i]);
    for (size_t i = 0; i < job->resources.count; i++)
        resolve_pointers(objects, &objects[i]);
    Pipeline pipeline = create_pipeline(device, job, objects);

    begin_commands(device);
    record_job(device, job, &pipeline, objects);
    run_commands(device);

    destroy_pipeline(device, &pipeline);
    for (size_t i = 0; i < job->resources.count; i++) {
        if (objects[i].buffer.mapped)
            memcpy(objects[i].resource->bytes, objects[i].buffer.mapped, objects[i].resource->size);
        destroy_objects(device, &objects[i]);
    }
}

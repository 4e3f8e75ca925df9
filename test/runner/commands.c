/* Records and runs the device's one command buffer. */
#include "test/runner/device.h"

void begin_commands(const Device *device)
{
    VkCommandBufferBeginInfo begin = {STRUCTURE(COMMAND_BUFFER_BEGIN_INFO)};
    REQUIRE(vkBeginCommandBuffer(device->commands, &begin));
}

void record_barrier(const Device *device)
{
    VkMemoryBarrier barrier = {
        STRUCTURE(MEMORY_BARRIER), .srcAccessMask = VK_ACCESS_MEMORY_WRITE_BIT,
        .dstAccessMask = VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT};
    vkCmdPipelineBarrier(device->commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT,
                         VK_PIPELINE_STAGE_ALL_COMMANDS_BIT | VK_PIPELINE_STAGE_HOST_BIT, 0, 1,
                         &barrier, 0, NULL, 0, NULL);
}

void run_commands(const Device *device)
{
    record_barrier(device);
    REQUIRE(vkEndCommandBuffer(device->commands));
    VkSubmitInfo submit = {STRUCTURE(SUBMIT_INFO), .commandBufferCount = 1,
                           .pCommandBuffers = &device->commands};
    REQUIRE(vkQueueSubmit(device->queue, 1, &submit, VK_NULL_HANDLE));
    REQUIRE(vkQueueWaitIdle(device->queue));
    REQUIRE(vkResetCommandBuffer(device->commands, 0));
}

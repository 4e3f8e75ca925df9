// An intrinsic is refused where the entry point reaches it in a stage or target that lacks it.
// args: -T vs_6_0 -fspv-target-env=vulkan1.0
void unreached() { GroupMemoryBarrier(); }

float4 main(float4 v : V, uint flags : F) : SV_Position
{
    clip(v);                            // error: 'clip' is only for pixel shaders
    GroupMemoryBarrierWithGroupSync();  // error: is only for hull, compute, amplification and mesh shaders
    Barrier(UAV_MEMORY, GROUP_SYNC);    // error: need a thread group
    Barrier(flags, DEVICE_SCOPE);       // error: the memory flags of 'Barrier' must be known at compile time
    InterlockedAdd(flags, 1);           // error: the target of 'InterlockedAdd' must be groupshared
    flags = vk::ReadClock(vk::WorkgroupScope); // error: needs vk::DeviceScope or vk::SubgroupScope
    return WaveActiveSum(v);            // error: 'WaveActiveSum' needs -fspv-target-env=vulkan1.1
}

// Under the Vulkan memory model, each access says how far its memory is shared.
// args(extension): -fspv-use-vulkan-memory-model -fspv-target-env=vulkan1.1 -fspv-extension=SPV_KHR_physical_storage_buffer
// args(core): -fspv-use-vulkan-memory-model -fspv-target-env=vulkan1.3
// check(extension): OpExtension "SPV_KHR_vulkan_memory_model"
// check: OpMemoryModel PhysicalStorageBuffer64 Vulkan
// check-not: Coherent
// check-not: VulkanMemoryModelDeviceScope
// check: OpStore ... MakePointerAvailable|NonPrivatePointer %uint_2
// check: OpStore ... MakePointerAvailable|NonPrivatePointer %uint_5
// check: OpLoad ... MakePointerVisible|NonPrivatePointer %uint_5
// check: OpImageWrite ... MakeTexelAvailable|NonPrivateTexel %uint_5
// check: OpImageRead ... MakeTexelVisible|NonPrivateTexel %uint_5
// check: OpAtomicIAdd ... %uint_5 %uint_0
// check: OpLoad ... Aligned|NonPrivatePointer 4
StructuredBuffer<uint64_t> Address; // data: &Far
// data Far: 1000
globallycoherent RWStructuredBuffer<uint> Wide;
globallycoherent RWTexture1D<uint> Image; // data: size=2
RWStructuredBuffer<uint> Plain;
RWStructuredBuffer<uint> Out; // data: 0*3
groupshared uint Shared[2];

[numthreads(2, 1, 1)]
void main(uint own : SV_GroupIndex)
{
    Shared[own] = 1 + own;
    Wide[own] = 10 + 10 * own;
    Image[own] = 100 + 100 * own;
    Plain[own] = own;
    AllMemoryBarrierWithGroupSync();
    uint other = Plain[1 - own];
    Out[own] = Shared[other] + Wide[other] + Image[other];
    InterlockedAdd(Out[2], vk::RawBufferLoad<uint>(Address[0]));
    // expect Out: 222 111 2000
}

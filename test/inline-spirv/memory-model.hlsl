// Under the Vulkan memory model, inline accesses stay coherent, inline barriers order HLSL's
// accesses, and the device's scope brings its capability.
// args(flag): -fspv-target-env=vulkan1.1 -fspv-use-vulkan-memory-model
// args(capability): -fspv-target-env=vulkan1.3 -DSTATED
[[vk::ext_instruction(61)]] uint load([[vk::ext_reference]] uint from);
[[vk::ext_instruction(62)]] void store([[vk::ext_reference]] uint to, uint value);
[[vk::ext_instruction(225)]] void fence(uint scope, uint semantics);
[[vk::ext_instruction(234)]] uint add([[vk::ext_reference]] uint to, uint scope, uint semantics, uint value);

globallycoherent RWStructuredBuffer<uint> Coherent;
RWStructuredBuffer<uint> Plain;

#ifdef STATED
[[vk::ext_capability(5345)]]
#endif
[numthreads(1, 1, 1)]
void main()
{
    store(Coherent[0], load(Coherent[1]));
    Plain[0] = add(Coherent[2], vk::DeviceScope, 0, 1);
    fence(vk::WorkgroupScope, 0x6048);
}
// check: OpCapability VulkanMemoryModelDeviceScope
// check-next: OpLoad ... MakePointerVisible|NonPrivatePointer
// check-next: OpStore ... MakePointerAvailable|NonPrivatePointer
// check-next: OpAtomicIAdd ... %uint_1 %uint_0 %uint_1
// check-next: OpStore ... NonPrivatePointer

// Entry points of different sizes each need a mode of their own, which came with Vulkan 1.3.
// args(old): -T lib_6_6 -fspv-target-env=vulkan1.2
// args(new): -T lib_6_6 -fspv-target-env=vulkan1.3
// check(new): OpExecutionModeId ... LocalSizeId
// check(new): OpExecutionMode ... LocalSize 8 8 1
// check-not(new): WorkgroupSize
[[vk::constant_id(0)]] const uint Width = 32;

[shader("compute")] [numthreads(Width, 1, 1)] // warning(old): need -fspv-target-env=vulkan1.3
void rows() {}

[shader("compute")] [numthreads(8, 8, 1)]
void tiles() {}

// The host sets the size of a workgroup through specialization constants.
// args(old): -fspv-target-env=vulkan1.0
// args(new): -fspv-target-env=vulkan1.4
// check: OpExecutionMode ... LocalSize 1 2 1
// check: BuiltIn WorkgroupSize
[[vk::constant_id(0)]] const uint Width = 1; // data: 3
[[vk::constant_id(1)]] const int Half = 1;   // data: 2
static const uint Height = 2 * Half;
RWStructuredBuffer<uint> Out; // data: 0*3
groupshared uint Slots[Width * Height];

[numthreads(Width, Height, 1)]
void main(uint index : SV_GroupIndex, uint3 thread : SV_GroupThreadID)
{
    Slots[index] = 1;
    GroupMemoryBarrierWithGroupSync();
    InterlockedAdd(Out[0], Slots[(index + 1) % (Width * Height)]);
    InterlockedMax(Out[1], thread.x);
    InterlockedMax(Out[2], thread.y);
    // expect Out: 12 2 3
}

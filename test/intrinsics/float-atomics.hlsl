// Floats are added, lowered and raised atomically in every kind of shared memory.
// args: -fspv-target-env=vulkan1.2
// check: OpCapability AtomicFloat32AddEXT
// check: OpCapability AtomicFloat32MinMaxEXT
// check-not: Int64Atomics
struct Range { float sum, least, most; };
StructuredBuffer<uint64_t> Address; // data: &Far
// data Far: f32 1 1 1
RWStructuredBuffer<Range> Ranges; // data: 1 1 1
RWByteAddressBuffer Bytes;        // data: f32 1 1 1 u32 0
RWTexture1D<float> Image;         // data: size=3 1 1 1
RWBuffer<float> Texels;           // data: 1
RWStructuredBuffer<float> Out;
groupshared float3 Shared;

#define GATHER(sum, least, most) \
    InterlockedAdd(sum, x);      \
    InterlockedMin(least, x);    \
    InterlockedMax(most, x)

[numthreads(4, 1, 1)]
void main(uint index : SV_GroupIndex)
{
    float x = index * 1.25 - 0.5;
    if (index == 0)
        Shared = 1;
    GroupMemoryBarrierWithGroupSync();
    vk::BufferPointer<Range> far = vk::BufferPointer<Range>(Address[0]);
    GATHER(Ranges[0].sum, Ranges[0].least, Ranges[0].most); // expect Ranges: 6.5 -0.5 3.25
    GATHER(Image[0], Image[1], Image[2]);                   // expect Image: 6.5 -0.5 3.25
    GATHER(far.Get().sum, far.Get().least, far.Get().most); // expect Far: f32 6.5 -0.5 3.25
    GATHER(Shared.x, Shared.y, Shared.z);
    InterlockedAdd(Texels[0], 2); // expect Texels: 9
    Bytes.InterlockedAddFloat(0, x);
    Bytes.InterlockedMinFloat(4, x);
    Bytes.InterlockedMaxFloat(8, x);
    Bytes.InterlockedAdd(12, 1); // expect Bytes: f32 6.5 -0.5 3.25 u32 4
    GroupMemoryBarrierWithGroupSync();
    if (index == 0) {
        InterlockedAdd(Shared.x, 1, Out[0]);
        InterlockedMin(Shared.y, -1, Out[1]);
        InterlockedMax(Shared.z, 9, Out[2]);
        Out[3] = Shared.x + Shared.y + Shared.z;
        // expect Out: 6.5 -0.5 3.25 15.5
    }
}

// A step keeps only the alignment that the distance has.
// args(kept): -fspv-target-env=vulkan1.2 -E kept
// args(lost): -fspv-target-env=vulkan1.2 -E lost
// args(plain): -fspv-target-env=vulkan1.2 -E lost -O0
struct Point { float x, y, z, u, v, w; };
typedef vk::BufferPointer<Point, 16> Points;
Points First;
RWStructuredBuffer<float> Out;

[numthreads(1, 1, 1)]
void kept(uint i : SV_GroupIndex)
{
    const Points third = First + 2;
    Out[0] = First.Get().x + First[4].x + third.Get().x + Points((uint64_t)i).Get().x;
}
// check-count(kept): 4 Aligned 16

float read(Points at) { return at.Get().x; }

[numthreads(1, 1, 1)]
void lost(uint count : SV_GroupIndex)
{
    Out[0] = First[1].x + (First - count).Get().x + read(First + 3);
    Out[1] = length(vk::reinterpret_pointer_cast<float4>(First + 5).Get());
    Points at = First;
    for (uint i = 0; i < count; i++, at += 1)
        Out[2] += at.Get().x;
}
// check-count(lost): 5 Aligned 8
// check-not(plain): Aligned 16

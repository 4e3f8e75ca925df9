// Programs that define the newer names for themselves keep their own.
RWStructuredBuffer<uint> Out;
struct NodeOutput { uint count; };
struct BuiltInTrianglePositions { uint corners; };
namespace dx {
struct HitObject { uint kind; };
uint MaybeReorderThread(uint a, uint b) { return a + b; }
}
uint GetGroupWaveIndex() { return 7; }
uint ClusterID() { return 8; }

[numthreads(1, 1, 1)]
void main()
{
    NodeOutput output = {1};
    dx::HitObject hit = {2};
    uint reordercoherent = 3;
    Out[0] = dx::MaybeReorderThread(output.count, hit.kind) + reordercoherent; // expect: 6
    Out[1] = GetGroupWaveIndex() + ClusterID();                                // expect: 15
}

// Indices and conditions that depend on the thread, but on which threads still agree.
// args(many): -Wall -fspv-target-env=vulkan1.1
// args(alone): -Wall -E alone
Texture2D<uint> maps[64];
RWStructuredBuffer<uint> Out;

[numthreads(64, 1, 1)]
void main(uint t : SV_GroupIndex)
{
    if (t <= 63 || 64 > t)
        GroupMemoryBarrierWithGroupSync();
    if (t <= 62)
        GroupMemoryBarrierWithGroupSync(); // warning(many): only some threads
    for (uint i = t; i < 256; i += 64)
        GroupMemoryBarrierWithGroupSync();
    [unroll] for (uint i = t; i < 128; i += 64)
        GroupMemoryBarrierWithGroupSync();
    for (uint i = t; i < 256; i += 48)
        GroupMemoryBarrierWithGroupSync(); // warning(many): only some threads
    if (t < WaveGetLaneCount() && WaveActiveAnyTrue(t == 1))
        Out[0] = 1;
    if (WaveActiveAnyTrue(t == 2))
        GroupMemoryBarrierWithGroupSync(); // warning(many): only some threads

    uint index = Out[t];
    for (;;) {
        if (index == WaveReadLaneFirst(index)) {
            Out[t] = maps[index + 1].Load(0);
            break;
        }
    }
    if (WaveActiveAllEqual(index))
        Out[t] += maps[index].Load(0);
    else
        Out[t] += maps[index].Load(1); // warning(many): can differ
}

[numthreads(1, 1, 1)]
void alone()
{
    if (Out.IncrementCounter() == 0)
        GroupMemoryBarrierWithGroupSync();
}

// Each wave of a group has an index below their count.
// args: -T cs_6_10 -fspv-target-env=vulkan1.1
// check: OpExtInstImport "NonSemantic.DebugBreak"
RWStructuredBuffer<uint> Out; // data: 0*2

[numthreads(64, 1, 1)]
void main(uint index : SV_GroupIndex)
{
    InterlockedAdd(Out[0], GetGroupWaveIndex() == index / WaveGetLaneCount());
    InterlockedAdd(Out[1], GetGroupWaveCount() * WaveGetLaneCount() == 64);
    // expect Out: 64 64
    if (index > 64)
        DebugBreak();
}

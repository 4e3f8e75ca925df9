// printf, the clock and a non-uniform index.
RWStructuredBuffer<uint> Outs[4];

[numthreads(4, 1, 1)]
void main(uint3 id : SV_DispatchThreadID)
{
    printf("%v3u at %f of %d\n", id, 0.5, 4); // check: OpExtInstImport "NonSemantic.DebugPrintf"
    Outs[NonUniformResourceIndex(id.x)][0] = (uint)vk::ReadClock(vk::SubgroupScope);
    // check: OpDecorate ... NonUniform // check: OpReadClockKHR
}

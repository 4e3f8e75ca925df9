// A status argument asks for the sparse form, and a clamp for MinLod.
// args: -T ps_6_0
Texture2D Map;
TextureCube Cube;
SamplerState Smooth;

float4 main(float3 at : AT) : SV_Target
{
    uint a, b, c;
    float4 sum = Map.Load(int3(at), 0, a) + Cube.Sample(Smooth, at, 2.0, b) +
                 Map.GatherBlue(Smooth, at.xy, int2(0, 1), int2(1, 0), int2(1, 1), int2(2, 2), c);
    return CheckAccessFullyMapped(a) && CheckAccessFullyMapped(b) && CheckAccessFullyMapped(c) ? sum : 0;
}
// check: OpImageSparseFetch
// check: OpImageSparseSampleImplicitLod ... MinLod
// check: OpImageSparseGather ... ConstOffsets

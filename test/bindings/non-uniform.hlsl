// The decoration reaches the object or pointer that each access goes through.
// args: -T ps_6_0
Texture2D Maps[];
SamplerState Smooth;
StructuredBuffer<float4> Buffers[] : register(space1);

float4 main(float2 uv : UV, uint index : INDEX) : SV_Target
{
    return Maps[NonUniformResourceIndex(index)].Sample(Smooth, uv) +
           Buffers[NonUniformResourceIndex(index)][0];
}
// check: OpCapability SampledImageArrayNonUniformIndexing
// check-count: 5 OpDecorate ... NonUniform

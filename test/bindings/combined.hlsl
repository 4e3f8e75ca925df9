// A marked texture and sampler at one binding become one descriptor.
// args: -T ps_6_0
[[vk::combinedImageSampler]] [[vk::binding(1)]] Texture2D Color;
[[vk::combinedImageSampler]] [[vk::binding(1)]] SamplerState Smooth;

float4 main(float2 uv : UV) : SV_Target { return Color.Sample(Smooth, uv) + Color[uint2(uv)]; }
// check: OpTypeSampledImage
// check-not: OpTypeSampler
// check-not: OpSampledImage

// An OpSampledImage must stand in the block that uses it, and no debug instruction may name it.
// args(plain):
// args(debug): -fspv-debug=vulkan-with-source
using Sampled = vk::SpirvOpaqueType<27, Texture2D<float4> >;
[[vk::ext_instruction(86)]] Sampled combine(Texture2D<float4> image, SamplerState filter);
[[vk::ext_instruction(88)]] float4 sample_at(Sampled image, float2 at, [[vk::ext_literal]] uint mask, float level);

Texture2D<float4> Image; // data: size=2x1 1 2 3 4 5 6 7 8
SamplerState Nearest;
StructuredBuffer<uint> Count; // data: 2
RWStructuredBuffer<float> Out;

[numthreads(1, 1, 1)]
void main()
{
    Sampled image = combine(Image, Nearest);
    for (uint i = 0; i < Count[0]; i++)
        Out[i] = sample_at(image, float2(0.25 + 0.5 * i, 0.5), 2, 0).y;
    // expect Out: 2 6
}

// Declarations that cannot become descriptors.
[[vk::combinedImageSampler]] [[vk::binding(1)]] Texture2D Alone; // error: needs a sampler with vk::combinedImageSampler at binding 1
[[vk::image_format("rgba8ui")]] RWTexture2D<float4> Mismatched; // error: holds 'uint' components
[[vk::image_format("rgba8snrm")]] RWTexture2D<float4> Misspelt; // error: unknown image format // note: 'rgba8snorm'
struct Mixed { Texture2D map; float scale; };
Mixed mixed; // error: holds both resources and a 'float'

[numthreads(1, 1, 1)]
void main() {}

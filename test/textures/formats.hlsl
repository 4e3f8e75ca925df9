// The element type implies a format, unless the attribute or a flag says otherwise.
// args(implied): -T cs_6_0
// args(unknown): -fspv-use-unknown-image-format
RWTexture2D<int2> Implied;
[[vk::image_format("r11g11b10f")]] RWTexture3D<float3> Named;

[numthreads(1, 1, 1)]
void main() { Implied[uint2(0, 0)] = Named[uint3(0, 0, 0)].xy; }
// check(implied): OpTypeImage %int 2D 2 0 0 2 Rg32i
// check(unknown): OpTypeImage %int 2D 2 0 0 2 Unknown
// check(unknown): OpCapability StorageImageWriteWithoutFormat
// check-not: StorageImageReadWithoutFormat
// check: OpTypeImage %float 3D 2 0 0 2 R11fG11fB10f

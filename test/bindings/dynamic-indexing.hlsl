// Each kind of descriptor array that is indexed at run time has a capability.
// args(dynamic): -T ps_6_0 -DINDEX=Index
// args(new): -T ps_6_0 -DINDEX=Index -fspv-target-env=vulkan1.1spirv1.4
// args(listed): -T ps_6_0 -DINDEX=Index -fspv-extension=KHR
// args(constant): -T ps_6_0 -DINDEX=1
struct Item { float4 value; };
uint Index;
Texture2D Maps[2];
RWTexture2D<float4> Images[2];
Buffer<float4> Texels[2];
RWBuffer<float4> StoredTexels[2];
ConstantBuffer<Item> Blocks[2];
StructuredBuffer<Item> Lists[2];
[[vk::input_attachment_index(0)]] SubpassInput Attachments[2];

float4 main() : SV_Target
{
    return Maps[INDEX][uint2(0, 0)] + Images[INDEX][uint2(0, 0)] + Texels[INDEX][0] +
           StoredTexels[INDEX][0] + Blocks[INDEX].value + Lists[INDEX][0].value +
           Attachments[INDEX].SubpassLoad();
}
// check(dynamic): OpCapability SampledImageArrayDynamicIndexing
// check(dynamic): OpCapability StorageImageArrayDynamicIndexing
// check(dynamic): OpCapability UniformTexelBufferArrayDynamicIndexing
// check(dynamic): OpCapability StorageTexelBufferArrayDynamicIndexing
// check(dynamic): OpCapability UniformBufferArrayDynamicIndexing
// check(dynamic): OpCapability StorageBufferArrayDynamicIndexing
// check(dynamic): OpCapability InputAttachmentArrayDynamicIndexing
// check(new): OpCapability StorageBufferArrayDynamicIndexing
// check-not(listed): SPV_EXT_descriptor_indexing
// check-count(constant): 4 OpCapability

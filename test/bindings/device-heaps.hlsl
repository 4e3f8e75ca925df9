// With SPV_EXT_descriptor_heap, every type is taken from one untyped variable of each heap.
// args(images): -T ps_6_6 -E images -fspv-use-descriptor-heap -fspv-target-env=vulkan1.3 -fspv-preserve-bindings
// args(buffers): -T ps_6_6 -E buffers -fspv-use-descriptor-heap -fspv-target-env=vulkan1.1
// args(old): -T ps_6_6 -E buffers -fspv-use-descriptor-heap
// check(images): OpEntryPoint ... %resource_heap
// check-count(images): 2 OpUntypedVariableKHR
// check-count(images): 1 Binding
// check-count(images): 3 ArrayStrideIdEXT
// check-not(images): ArrayStrideIdEXT !1
// check(images): OpDecorate %resource_heap BuiltIn ResourceHeapEXT
// check(images): OpDecorate %resource_heap Coherent
// check(images): OpUntypedAccessChainKHR ... %sampler_heap %uint_2
// check(images): OpUntypedImageTexelPointerEXT
// check(images): NonUniform
Texture2D<float4> Bound;

float4 images(float2 uv : UV, uint index : INDEX) : SV_Target
{
    Texture2D<float4> picked = ResourceDescriptorHeap[NonUniformResourceIndex(index)];
    SamplerState smooth = SamplerDescriptorHeap[2];
    globallycoherent RWTexture2D<uint> counts = ResourceDescriptorHeap[3];
    InterlockedAdd(counts[uv], 1);
    if (uv.x > 1)
        picked = Bound;
    return picked.Sample(smooth, uv);
}

float buffers() : SV_Target
{
    StructuredBuffer<float> numbers = ResourceDescriptorHeap[0];
    return numbers[0]; // error(buffers): only textures, texel buffers and samplers
    // error(old): needs -fspv-target-env=vulkan1.1
}

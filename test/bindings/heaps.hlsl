// Heaps take the first free bindings of set 0: resources, then samplers, then counters.
// args(free): -T ps_6_6
// args(given): -T ps_6_6 -fvk-bind-sampler-heap 0 0 -fvk-bind-resource-heap 4 2
cbuffer Indices { uint index; };

float4 main(float2 uv : UV) : SV_Target
{
    SamplerState smooth = SamplerDescriptorHeap[0];
    Texture2D color = ResourceDescriptorHeap[index];
    return color.Sample(smooth, uv);
}
// check(free): OpDecorate %ResourceDescriptorHeap Binding 1
// check(free): OpDecorate %SamplerDescriptorHeap Binding 2
// check(given): OpDecorate %Indices Binding 1
// check(given): OpDecorate %ResourceDescriptorHeap DescriptorSet 2
// check: OpCapability RuntimeDescriptorArray

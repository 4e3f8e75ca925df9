// One type may come from both descriptor heaps, each at its own binding.
// args: -T ps_6_6 -fvk-bind-resource-heap 5 0 -fvk-bind-sampler-heap 6 0
// check: OpDecorate %ResourceDescriptorHeap Binding 5
// check: OpDecorate %SamplerDescriptorHeap Binding 6
// check: OpAccessChain ... %ResourceDescriptorHeap %uint_1
// check: OpAccessChain ... %SamplerDescriptorHeap %uint_2
Texture2D Color;

float4 main(float2 uv : UV) : SV_Target
{
    SamplerState first = ResourceDescriptorHeap[1], second = SamplerDescriptorHeap[2];
    return Color.Sample(first, uv) + Color.Sample(second, uv);
}

// An element of a descriptor heap takes its type through `?:`, a comma and a list.
// check-count: 1 OpImageFetch
// check-count: 1 OpImageSampleExplicitLod
RWStructuredBuffer<float4> Out;
struct Material { Texture2D albedo; float gain; };

[numthreads(1, 1, 1)]
void main(uint i : SV_GroupIndex)
{
    Texture2D chosen = i ? ResourceDescriptorHeap[1] : (i++, ResourceDescriptorHeap[2]);
    Material material = {ResourceDescriptorHeap[i], 2};
    SamplerState smooth = SamplerDescriptorHeap[0];
    Out[0] = chosen[uint2(0, 0)] + material.albedo.SampleLevel(smooth, 0, 0) * material.gain;
}

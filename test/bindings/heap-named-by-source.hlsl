// An element comes from the heap that the source names, whatever its type.
// args: -fvk-bind-resource-heap 3 0 -fvk-bind-sampler-heap 7 0
// check-count: 2 Binding 3
// check-not: Binding 7
RWStructuredBuffer<float4> Out;

[numthreads(1, 1, 1)]
void main()
{
    Texture2D image = ResourceDescriptorHeap[0];
    SamplerState filter = ResourceDescriptorHeap[1];
    Out[0] = image.SampleLevel(filter, 0, 0);
}

// A texture with its own sampler has the same methods, without that argument.
vk::SampledTexture2D<float> Map; // data: size=2x1 format=r32f filter=linear 2 4
RWStructuredBuffer<float4> Out;

[numthreads(1, 1, 1)]
void main()
{
    float2 size;
    Map.GetDimensions(size.x, size.y);
    Out[0] = float4(Map.SampleLevel(0.5, 0), Map.Load(int3(1, 0, 0)), size); // expect: 3 4 2 1
}

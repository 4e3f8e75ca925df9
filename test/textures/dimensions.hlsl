// Sizes, with the count of levels or samples last.
Texture2DArray Layers; // data: size=8x4 layers=3 levels=2
Texture2DMS<float4> Samples; // data: size=2x3 samples=4
TextureCube Cube; // data: size=4x4
RWStructuredBuffer<float4> Out;

[numthreads(1, 1, 1)]
void main()
{
    uint4 size;
    Layers.GetDimensions(1, size.x, size.y, size.z, size.w);
    Out[0] = size; // expect: 4 2 3 2
    Samples.GetDimensions(size.x, size.y, size.z);
    Cube.GetDimensions(size.w, size.w);
    Out[1] = size; // expect: 2 3 4 4
    Out[2] = float4(Samples.GetSamplePosition(1), Samples.GetSamplePosition(4)); // expect: 0.375 -0.125 0 0
}

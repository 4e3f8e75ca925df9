// Textures, samplers, storage images and texel buffers.
Texture2D<float> Heights;      // data: size=2x2 levels=2 format=r32f 1 2 3 4
                               // data: 9
Texture2DArray<int4> Layers;   // data: layers=2 0..7
TextureCube<float> Sky;        // data: format=r32f 0..5
Texture2D<float> Depth;        // data: format=d32f 0.5
Texture2DMS<float4> Samples;   // data: 6 7 8 9
Texture1D<float4> Ramps[2];
// data Ramps[1]: format=rgba8 255 0 0 0
SamplerState Smooth;           // data: filter=linear
SamplerComparisonState Nearer; // data: compare=less
Buffer<uint2> Pairs;           // data: 1 2 3 4
RWTexture2D<float2> Image;     // data: size=2x1
RWBuffer<float> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = Heights.SampleLevel(Smooth, 0.5, 0);            // expect: 2.5
    Out[1] = Heights.Load(int3(0, 0, 1));                    // expect: 9
    Out[2] = Layers[uint3(0, 0, 1)].y;                       // expect: 5
    Out[3] = Sky.SampleLevel(Smooth, float3(0, -1, 0), 0);   // expect: ~ 3
    Out[4] = Depth.SampleCmpLevelZero(Nearer, 0.5, 0.25);    // expect: 1
    Out[5] = Samples.Load(int2(0, 0), 2).y;                  // expect: 7
    Out[6] = Ramps[1][0].r;                                  // expect: 1
    Image[uint2(1, 0)] = Pairs[1];                           // expect: 0 0 3 4
}

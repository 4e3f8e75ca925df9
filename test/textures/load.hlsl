// Load, indexing and .mips reach the same texels.
Texture2D<float> Levels;     // data: size=2x2 levels=2 format=r32f 1 2 3 4 5
Texture1DArray<int2> Layers; // data: size=2 layers=2 format=rg32i 1 2 3 4 5 6 7 8
Texture3D<uint> Volume;      // data: size=1x1x2 format=r32ui 6 7
Buffer<float> Texels;        // data: format=r32f 8 9
RWStructuredBuffer<float4> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = float4(Levels[uint2(1, 0)], Levels.Load(int3(0, 0, 1)), Levels.mips[1][uint2(0, 0)],
                    Levels.Load(int3(0, 0, 0), int2(1, 1)));
    Out[1] = float4(Layers.Load(int3(0, 1, 0)), Volume[uint3(0, 0, 1)], Texels.Load(1));
}
// expect Out: 2 5 5 4 5 6 7 9

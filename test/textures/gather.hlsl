// A gather takes one channel of four texels, with offsets that need not be constant.
Texture2D<float2> Map; // data: size=2x2 format=rg32f 1 10 2 20 3 30 4 40
SamplerState Nearest;
StructuredBuffer<int2> Offsets; // data: 1 0
RWStructuredBuffer<float4> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = Map.Gather(Nearest, 0.5);                // expect: 3 4 2 1
    Out[1] = Map.GatherGreen(Nearest, 0.5);           // expect: 30 40 20 10
    Out[2] = Map.GatherRed(Nearest, 0.5, int2(0, 1)); // expect: 3 4 4 3
    Out[3] = Map.GatherRed(Nearest, 0.5, Offsets[0]); // expect: 4 4 2 2
}

// Comparisons give 1 where the reference passes.
// args: -T cs_6_7
Texture2D<float> Depth;      // data: size=2x2 format=d32f 0.25 0.75 0.25 0.25
SamplerComparisonState Less; // data: compare=less
RWStructuredBuffer<float4> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0].x = Depth.SampleCmpLevelZero(Less, 0.25, 0.5);
    Out[0].y = Depth.SampleCmpLevelZero(Less, 0.25, 0.5, int2(1, 0));
    Out[0].z = Depth.SampleCmpLevel(Less, 0.25, 0.125, 0);
    Out[0].w = Depth.SampleCmpLevel(Less, float2(0.75, 0.25), 0.875, 0);
    Out[1] = Depth.GatherCmp(Less, 0.5, 0.5);
}
// expect Out: 0 1 1 0 0 0 1 0

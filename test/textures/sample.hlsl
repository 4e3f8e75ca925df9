// Each way of choosing a level, with and without an offset.
// args: -T ps_6_0
Texture2D<float> Map; // data: size=2x2 levels=2 format=r32f 1 1 1 3 5
SamplerState Nearest;

float4 main() : SV_Target
{
    const float2 corner = 0.25;
    return float4(Map.Sample(Nearest, corner, int2(1, 1)), Map.SampleLevel(Nearest, corner, 1),
                  Map.SampleGrad(Nearest, corner, float2(1, 0), float2(0, 1)),
                  Map.SampleBias(Nearest, corner, -1));
}
// expect SV_Target: 3 5 5 1

// A stage without derivatives is told which method needs none.
// args: -T vs_6_0
Texture2D<float> heights;
SamplerState smooth;
SamplerComparisonState nearer;

float4 main(float2 uv : UV) : SV_Position
{
    float height = heights.Sample(smooth, uv);         // error: use 'SampleLevel'
    return heights.SampleCmp(nearer, uv, 0.5) + height; // error: use 'SampleCmpLevelZero'
}

// An offset is four signed bits of sixteenths, and the input may arrive through calls and swizzles.
// args: -T ps_6_0
// expect SV_Target: ~0.01 0.25 0.75 0.5 0.5
float2 snapped(float2 value) { return EvaluateAttributeSnapped(value.yx, int2(4, 12)); }

float4 main(float2 uv : UV) : SV_Target
{
    return float4(snapped(uv), EvaluateAttributeCentroid(uv));
}

// Encodes a linear colour as sRGB. Each channel takes its own side of the curve, without a branch.
float4 main(float4 color : COLOR) : SV_Target
{
    float3 dark = color.rgb * 12.92;
    float3 bright = 1.055 * pow(color.rgb, 1 / 2.4) - 0.055;
    return float4(select(color.rgb <= 0.0031308, dark, bright), color.a);
}

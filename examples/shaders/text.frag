// Draws a glyph from a multi-channel signed distance field.
Texture2D<float4> atlas : register(t0);
SamplerState bilinear : register(s1);

float median(float3 v)
{
    return max(min(v.r, v.g), min(max(v.r, v.g), v.b));
}

float4 main(float2 uv : TEXCOORD0, float4 color : COLOR0) : SV_Target
{
    float edge = median(atlas.Sample(bilinear, uv).rgb) - 0.5;
    float coverage = saturate(edge / fwidth(edge) + 0.5);
    clip(coverage - 1.0 / 255);
    return float4(color.rgb, color.a * coverage);
}

// args: -T ps_6_0
// Click a line to see its instructions. Point at a name to learn
// about it. Reflection draws where each member of Scene lies.

struct Light
{
    float3 direction;
    float3 color;
};

cbuffer Scene : register(b0)
{
    float2 tiling;
    Light sun;
    float ambient;
};

Texture2D<float4> Albedo : register(t1);
SamplerState Smooth : register(s2);

float4 main(float3 normal : NORMAL, float2 uv : TEXCOORD) : SV_Target
{
    float4 albedo = Albedo.Sample(Smooth, uv * tiling);
    float facing = saturate(dot(normalize(normal), -sun.direction));
    float3 light = sun.color * facing + ambient;
    return float4(albedo.rgb * light, albedo.a);
}

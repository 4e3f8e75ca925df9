// Shades a metallic-roughness material under a shadowed sun and a list of point lights.
#define PI 3.14159265

struct PointLight {
    float3 position;
    float range;
    float3 color;
    float intensity;
};

cbuffer Frame : register(b0) {
    float4x4 worldToShadow;
    float3 eye;
    uint lightCount;
    float3 sunDirection;
    float shadowTexel;
    float3 sunColor;
};

StructuredBuffer<PointLight> lights : register(t1);
Texture2D albedoMap : register(t2);
Texture2D normalMap : register(t3);
Texture2D materialMap : register(t4);
Texture2D<float> shadowMap : register(t5);
SamplerState trilinear : register(s6);
SamplerComparisonState shadowSampler : register(s7);

struct Varyings {
    float3 world : POSITION;
    float3 normal : NORMAL;
    float4 tangent : TANGENT;
    float2 uv : TEXCOORD0;
};

struct Surface {
    float3 normal, view, diffuse, specular;
    float roughness;
};

float3 reflectance(Surface surface, float3 toLight)
{
    float3 halfway = normalize(surface.view + toLight);
    float nl = saturate(dot(surface.normal, toLight));
    float nv = abs(dot(surface.normal, surface.view)) + 1e-5;
    float nh = saturate(dot(surface.normal, halfway));
    float alpha = surface.roughness * surface.roughness;

    float lobe = nh * nh * (alpha * alpha - 1) + 1;
    float distribution = alpha * alpha / (PI * lobe * lobe);
    float visibility = 0.5 / lerp(2 * nl * nv, nl + nv, alpha);
    float3 fresnel = lerp(surface.specular, 1, pow(1 - saturate(dot(halfway, toLight)), 5));
    return (surface.diffuse / PI + distribution * visibility * fresnel) * nl;
}

float sunlight(float3 world)
{
    float3 place = mul(worldToShadow, float4(world, 1)).xyz;
    float sum = 0;
    for (int y = -1; y <= 1; y++) {
        for (int x = -1; x <= 1; x++) {
            float2 uv = place.xy + float2(x, y) * shadowTexel;
            sum += shadowMap.SampleCmpLevelZero(shadowSampler, uv, place.z);
        }
    }
    return sum / 9;
}

float4 main(Varyings input) : SV_Target
{
    float4 albedo = albedoMap.Sample(trilinear, input.uv);
    float3 material = materialMap.Sample(trilinear, input.uv).rgb;
    float3 bitangent = cross(input.normal, input.tangent.xyz) * input.tangent.w;
    float3x3 frame = float3x3(input.tangent.xyz, bitangent, input.normal);

    Surface surface;
    surface.normal = normalize(mul(normalMap.Sample(trilinear, input.uv).xyz * 2 - 1, frame));
    surface.view = normalize(eye - input.world);
    surface.diffuse = albedo.rgb * (1 - material.b);
    surface.specular = lerp(0.04, albedo.rgb, material.b);
    surface.roughness = max(material.g, 0.045);

    float3 color = sunColor * sunlight(input.world) * reflectance(surface, -sunDirection);
    for (uint i = 0; i < lightCount; i++) {
        PointLight light = lights[i];
        float3 offset = light.position - input.world;
        float reach = length(offset) / light.range;
        if (reach >= 1)
            continue;
        float falloff = (1 - reach * reach) / (dot(offset, offset) + 1);
        color += light.color * light.intensity * falloff * reflectance(surface, normalize(offset));
    }
    return float4(color + 0.03 * surface.diffuse * material.r, albedo.a);
}

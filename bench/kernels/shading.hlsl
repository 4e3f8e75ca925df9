// Microfacet shading under many lights of three kinds, through structs and early returns.
RWStructuredBuffer<float4> Data;

struct Surface { float3 position, normal, view, albedo; float roughness; };
struct Lighting { float3 diffuse, specular; };

void add_light(Surface s, uint index, inout Lighting sum)
{
    float3 to_light = float3(index & 15, index >> 4 & 15, 3) * 0.3 - s.position;
    float strength = 1;
    switch (index % 3) {
    case 0: strength = rcp(dot(to_light, to_light)); break;
    case 1: strength = smoothstep(0.2, 0.9, normalize(to_light).z); break;
    }
    float3 l = normalize(to_light), h = normalize(l + s.view);
    float facing = dot(s.normal, l);
    if (facing <= 0)
        return;
    float a2 = s.roughness * s.roughness, nh = saturate(dot(s.normal, h));
    float spread = nh * nh * (a2 - 1) + 1;
    float3 fresnel = lerp(0.04, 1, pow(1 - saturate(dot(h, l)), 5));
    sum.specular += fresnel * a2 / (3.14159 * spread * spread) * facing * strength;
    sum.diffuse += s.albedo * (1 - fresnel) * facing * strength;
}

[numthreads(64, 1, 1)]
void main(uint id : SV_DispatchThreadID)
{
    float4 seed = Data[id];
    Surface s = {seed.xyz, normalize(seed.wzy + 0.1), normalize(1 - seed.xyz), seed.yzw, 0.2 + seed.x};
    Lighting sum = (Lighting)0;
    for (uint i = 0; i < 1024; i++)
        add_light(s, i, sum);
    Data[id].rgb = sum.diffuse + sum.specular;
}

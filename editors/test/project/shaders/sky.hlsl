#include "interop.h"

struct Light {
    float2 angles;
    float4 color;
    float range;
};

StructuredBuffer<Light> lights : register(t0);
Texture2D<float3> clouds : register(t1);
SamplerState bilinear : register(s0);

float4 main(float2 uv : TEXCOORD) : SV_Target
{
    float3 sky = clouds.SampleLevel(bilinear, uv, 0);
    sky *= lights[0].color.rgb;
#if FOG
    sky = lerp(sky, fog.rgb, fog.a);
#endif
    float3 toned = /* γ */ sky < 1 ? sky : sqrt(sky);
    return float4(smoothstep(0, exposure, toned), 1);
}

// Sphere tracing through a repeated scene, with normals and soft shadows.
RWStructuredBuffer<float4> Data;

float box(float3 p, float3 size)
{
    float3 q = abs(p) - size;
    return length(max(q, 0)) + min(max(q.x, max(q.y, q.z)), 0);
}

float scene(float3 p)
{
    float3 cell = frac(p * 0.25) * 4 - 2;
    float a = length(cell) - 0.9, b = box(cell, float3(0.7, 0.4, 1.2));
    float h = saturate(0.5 + (b - a));
    return min(lerp(b, a, h) - 0.5 * h * (1 - h), p.y + 3);
}

float3 normal_at(float3 p)
{
    const float2 e = float2(0.001, 0);
    return normalize(float3(scene(p + e.xyy), scene(p + e.yxy), scene(p + e.yyx)) - scene(p));
}

[numthreads(64, 1, 1)]
void main(uint id : SV_DispatchThreadID)
{
    float3 colour = 0;
    for (int ray = 0; ray < 24; ray++) {
        float3 direction = normalize(float3(Data[id].xy - 0.5 + ray * 0.01, 1));
        float t = 0;
        for (int i = 0; i < 96; i++) {
            float d = scene(direction * t);
            if (d < 0.001)
                break;
            t += d;
        }
        float3 p = direction * t, n = normal_at(p);
        float shadow = 1;
        for (float s = 0.1; s < 4; s += 0.2)
            shadow = min(shadow, 8 * scene(p + s * float3(0.6, 0.8, 0)) / s);
        colour += saturate(n.y) * saturate(shadow) * (n * 0.5 + 0.5);
    }
    Data[id] = float4(colour, 1);
}

// Derivatives of values that only part of a quad computed. The level changes nothing.
// args: -T ps_6_6 -Wall -fspv-target-env=vulkan1.1
// args: -T ps_6_6 -Wall -fspv-target-env=vulkan1.1 -O0
Texture2D image;
Texture2DArray layers;
SamplerState smooth;
uint count;

float4 detail(float2 uv)
{
    return image.Sample(smooth, uv * 8); // warning: 'Sample' takes derivatives of a value
}

[noinline] float4 plain(float2 uv) { return image.Sample(smooth, uv); }

float4 main(float4 uv : UV, // note: begins with the input 'UV'
            nointerpolation uint kind : KIND, bool is_front : SV_IsFrontFace) : SV_Target
{
    float4 c = plain(uv.xy);
    float2 early = uv.xy * 3, changed = uv.xy;
    if (c.a > 0.5) { // note: control flow diverges on this condition
        c += detail(uv.xy);
        c += ddx(uv.x * uv.y); // warning: 'ddx' takes derivatives
        c += plain(early) + plain(uv.wz) + plain(count * 0.5);
        c += layers.Sample(smooth, float3(uv.xy, c.r * 4));
        c += image.SampleLevel(smooth, c.xy, 0) + image.SampleGrad(smooth, c.xy, early, early);
        changed *= 2;
    }
    c += plain(changed);
    c += uv.z > 0 ? image.SampleBias(smooth, uv.xy + 1, 1) : 0; // warning: 'SampleBias' takes
    if (kind == 1 || is_front || count > 1 || WaveActiveAnyTrue(c.r > 0))
        c += plain(uv.xy * 5);
    if (QuadAny(c.g > 0))
        c += plain(uv.xy * 6);
    [flatten] if (c.b > 0)
        c += plain(uv.xy * 7);
    for (uint i = 0; i < count; i++)
        c += plain(uv.xy + i);
    for (float2 at = uv.xy; at.x < c.r; at += 0.1)
        c.g += image.Sample(smooth, at).g; // warning: 'Sample' takes
    clip(c.a);
    if (c.g < 0)
        discard;
    c += plain(uv.xy * 9);
    if (c.r < 0) // note: control flow diverges on this condition
        return 0;
    return c + image.CalculateLevelOfDetail(smooth, uv.xy * 11); // warning: takes derivatives
}

// args: -T ps_6_0 -fspv-use-replicated-composites
// With this flag, a composite whose parts are all one value names that
// value once. Remove the flag to see the portable form. The device
// needs VK_EXT_shader_replicated_composites.

static const float4 Fog = 0.25; // a constant

float4 main(float4 color : COLOR, float glow : GLOW) : SV_Target
{
    float4 lift = glow.xxxx; // computed at run time
    return max(color + lift, Fog);
}

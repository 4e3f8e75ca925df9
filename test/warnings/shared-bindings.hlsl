// Two resources that one entry point uses on one binding.
// args: -T ps_6_6 -Wall -fvk-bind-resource-heap 9 0
// args: -T ps_6_6 -Wall -fvk-bind-resource-heap 9 0 -O0 -fspv-preserve-bindings
cbuffer Scene : register(b0) { float4 tint; } // note: 'Scene' is declared here
Texture2D albedo : register(t0); // warning: 'Scene' and 'albedo' are both in use on binding 0 of set 0

Texture2D image : register(t1);
SamplerState smooth : register(s1);
[[vk::binding(1)]] Texture2D second; // warning: 'image' and 'second' are both in use

Texture2D used : register(t2);
Texture2D unused : register(t2);
Texture2D apart : register(t2, space1);
[[vk::binding(0, 2)]] Texture2D all_2d[];
[[vk::binding(0, 2)]] Texture3D all_3d[];

float4 main(float2 uv : UV) : SV_Target
{
    Texture2D flat = ResourceDescriptorHeap[0];
    Texture3D deep = ResourceDescriptorHeap[1];
    float4 dropped = unused.Load(0);
    return tint * albedo.Load(0) + image.Sample(smooth, uv) + second.Load(0) + used.Load(0) +
           apart.Load(0) + all_2d[0].Load(0) + all_3d[1].Load(0) + flat.Load(0) + deep.Load(0);
}

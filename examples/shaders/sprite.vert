// Expands each instance to a rotated quad, drawn as a strip of four vertices.
struct Sprite {
    float2 center;
    float2 size;
    float4 atlasRect;
    float angle;
    uint packedColor;
};

struct View {
    float2 scale;
    float2 offset;
};

[[vk::push_constant]] View view;
StructuredBuffer<Sprite> sprites : register(t0);

struct Varyings {
    float4 position : SV_Position;
    float2 uv : TEXCOORD0;
    float4 color : COLOR0;
};

Varyings main(uint vertex : SV_VertexID, uint instance : SV_InstanceID)
{
    Sprite sprite = sprites[instance];
    float2 corner = float2(vertex & 1, vertex >> 1);
    float s, c;
    sincos(sprite.angle, s, c);
    float2 local = mul(float2x2(c, -s, s, c), (corner - 0.5) * sprite.size);

    Varyings output;
    output.position = float4((sprite.center + local) * view.scale + view.offset, 0, 1);
    output.uv = sprite.atlasRect.xy + corner * sprite.atlasRect.zw;
    output.color = ((sprite.packedColor >> uint4(0, 8, 16, 24)) & 255) / 255.0;
    return output;
}

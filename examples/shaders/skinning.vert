// Blends four joints for each vertex and hands on a tangent frame in world space.
cbuffer Camera : register(b0) {
    float4x4 viewProjection;
    float4x4 model;
};

StructuredBuffer<float4x4> joints : register(t1);

struct Vertex {
    float3 position : POSITION;
    float3 normal : NORMAL;
    float4 tangent : TANGENT;
    float2 uv : TEXCOORD0;
    uint4 joints : BLENDINDICES;
    float4 weights : BLENDWEIGHT;
};

struct Varyings {
    float4 position : SV_Position;
    float3 world : POSITION;
    float3 normal : NORMAL;
    float4 tangent : TANGENT;
    float2 uv : TEXCOORD0;
};

Varyings main(Vertex input)
{
    float4x4 skin = 0;
    [unroll] for (int i = 0; i < 4; i++)
        skin += joints[input.joints[i]] * input.weights[i];
    float4x4 toWorld = mul(model, skin);
    float4 world = mul(toWorld, float4(input.position, 1));

    Varyings output;
    output.position = mul(viewProjection, world);
    output.world = world.xyz;
    output.normal = normalize(mul((float3x3)toWorld, input.normal));
    output.tangent = float4(normalize(mul((float3x3)toWorld, input.tangent.xyz)), input.tangent.w);
    output.uv = input.uv;
    return output;
}

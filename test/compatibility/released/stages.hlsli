// Between them, these entry points need every member that version 1 of the reflection has.
struct Base { bool on; };
struct Item : Base { uint low : 4; uint high : 12; row_major float2x3 m[2]; };
struct Node { float value; };
struct Pushed { [[vk::offset(16)]] vk::BufferPointer<Node> head; float scale; };
struct Record { float3 tint; uint id; };
struct Hit { float3 color; };
struct Corner { float4 at : SV_Position; float2 uv : UV; };

[[vk::push_constant]] Pushed pushed;
[[vk::constant_id(7)]] const int bias = -2;
[[vk::constant_id(8)]] const float gain = 0.5;
[[vk::constant_id(9)]] const bool flips = true;
cbuffer Frame : register(b0) { float time; float4x4 view; };
RWStructuredBuffer<Item> Items : register(u3, space1);
Texture2DArray<float4> Maps[] : register(t0, space2);
SamplerState Smooth : register(s1);
[[vk::image_format("rgba8")]] RWTexture2D<float4> Picture : register(u2);
[[vk::input_attachment_index(1)]] SubpassInput<float4> Earlier : register(t4);

#if __SHADER_TARGET_STAGE == __SHADER_STAGE_LIBRARY
[[vk::shader_record_ext]] ConstantBuffer<Record> record;
[shader("miss")] void miss(inout Hit hit) { hit.color = record.tint * time; }
#endif

[maxvertexcount(1)] void geometry(triangle Corner corners[3], inout PointStream<Corner> stream)
{
    stream.Append(corners[1]);
}

float4 pixel(Corner corner, uint map : MAP) : SV_Target1
{
    return mul(view, Maps[map].Sample(Smooth, corner.uv.xyy)) + corner.at + Earlier.SubpassLoad();
}

[numthreads(8, 4, 2)] void compute(uint2 at : SV_DispatchThreadID)
{
    Items[Items.IncrementCounter()].high = bias;
    Picture[at] = flips ? pushed.head.Get().value : gain;
}

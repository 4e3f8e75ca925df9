// Only a thread group has shared memory, and only a ray-tracing shader has a record.
// args(shared): -T vs_6_0 -E shares
// args(record): -T vs_6_0 -E records -fspv-target-env=vulkan1.2
// args(unused): -T vs_6_0 -E ignores
groupshared float Shared;
struct Record { float x; };
[[vk::shader_record_ext]] ConstantBuffer<Record> Own;

float4 shares() : SV_Position { return Shared; } // error(shared): runs in no thread group
float4 records() : SV_Position { return Own.x; } // error(record): only in a ray-tracing shader

float4 ignores() : SV_Position
{
    float unread = Shared;
    return 0;
}

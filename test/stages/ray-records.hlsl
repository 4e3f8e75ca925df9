// Each shader reads its own record, which is laid out as a structured buffer is. A hit group is chosen
// by the offset and stride of the call, the geometry's number and the instance's offset.
// args: -T lib_6_5 -fspv-target-env=vulkan1.2
// record Launch: generate
// record Sky: miss
// record Red: closest
// record Green: closest
// record Blue: closest
// record White: closest
// data Launch: u32 7
// data Sky: u32 8
// data Red: f32 1 @16 2 3 4 5 6 7
// data Green: f32 11 @16 12 13 14 15 16 17
// data Blue: f32 21 @16 22 23 24 25 26 27
// data White: f32 31 @16 32 33 34 35 36 37
// instance:
// triangles: opaque (0 0 2) (0 4 2) (4 0 2)
// triangles: opaque (10 0 2) (10 4 2) (14 0 2)
// instance: offset=2
// triangles: opaque (20 0 2) (20 4 2) (24 0 2)
#include "rays.hlsli"
struct Material { float first; float4 vector; float list[2]; };
[[vk::shader_record_ext]] ConstantBuffer<Material> Surface;
[[vk::shader_record_ext]] cbuffer Plain { uint Number; };
struct Payload { uint index; float4 values; };
RWStructuredBuffer<float4> Out;

float4 trace(float x, uint offset, uint stride)
{
    Payload payload = {1, 0, 0, 0, Number};
    TraceRay(Scene, 0, 0xFF, offset, stride, 0, ray_at(x, 1), payload);
    return payload.values;
}

[shader("raygeneration")] void generate()
{
    Out[0] = trace(1, 0, 1);  // expect: 1 4 7 7
    Out[1] = trace(1, 1, 2);  // expect: 11 14 17 7
    Out[2] = trace(11, 0, 2); // expect: 21 24 27 7
    Out[3] = trace(21, 1, 0); // expect: 31 34 37 7
    Out[4] = trace(31, 0, 0); // expect: 8 0 0 7
}

[shader("miss")] void miss(inout Payload payload) { payload.values.x = Number; }

[shader("closesthit")] void closest(inout Payload payload, Barycentrics at)
{
    payload.values.xyz = float3(Surface.first, Surface.vector.z, Surface.list[payload.index]);
}

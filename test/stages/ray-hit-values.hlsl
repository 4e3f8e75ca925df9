// Any-hit and closest-hit shaders learn all about the ray, the instance and the triangle.
// args: -T lib_6_5 -fspv-target-env=vulkan1.2 -DSTAGE=closesthit
// args: -T lib_6_5 -fspv-target-env=vulkan1.2 -DSTAGE=anyhit
// The ray passes the first instance by. It meets the last primitive of the second at (1, 2, 4) in
// its object space, which is (6, 24, 32) in the world.
// instance:
// triangles: (0 0 1) (0 4 1) (4 0 1)
// instance: id=77 (0 -2 0 10) (4 0 0 20) (0 0 0.5 30)
// triangles: (9 9 1) (9 10 1) (10 9 1)
// triangles: (9 9 1) (9 10 1) (10 9 1)
// triangles: (9 9 1) (9 10 1) (10 9 1) (9 9 1) (9 10 1) (10 9 1) (9 9 1) (9 10 1) (10 9 1) (0 0 4) (0 4 4) (4 0 4)
#include "quote.hlsli"
#include "rays.hlsli"
RWStructuredBuffer<float3> Out;
RWStructuredBuffer<float3x4> Wide;
RWStructuredBuffer<float4x3> Tall;
struct Payload { uint unused; };

[shader("raygeneration")] void generate()
{
    RayDesc ray = {4, 20, 28, 0.25, 0.5, 1, 1, 50};
    Payload payload = {0};
    TraceRay(Scene, RAY_FLAG_CULL_BACK_FACING_TRIANGLES, 0xFF, 0, 0, 0, ray, payload);
}

[shader("miss")] void miss(inout Payload payload) {}

[shader(QUOTE(STAGE))] void hit(inout Payload payload, Barycentrics at)
{
    Out[0] = WorldRayOrigin(); // expect: 4 20 28
    Out[1] = WorldRayDirection(); // expect: 0.5 1 1
    Out[2] = ObjectRayOrigin(); // expect: ~ 0 3 -4
    Out[3] = ObjectRayDirection(); // expect: ~ 0.25 -0.25 2
    Out[4] = float3(RayTMin(), RayTCurrent(), RayFlags()); // expect: ~ 0.25 4 16
    Out[5] = uint3(InstanceIndex(), GeometryIndex(), PrimitiveIndex()); // expect: 1 2 3
    Out[6] = float3(at.barycentrics, InstanceID()); // expect: ~ 0.5 0.25 77
    Out[7] = mul(ObjectToWorld3x4(), float4(1, 2, 4, 1)); // expect: 6 24 32
    Out[8] = mul(float4(6, 24, 32, 1), WorldToObject4x3()); // expect: ~ 1 2 4
    Out[9] = uint3(HitKind(), DispatchRaysIndex().x, DispatchRaysDimensions().x); // expect: 254 0 1
    Wide[0] = ObjectToWorld(); // expect: (0 -2 0 10) (4 0 0 20) (0 0 0.5 30)
    Wide[1] = ObjectToWorld3x4(); // expect: (0 -2 0 10) (4 0 0 20) (0 0 0.5 30)
    Wide[2] = WorldToObject(); // expect: ~ (0 0.25 0 -5) (-0.5 0 0 5) (0 0 2 -60)
    Wide[3] = WorldToObject3x4(); // expect: ~ (0 0.25 0 -5) (-0.5 0 0 5) (0 0 2 -60)
    Tall[0] = ObjectToWorld4x3(); // expect: (0 4 0) (-2 0 0) (0 0 0.5) (10 20 30)
    Tall[1] = WorldToObject4x3(); // expect: ~ (0 -0.5 0) (0.25 0 0) (0 0 2) (-5 5 -60)
}

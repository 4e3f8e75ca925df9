// An intersection shader learns all about the ray, the instance and the box.
// args: -T lib_6_5 -fspv-target-env=vulkan1.2
// The ray passes the first instance by. It meets the last primitive of the second at (1, 2, 4) in
// its object space, which is (6, 24, 32) in the world.
// instance:
// triangles: (0 0 1) (0 4 1) (4 0 1)
// instance: id=77 (0 -2 0 10) (4 0 0 20) (0 0 0.5 30)
// boxes: (9 9 1) (10 10 2)
// boxes: (9 9 1) (10 10 2)
// boxes: (9 9 1) (10 10 2) (9 9 1) (10 10 2) (9 9 1) (10 10 2) (0 1 3) (2 3 5)
#include "rays.hlsli"
RWStructuredBuffer<float3> Out;
struct Payload { uint unused; };

[shader("raygeneration")] void generate()
{
    RayDesc ray = {4, 20, 28, 0.25, 0.5, 1, 1, 50};
    Payload payload = {0};
    TraceRay(Scene, RAY_FLAG_SKIP_TRIANGLES, 0xFF, 0, 0, 0, ray, payload);
}

[shader("miss")] void miss(inout Payload payload) {}

[shader("intersection")] void intersect()
{
    Out[0] = WorldRayOrigin() + 4 * WorldRayDirection();                  // expect: 6 24 32
    Out[1] = ObjectRayOrigin() + 4 * ObjectRayDirection();                // expect: ~ 1 2 4
    Out[2] = float3(RayTMin(), RayTCurrent(), RayFlags());                // expect: 0.25 50 256
    Out[3] = uint3(InstanceIndex(), GeometryIndex(), PrimitiveIndex());   // expect: 1 2 3
    Out[4] = mul(float4(1, 2, 4, InstanceID() - 76), ObjectToWorld4x3()); // expect: 6 24 32
    Out[5] = mul(WorldToObject3x4(), float4(6, 24, 32, 1));               // expect: ~ 1 2 4
}

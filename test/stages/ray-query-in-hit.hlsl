// A closest-hit shader starts a query from its hit. The query's ray and the shader's do not mix.
// args: -T lib_6_5 -fspv-target-env=vulkan1.2
// triangles: opaque (0 0 2) (0 4 2) (4 0 2) (0 0 7) (0 4 7) (4 0 7)
#include "rays.hlsli"
struct Payload { float4 values; };
RWStructuredBuffer<float4> Out;

[shader("raygeneration")] void generate()
{
    Payload payload = (Payload)0;
    TraceRay(Scene, 0, 0xFF, 0, 0, 0, ray_at(1, 1), payload);
    Out[0] = payload.values; // expect: ~ 2 0 5 1
}

[shader("closesthit")] void closest(inout Payload payload, Barycentrics at)
{
    RayDesc ray = {WorldRayOrigin() + RayTCurrent() * WorldRayDirection(), 0.5, 0, 0, 1, 100};
    RayQuery<RAY_FLAG_ACCEPT_FIRST_HIT_AND_END_SEARCH> query;
    query.TraceRayInline(Scene, 0, 0xFF, ray);
    query.Proceed();
    payload.values = float4(RayTCurrent(), PrimitiveIndex(), query.CommittedRayT(), query.CommittedPrimitiveIndex());
}

[shader("miss")] void miss(inout Payload payload) {}

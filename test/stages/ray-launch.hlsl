// Each ray of a launch knows its place. A miss shader is chosen by number, and learns of its ray.
// args: -T lib_6_5 -fspv-target-env=vulkan1.2
// dispatch: 2 3 2
#include "rays.hlsli"
RWStructuredBuffer<uint> Places;
RWStructuredBuffer<float4> Out;
struct Payload { uint place; };

// expect Places: 1000 2001 1010 2011 1020 2021 1100 2101 1110 2111 1120 2121
[shader("raygeneration")] void generate()
{
    uint3 id = DispatchRaysIndex(), size = DispatchRaysDimensions();
    RayDesc ray = {1, 2, 3, 0.5, 4, 5, 6, 7};
    Payload payload = {id.x + 10 * id.y + 100 * id.z};
    TraceRay(Scene, RAY_FLAG_FORCE_OPAQUE, 0xFF, 0, 0, id.x, ray, payload);
    Places[id.x + size.x * (id.y + size.y * id.z)] = payload.place;
}

[shader("miss")] void first(inout Payload payload)
{
    payload.place += 1000;
    Out[0] = float4(WorldRayOrigin(), RayTMin());         // expect: 1 2 3 0.5
    Out[1] = float4(WorldRayDirection(), RayTCurrent());  // expect: 4 5 6 7
    Out[2] = uint4(DispatchRaysDimensions(), RayFlags()); // expect: 2 3 2 1
}

[shader("miss")] void second(inout Payload payload) { payload.place += 2000; }

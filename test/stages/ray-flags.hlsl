// Ray flags, the instance mask and the ray's range decide what is hit and which shaders run.
// args: -T lib_6_5 -fspv-target-env=vulkan1.2
// record: closest any_hit
// instance: mask=1
// triangles: opaque (0 0 2) (0 4 2) (4 0 2)
// instance: mask=2
// triangles: (0 0 3) (4 0 3) (0 4 3)
#include "rays.hlsli"
struct Payload { float distance; uint kind, any_hits; };
RWStructuredBuffer<Payload> Out;

Payload trace(uint flags, uint mask = 3, float from = 0, float to = 100)
{
    RayDesc ray = {1, 1, 0, from, 0, 0, 1, to};
    Payload payload = {0, 0, 0};
    TraceRay(Scene, flags, mask, 0, 0, 0, ray, payload);
    return payload;
}

[shader("raygeneration")] void generate()
{
    Out[0] = trace(RAY_FLAG_NONE, 1);                       // expect: ~ 2 254 0
    Out[1] = trace(RAY_FLAG_NONE, 2);                       // expect: ~ 3 255 1
    Out[2] = trace(RAY_FLAG_NONE, 3, 2.5);                  // expect: ~ 3 255 1
    Out[3] = trace(RAY_FLAG_NONE, 3, 0, 1.5);               // expect: ~ -1 0 0
    Out[4] = trace(RAY_FLAG_FORCE_OPAQUE, 2);               // expect: ~ 3 255 0
    Out[5] = trace(RAY_FLAG_FORCE_NON_OPAQUE, 1);           // expect: ~ 2 254 1
    Out[6] = trace(RAY_FLAG_SKIP_CLOSEST_HIT_SHADER, 2);    // expect: ~ 0 0 1
    Out[7] = trace(RAY_FLAG_CULL_BACK_FACING_TRIANGLES, 2); // expect: ~ -1 0 0
    Out[8] = trace(RAY_FLAG_CULL_FRONT_FACING_TRIANGLES);   // expect: ~ 3 255 1
    Out[9] = trace(RAY_FLAG_CULL_OPAQUE);                   // expect: ~ 3 255 1
    Out[10] = trace(RAY_FLAG_CULL_NON_OPAQUE, 2);           // expect: ~ -1 0 0
    Out[11] = trace(RAY_FLAG_SKIP_TRIANGLES);               // expect: ~ -1 0 0
}

[shader("miss")] void miss(inout Payload payload) { payload.distance = -1; }
[shader("anyhit")] void any_hit(inout Payload payload, Barycentrics at) { payload.any_hits++; }

[shader("closesthit")] void closest(inout Payload payload, Barycentrics at)
{
    payload.distance = RayTCurrent();
    payload.kind = HitKind();
}

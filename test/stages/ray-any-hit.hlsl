// IgnoreHit and AcceptHitAndEndSearch end the shader, in a helper too, and keep what it has written.
// args: -T lib_6_5 -fspv-target-env=vulkan1.2
// record: closest any_hit
// triangles: (0 0 2) (0 4 2) (4 0 2) (0 0 3) (0 4 3) (4 0 3) (0 0 4) (0 4 4) (4 0 4)
#include "rays.hlsli"
enum Action { IGNORE_ALL, IGNORE_NEAR, END_SEARCH, IGNORE_IN_HELPER, END_IN_HELPER };
struct Payload { Action action; uint calls, late_calls; float distance; };
RWStructuredBuffer<float3> Out;

float3 trace(Action action)
{
    Payload payload = {action, 0, 0, 0};
    TraceRay(Scene, 0, 0xFF, 0, 0, 0, ray_at(1, 1), payload);
    return float3(payload.calls, payload.late_calls, payload.distance);
}

// The triangles may be met in any order, so some values are not known.
[shader("raygeneration")] void generate()
{
    Out[0] = trace(IGNORE_ALL);       // expect: 3 0 -1
    Out[1] = trace(IGNORE_NEAR);      // expect: ~ 3 1 4
    Out[2] = trace(END_SEARCH);       // expect: 1 0 _
    Out[3] = trace(IGNORE_IN_HELPER); // expect: 33 0 -1
    Out[4] = trace(END_IN_HELPER);    // expect: 11 0 _
}

void decide(inout Payload payload)
{
    payload.calls += 10;
    if (payload.action == IGNORE_IN_HELPER)
        IgnoreHit();
    AcceptHitAndEndSearch();
}

[shader("anyhit")] void any_hit(inout Payload payload, Barycentrics at)
{
    payload.calls++;
    if (payload.action == IGNORE_ALL || (payload.action == IGNORE_NEAR && RayTCurrent() < 3.5))
        IgnoreHit();
    if (payload.action == END_SEARCH)
        AcceptHitAndEndSearch();
    if (payload.action >= IGNORE_IN_HELPER)
        decide(payload);
    payload.late_calls++;
}

[shader("closesthit")] void closest(inout Payload payload, Barycentrics at) { payload.distance = RayTCurrent(); }
[shader("miss")] void miss(inout Payload payload) { payload.distance = -1; }

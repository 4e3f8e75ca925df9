// ReportHit says whether the hit was accepted. An accepted hit shortens the ray, and hands over its attributes.
// Lavapipe does not update RayTCurrent within an intersection shader, so only its decoration is checked.
// args: -T lib_6_5 -fspv-target-env=vulkan1.2
// check: OpDecorate ... Volatile
// record: intersect any_hit closest
// boxes: (0 0 1) (4 4 9)
#include "rays.hlsli"
struct Attributes { float2 pair; int number; bool flag; };
struct Payload { uint kinds; };
RWStructuredBuffer<uint> Reports;
RWStructuredBuffer<float4> Out;

[shader("raygeneration")] void generate()
{
    Payload payload = {0};
    TraceRay(Scene, 0, 0xFF, 0, 0, 0, ray_at(1, 1), payload);
}

bool report(float distance, uint kind)
{
    Attributes attributes = {distance, 2 * distance, -(int)kind, kind == 4};
    return ReportHit(distance, kind, attributes);
}

[shader("intersection")] void intersect()
{
    Reports[0] = report(2 * RayTCurrent(), 1); // expect: false
    Reports[1] = report(3, 5);                 // expect: false
    Reports[2] = report(6, 2);                 // expect: true
    Reports[3] = report(7, 3);                 // expect: false
    Reports[4] = report(5, 4);                 // expect: true
}

[shader("anyhit")] void any_hit(inout Payload payload, Attributes attributes)
{
    payload.kinds = 10 * payload.kinds + HitKind();
    if (attributes.number == -5)
        IgnoreHit();
}

[shader("closesthit")] void closest(inout Payload payload, Attributes attributes)
{
    Out[0] = float4(attributes.pair, attributes.number, attributes.flag); // expect: 5 10 -4 1
    Out[1] = float4(RayTCurrent(), HitKind(), payload.kinds, 0);          // expect: 5 4 524 0
}

[shader("miss")] void miss(inout Payload payload) {}

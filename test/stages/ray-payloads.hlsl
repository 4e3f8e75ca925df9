// A payload carries values of many shapes both ways, and each of two keeps its own. Hits may trace more rays.
// args: -T lib_6_5 -fspv-target-env=vulkan1.2
// triangles: opaque (0 0 2) (0 4 2) (4 0 2)
#include "rays.hlsli"
struct Inner { bool flag; int list[3]; };
struct Payload { uint depth; float2x2 grid; Inner inner; };
struct Shadow { float light; };
RWStructuredBuffer<Payload> Out;
static uint Private = 3;

[shader("raygeneration")] void generate()
{
    Payload payloads[2] = {0, 1, 2, 3, 4, false, 5, 6, 7, 2, 10, 20, 30, 40, true, 50, 60, 70};
    Private = 9;
    for (uint i = 0; i < 2; i++)
        TraceRay(Scene, 0, 0xFF, 0, 0, 0, ray_at(1, 1), payloads[i]);
    payloads[1].depth += Private;
    Out[0] = payloads[0]; // expect: 3 (1 3 2 4) true (8 9 10)
    Out[1] = payloads[1]; // expect: 12 (10 30 20 40) false (50 60 73)
}

[shader("miss")] void miss(inout Shadow shadow) { shadow.light *= Private; }

// It runs once for each depth up to 2, and every run adds 3 to an item of the list.
[shader("closesthit")] void closest(inout Payload payload, Barycentrics at)
{
    uint depth = payload.depth++;
    Shadow shadow = {1};
    TraceRay(Scene, 0, 0xFF, 0, 0, 0, ray_at(9, 9), shadow);
    if (depth < 2)
        TraceRay(Scene, 0, 0xFF, 0, 0, 0, ray_at(1, 1), payload);
    payload.inner.list[depth] += shadow.light;
    payload.inner.flag = !payload.inner.flag;
    payload.grid = transpose(payload.grid);
}

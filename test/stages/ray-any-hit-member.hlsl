// A part of the payload that a helper takes as inout or as `this` keeps what is written before the hit ends.
// args: -T lib_6_5 -fspv-target-env=vulkan1.2
// triangles: (0 0 2) (0 4 2) (4 0 2)
#include "rays.hlsli"
struct Tally
{
    uint count;
    void add_and_ignore() { count += 100; IgnoreHit(); }
};
struct Payload { uint choice, count; Tally tally; };
RWStructuredBuffer<uint2> Out;

// expect: (11 2) (21 2) (1 102)
[shader("raygeneration")] void generate()
{
    for (uint choice = 0; choice < 3; choice++) {
        Payload payload = {choice, 1, 2};
        TraceRay(Scene, 0, 0xFF, 0, 0, 0, ray_at(1, 1), payload);
        Out[choice] = uint2(payload.count, payload.tally.count);
    }
}

void add_and_ignore(inout uint count) { count += 10; IgnoreHit(); }
void add_and_accept(inout uint count) { count += 20; AcceptHitAndEndSearch(); }

[shader("anyhit")] void any_hit(inout Payload payload, Barycentrics at)
{
    if (payload.choice == 0)
        add_and_ignore(payload.count);
    else if (payload.choice == 1)
        add_and_accept(payload.count);
    else
        payload.tally.add_and_ignore();
}

[shader("miss")] void miss(inout Payload payload) {}

// A query can be passed to helpers, aborted and started again, and two can be under way at once.
// args: -T cs_6_5 -fspv-target-env=vulkan1.2
// triangles: (0 0 2) (0 4 2) (4 0 2) (0 0 3) (0 4 3) (4 0 3) (0 0 4) (4 0 4) (0 4 4)
#include "rays.hlsli"
RWStructuredBuffer<float3> Out;
typedef RayQuery<RAY_FLAG_NONE> Query;

void start(inout Query query, uint mask = 0xFF) { query.TraceRayInline(Scene, 0, mask, ray_at(1, 1)); }

void commit_beyond(Query query, float distance)
{
    if (query.CandidateTriangleRayT() > distance)
        query.CommitNonOpaqueTriangleHit();
}

float3 outcome(Query query)
{
    return float3(query.CommittedRayT(), query.CommittedPrimitiveIndex(), query.CommittedTriangleFrontFace());
}

[numthreads(1, 1, 1)]
void main()
{
    Query outer, inner;
    uint candidates = 0, aborted = 0;
    start(outer);
    while (outer.Proceed()) {
        candidates++;
        start(inner);
        while (inner.Proceed())
            commit_beyond(inner, 2.5);
        commit_beyond(outer, 3.5);
    }
    Out[0] = outcome(outer); // expect: ~ 4 2 0
    Out[1] = outcome(inner); // expect: ~ 3 1 1

    for (start(outer); outer.Proceed(); outer.Abort())
        aborted++;
    start(inner, 0);
    Out[2] = uint3(candidates, aborted, inner.Proceed()); // expect: 3 1 0
}

// The shader says where a box is hit, and learns whether the box is opaque.
// args: -T cs_6_5 -fspv-target-env=vulkan1.2
// boxes: opaque (0 0 2) (4 4 4)
// boxes: (10 0 2) (14 4 4)
#include "rays.hlsli"
RWStructuredBuffer<float4> Out;

float4 trace(float x, uint flags, bool commits)
{
    RayQuery<RAY_FLAG_NONE> query;
    query.TraceRayInline(Scene, flags, 0xFF, ray_at(x, 1));
    float2 candidate = -1;
    while (query.Proceed()) {
        candidate = float2(query.CandidateType(), query.CandidateProceduralPrimitiveNonOpaque());
        if (commits)
            query.CommitProceduralPrimitiveHit(2.5 + query.CandidateGeometryIndex());
    }
    uint status = query.CommittedStatus();
    return float4(candidate, status, status == COMMITTED_NOTHING ? -1 : query.CommittedRayT());
}

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = trace(1, RAY_FLAG_NONE, true);                       // expect: 1 0 2 2.5
    Out[1] = trace(11, RAY_FLAG_NONE, true);                      // expect: 1 1 2 3.5
    Out[2] = trace(11, RAY_FLAG_NONE, false);                     // expect: 1 1 0 -1
    Out[3] = trace(1, RAY_FLAG_SKIP_PROCEDURAL_PRIMITIVES, true); // expect: -1 -1 0 -1
}

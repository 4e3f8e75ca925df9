// The flags of the type join those of the call, and "non-opaque" is the device's answer negated.
// args: -T cs_6_5 -fspv-target-env=vulkan1.2
// check: OpRayQueryInitializeKHR ... %uint_5 %uint_255
// check: OpRayQueryGetIntersectionCandidateAABBOpaqueKHR
// check-next: OpSelect %float ... %float_0 %float_1
RaytracingAccelerationStructure Scene;
RWStructuredBuffer<float4> Results;

[numthreads(1, 1, 1)]
void main()
{
    RayDesc ray = {0, 0, 0, 0, 0, 0, 1, 100};
    RayQuery<RAY_FLAG_FORCE_OPAQUE> query;
    query.TraceRayInline(Scene, RAY_FLAG_ACCEPT_FIRST_HIT_AND_END_SEARCH, 0xFF, ray);
    while (query.Proceed())
        query.CommitProceduralPrimitiveHit(query.CandidateProceduralPrimitiveNonOpaque());
    Results[0] = query.CommittedObjectToWorld3x4()[1] * query.CommittedRayT();
}

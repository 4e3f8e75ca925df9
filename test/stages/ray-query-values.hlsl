// A query tells all about its ray, and about a triangle both as a candidate and once it is committed.
// args: -T cs_6_5 -fspv-target-env=vulkan1.2
// The ray passes the first instance by. It meets the last primitive of the second at (1, 2, 4) in
// its object space, which is (6, 24, 32) in the world.
// instance:
// triangles: (0 0 1) (0 4 1) (4 0 1)
// instance: id=77 offset=5 (0 -2 0 10) (4 0 0 20) (0 0 0.5 30)
// triangles: (9 9 1) (9 10 1) (10 9 1)
// triangles: (9 9 1) (9 10 1) (10 9 1)
// triangles: (9 9 1) (9 10 1) (10 9 1) (9 9 1) (9 10 1) (10 9 1) (9 9 1) (9 10 1) (10 9 1) (0 0 4) (0 4 4) (4 0 4)
#include "rays.hlsli"
RWStructuredBuffer<float3> Out;
RWStructuredBuffer<float3x4> Wide;
RWStructuredBuffer<float4x3> Tall;

[numthreads(1, 1, 1)]
void main()
{
    RayDesc ray = {4, 20, 28, 0.25, 0.5, 1, 1, 50};
    RayQuery<RAY_FLAG_CULL_BACK_FACING_TRIANGLES> q;
    q.TraceRayInline(Scene, RAY_FLAG_FORCE_NON_OPAQUE, 0xFF, ray);
    Out[0] = q.WorldRayOrigin();                             // expect: 4 20 28
    Out[1] = q.WorldRayDirection();                          // expect: 0.5 1 1
    Out[2] = float3(q.RayTMin(), q.RayFlags(), q.Proceed()); // expect: 0.25 18 1

    Out[3] = float3(q.CandidateType(), q.CandidateTriangleRayT(), q.CommittedStatus()); // expect: ~ 0 4 0
    Out[4] = uint3(q.CandidateInstanceIndex(), q.CandidateGeometryIndex(), q.CandidatePrimitiveIndex()); // expect: 1 2 3
    Out[5] = uint3(q.CandidateInstanceID(), q.CandidateInstanceContributionToHitGroupIndex(), 0); // expect: 77 5 0
    Out[6] = float3(q.CandidateTriangleBarycentrics(), q.CandidateTriangleFrontFace()); // expect: ~ 0.5 0.25 1
    Out[7] = q.CandidateObjectRayOrigin(); // expect: ~ 0 3 -4
    Out[8] = q.CandidateObjectRayDirection(); // expect: ~ 0.25 -0.25 2
    Wide[0] = q.CandidateObjectToWorld3x4(); // expect: (0 -2 0 10) (4 0 0 20) (0 0 0.5 30)
    Wide[1] = q.CandidateWorldToObject3x4(); // expect: ~ (0 0.25 0 -5) (-0.5 0 0 5) (0 0 2 -60)
    Tall[0] = q.CandidateObjectToWorld4x3(); // expect: (0 4 0) (-2 0 0) (0 0 0.5) (10 20 30)
    Tall[1] = q.CandidateWorldToObject4x3(); // expect: ~ (0 -0.5 0) (0.25 0 0) (0 0 2) (-5 5 -60)

    q.CommitNonOpaqueTriangleHit();
    Out[9] = float3(q.Proceed(), q.CommittedRayT(), q.CommittedStatus()); // expect: ~ 0 4 1
    Out[10] = uint3(q.CommittedInstanceIndex(), q.CommittedGeometryIndex(), q.CommittedPrimitiveIndex()); // expect: 1 2 3
    Out[11] = uint3(q.CommittedInstanceID(), q.CommittedInstanceContributionToHitGroupIndex(), 0); // expect: 77 5 0
    Out[12] = float3(q.CommittedTriangleBarycentrics(), q.CommittedTriangleFrontFace()); // expect: ~ 0.5 0.25 1
    Out[13] = q.CommittedObjectRayOrigin(); // expect: ~ 0 3 -4
    Out[14] = q.CommittedObjectRayDirection(); // expect: ~ 0.25 -0.25 2
    Wide[2] = q.CommittedObjectToWorld3x4(); // expect: (0 -2 0 10) (4 0 0 20) (0 0 0.5 30)
    Wide[3] = q.CommittedWorldToObject3x4(); // expect: ~ (0 0.25 0 -5) (-0.5 0 0 5) (0 0 2 -60)
    Tall[2] = q.CommittedObjectToWorld4x3(); // expect: (0 4 0) (-2 0 0) (0 0 0.5) (10 20 30)
    Tall[3] = q.CommittedWorldToObject4x3(); // expect: ~ (0 -0.5 0) (0.25 0 0) (0 0 2) (-5 5 -60)
}

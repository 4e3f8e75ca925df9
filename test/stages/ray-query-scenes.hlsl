// A pixel shader queries one of several acceleration structures, held in an array or a local.
// args: -T ps_6_5 -fspv-target-env=vulkan1.2
// instance Single:
// triangles: opaque (0 0 2) (0 4 2) (4 0 2)
// instance Several[0]:
// triangles: opaque (0 0 3) (0 4 3) (4 0 3)
// instance Several[1]:
// triangles: opaque (0 0 4) (0 4 4) (4 0 4)
RaytracingAccelerationStructure Single, Several[2];
StructuredBuffer<uint> In; // data: 1 0

float distance_in(RaytracingAccelerationStructure scene)
{
    RayDesc ray = {1, 1, 0, 0, 0, 0, 1, 100};
    RayQuery<RAY_FLAG_FORCE_OPAQUE> query;
    query.TraceRayInline(scene, 0, 0xFF, ray);
    query.Proceed();
    return query.CommittedRayT();
}

float3 main() : SV_Target
{
    RaytracingAccelerationStructure chosen = Single;
    if (In[0])
        chosen = Several[In[1]];
    return float3(distance_in(Single), distance_in(Several[In[0]]), distance_in(chosen)); // expect: ~ 2 4 3
}

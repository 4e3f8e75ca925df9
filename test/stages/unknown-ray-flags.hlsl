// Ray flags that mean nothing are refused.
// args(given): -T cs_6_5 -fspv-target-env=vulkan1.2 -DFIXED=0 -DGIVEN=0x1000
// args(fixed): -T cs_6_5 -fspv-target-env=vulkan1.2 -DFIXED=0x800 -DGIVEN=Flags
RaytracingAccelerationStructure Scene;
uint Flags;

[numthreads(1, 1, 1)]
void main()
{
    RayQuery<FIXED> query;
    query.TraceRayInline(Scene, GIVEN, 0xFF, (RayDesc)0); // error: ray flags above
}

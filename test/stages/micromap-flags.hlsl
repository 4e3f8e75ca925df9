// The flag for opacity micromaps brings its capability, and a query must allow it.
// args(set): -T cs_6_9 -fspv-target-env=vulkan1.2 -DGIVEN=RAY_FLAG_FORCE_OMM_2_STATE -DFIXED=0
// args(read): -T cs_6_9 -fspv-target-env=vulkan1.2 -DGIVEN=Flags -DFIXED=0
// args(barred): -T cs_6_9 -fspv-target-env=vulkan1.2 -DGIVEN=0 -DFIXED=RAY_FLAG_FORCE_OMM_2_STATE
// check(set): OpCapability RayTracingOpacityMicromapEXT
// check(set): OpExtension "SPV_EXT_opacity_micromap"
// check-not(read): RayTracingOpacityMicromapEXT
RaytracingAccelerationStructure Scene;
uint Flags;

[numthreads(1, 1, 1)]
void main()
{
    RayQuery<RAY_FLAG_NONE, RAYQUERY_FLAG_ALLOW_OPACITY_MICROMAPS> query;
    query.TraceRayInline(Scene, Flags ? GIVEN : RAY_FLAG_FORCE_OPAQUE, 0xFF, (RayDesc)0);
    RayQuery<FIXED> other; // error(barred): needs RAYQUERY_FLAG_ALLOW_OPACITY_MICROMAPS
}

// Ray queries and skipping primitives are asked of the device only where the code may use them.
// args(plain): -T lib_6_5 -fspv-target-env=vulkan1.2 -DFLAGS=Flags|RAY_FLAG_FORCE_OPAQUE
// args(masked): -T lib_6_5 -fspv-target-env=vulkan1.2 -DFLAGS=Flags&~RAY_FLAG_SKIP_TRIANGLES
// args(joined): -T lib_6_5 -fspv-target-env=vulkan1.2 -DFLAGS=Flags|RAY_FLAG_SKIP_TRIANGLES
// args(chosen): -T lib_6_5 -fspv-target-env=vulkan1.2 -DFLAGS=Flags?0:RAY_FLAG_SKIP_PROCEDURAL_PRIMITIVES
RaytracingAccelerationStructure Scene;
RWStructuredBuffer<float> Out;
uint Flags;
struct Data { float value; };

[shader("compute")] [numthreads(1, 1, 1)] void clear() { Out[0] = 0; }

[shader("raygeneration")]
void trace()
{
    Data data = {0};
    TraceRay(Scene, FLAGS, 255, 0, 0, 0, (RayDesc)0, data);
}
// check-not: RayQueryKHR
// check-not: SPV_KHR_ray_query
// check-not(plain): RayTraversalPrimitiveCullingKHR
// check-not(masked): RayTraversalPrimitiveCullingKHR
// check(joined): OpCapability RayTraversalPrimitiveCullingKHR
// check(chosen): OpCapability RayTraversalPrimitiveCullingKHR

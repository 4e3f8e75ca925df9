// A library holds an entry point for each stage.
// args: -T lib_6_5 -fspv-target-env=vulkan1.2
// check-count: 6 OpEntryPoint
// check: OpTraceRayKHR
// check: OpIgnoreIntersectionKHR
// check: OpTranspose
struct Payload { float3 color; bool hit; };
struct Sphere { float3 normal; };
RaytracingAccelerationStructure Scene;
RWStructuredBuffer<float3> Colors;

[shader("raygeneration")] void generate()
{
    RayDesc ray = {0, 0, 0, 0, 0, 0, 1, 100};
    Payload payload = (Payload)0;
    TraceRay(Scene, RAY_FLAG_SKIP_TRIANGLES, 0xFF, 0, 1, 0, ray, payload);
    CallShader(0, payload);
    Colors[DispatchRaysIndex().x] = payload.color;
}
[shader("intersection")] void intersect()
{
    Sphere sphere = {ObjectRayDirection()};
    ReportHit(RayTCurrent(), 0, sphere);
}
[shader("anyhit")] void any_hit(inout Payload payload, Sphere sphere)
{
    payload.hit = true;
    if (sphere.normal.z < 0)
        IgnoreHit();
    AcceptHitAndEndSearch();
}
[shader("closesthit")] void closest(inout Payload payload, Sphere sphere)
{
    payload.color = mul(ObjectToWorld3x4(), float4(sphere.normal, InstanceID()));
}
[shader("miss")] void miss(inout Payload payload) { payload.color = WorldRayDirection(); }
[shader("callable")] void shade(inout Payload payload) { payload.color *= 2; }

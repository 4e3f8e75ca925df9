// Maximal reconvergence is left off the entry points that call other shaders.
// args: -T lib_6_3 -fspv-target-env=vulkan1.2 -fspv-enable-maximal-reconvergence
RaytracingAccelerationStructure Scene;
struct Data { float value; };

[noinline] void call_other() { Data data = {0}; CallShader(0, data); }

[shader("raygeneration")] void traces() { Data data = {0}; TraceRay(Scene, 0, 255, 0, 0, 0, (RayDesc)0, data); }
[shader("callable")] void calls(inout Data data) { call_other(); }
[shader("intersection")] void reports() { Data data = {0}; ReportHit(1, 0, data); }
[shader("miss")] void misses(inout Data data) { data.value = 1; }
// check-count: 1 MaximallyReconvergesKHR
// check: OpExecutionMode %misses MaximallyReconvergesKHR

// Each ray-tracing stage prescribes its parameters, and subobjects are checked.
// args: -T lib_6_6 -fspv-target-env=vulkan1.2
struct Payload { float4 colour; };
RaytracingShaderConfig config = {16, 8};
TriangleHitGroup group = {"hit"}; // error: needs an initializer list of 2 values

[shader("raygeneration")] void a(int n) {}            // error: take no parameters
[shader("miss")] void b(Payload p) {}                 // error: must be 'inout'
[shader("callable")] void c(inout float4 p) {}        // error: must be a struct of numbers
[shader("anyhit")] void d(inout Payload p, out Payload q) {} // error: must be 'in' // warning: is not set
[shader("node")] [NodeLaunch("thread")] void e() {}   // error: not supported

// A file may have several blocks of push constants, as long as each entry point uses one.
// args(library): -T lib_6_6 -fspv-target-env=vulkan1.2
// args(one): -E scale
// args(both): -E both
struct Scale { float factor; };
struct Shift { float2 by; };
[[vk::push_constant]] Scale Scaling;
[[vk::push_constant]] ConstantBuffer<Shift> Shifting; // error(both): can use only one block
RWStructuredBuffer<float> Out;

[shader("compute")] [numthreads(1, 1, 1)] void scale() { Out[0] *= Scaling.factor; }
[shader("compute")] [numthreads(1, 1, 1)] void shift() { Out[0] += Shifting.by.y; }
[numthreads(1, 1, 1)] void both() { Out[0] = Scaling.factor + Shifting.by.x; }
// check-count(library): 2 OpVariable ... PushConstant
// check-count(one): 1 OpVariable ... PushConstant

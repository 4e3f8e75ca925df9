// An entry point initializes only the statics that it reaches, and those that have effects.
// args: -T lib_6_6 -fspv-target-env=vulkan1.2
// check-count: 1 OpDPdx
// check-count: 2 OpAtomicIAdd
RWStructuredBuffer<float> Out;
static float slope = ddx(Out[1]);
static uint ticket = Out.IncrementCounter();

[shader("compute")] [numthreads(4, 1, 1)] void in_quads() { Out[0] = slope; }
[shader("compute")] [numthreads(1, 1, 1)] void alone() { Out[0] = 1; }

// Numbers that need all 32 bits of a word reach the module whole.
// args: -fspv-debug=vulkan
// check: OpConstant %uint 2000000000
// check: OpDecorate ... ArrayStride 1600000000
struct Huge { float values[400000000]; };
RWStructuredBuffer<Huge> Out;

#line 2000000000
[numthreads(1, 1, 1)] void main(uint id : SV_GroupIndex) { Out[id].values[id] = 1; }

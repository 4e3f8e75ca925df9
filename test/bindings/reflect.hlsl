// -fspv-reflect records HLSL's types and ties a counter to its buffer.
// args: -fspv-reflect
globallycoherent RWStructuredBuffer<float4> Out;

[numthreads(1, 1, 1)]
void main() { Out[Out.IncrementCounter()] = 1; }
// check: %Out UserTypeGOOGLE "rwstructuredbuffer:<float4>"
// check: OpDecorateId %Out ... %counter_var_Out
// check: OpDecorate %Out Coherent

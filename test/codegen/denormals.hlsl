// -denorm sets the mode of 32-bit floats, and folding follows it.
// args(preserve): -denorm preserve
// args(ftz): -denorm ftz
// args(any): -denorm any -fspv-target-env=vulkan1.2
// check(preserve): OpExtension "SPV_KHR_float_controls"
// check(preserve): OpExecutionMode ... DenormPreserve 32
// check(preserve): OpStore ... %uint_2
// check-not(preserve): OpFMul
// check(ftz): OpExecutionMode ... DenormFlushToZero 32
// check(ftz): OpStore ... %uint_0
// check(ftz): OpFMul
// check-not(any): DenormPreserve
StructuredBuffer<float> In;
RWStructuredBuffer<uint> Out;

float twice(float x) { return x + x; }

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = asuint(twice(asfloat(1)));
    Out[1] = asuint(In[0] * 1);
}

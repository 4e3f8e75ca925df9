// A long vector is a SPIR-V vector only where -fspv-extension= names the extension.
// args(arrays): -T cs_6_9
// args(arrays): -T cs_6_9 -fspv-extension=SPV_EXT_long_vector
// args(vectors): -T cs_6_9 -fspv-target-env=vulkan1.1 -fspv-extension=SPV_EXT_long_vector
// check-not(arrays): OpExtension
// check-count(arrays): 2 OpFAdd
// check(vectors): OpCapability LongVectorEXT
// check(vectors): OpExtension "SPV_EXT_long_vector"
// check(vectors): OpTypeVector %float 1024
// check-count(vectors): 1 OpFAdd
StructuredBuffer<vector<float, 1024> > In;
RWStructuredBuffer<float2> Out;

[numthreads(1, 1, 1)]
void main()
{
    vector<float, 1024> sum = In[0] + In[1];
    Out[0] = float2(sum[7], sum[1023]);
}

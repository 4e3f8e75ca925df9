// A clamp between a saturated value and 1 is a saturate, with the same results.
// check-not: NMin
StructuredBuffer<float4> In; // data: -1 0.5 7 nan  0.25 0.25 2 0.75
RWStructuredBuffer<float4> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = clamp(In[0], saturate(In[1]), 1); // expect: 0.25 0.5 1 0.75
}

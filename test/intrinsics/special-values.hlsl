// NaN, infinity and subnormal numbers.
// args(device): -DBITS=In[0]
// args(folded): -DBITS=uint4(0x7fc00000,0xff800000,0,0x40000000)
StructuredBuffer<uint4> In; // data: 0x7fc00000 0xff800000 0 0x40000000
RWStructuredBuffer<float4> Out;

[numthreads(1, 1, 1)]
void main()
{
    float4 x = asfloat(BITS);
    Out[0] = isnan(x);                           // expect: 1 0 0 0
    Out[1] = isinf(x);                           // expect: 0 1 0 0
    Out[2] = isfinite(x);                        // expect: 0 0 1 1
    Out[3] = isnormal(asfloat(BITS | 1));        // expect: 0 0 0 1
    Out[4] = saturate(x);                        // expect: 0 0 0 1
    Out[5] = max(x, 1);                          // expect: 1 1 1 2
    Out[6] = min(1, x);                          // expect: 1 -inf 0 1
}

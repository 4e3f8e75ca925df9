// A condition may be a scalar, vector or matrix, and scalar operands splat.
// args(old): -fspv-target-env=vulkan1.0
// args(new): -fspv-target-env=vulkan1.3
// check: OpSelect
StructuredBuffer<float4> In; // data: (1 2 3 4) (10 20 30 40)
RWStructuredBuffer<float4> Out;

[numthreads(1, 1, 1)]
void main()
{
    float4 a = In[0], b = In[1];
    Out[0] = select(a > 2, a, b);          // expect: 10 20 3 4
    Out[1] = select(a.x > 2, a, b);        // expect: 10 20 30 40
    Out[2] = select(a > 2, a.x, b.y);      // expect: 20 20 1 1
    Out[3] = select(a.x < 2, a.y, b);      // expect: 2 2 2 2
    Out[4] = select(a - 2, a, b);          // expect: 1 20 3 4
    Out[5] = select(a.x < 2, a.w, b.w);    // expect: 4 4 4 4

    float2x2 m = float2x2(a), n = float2x2(b);
    Out[6] = float4(select(m > 1, m, n));  // expect: 10 2 3 4
    Out[7] = float4(select(a.x, m, n));    // expect: 1 2 3 4
    Out[8] = float4(select(m == 3, 0, n)); // expect: 10 20 0 40
}

// clamp gives the upper bound if that is below the lower one, which a device's own need not.
StructuredBuffer<int2> In; // data: 5 -1
RWStructuredBuffer<float4> Out;

[numthreads(1, 1, 1)]
void main()
{
    int x = In[0].x, last = In[0].y;
    Out[0].x = clamp(x, 0, last);                    // expect: -1
    Out[0].y = clamp((uint)x, 9u, 7u);               // expect: 7
    Out[0].zw = clamp((float2)x, float2(0, 3), 2.0); // expect: 2 2
    Out[1] = clamp(x, float4(0, 1, 6, 7), 7);        // expect: 5 5 6 7
}
// check-count: 1 NClamp
// check-not: SClamp
// check-not: UClamp

// Nested swizzles fold to one shuffle.
// check-count: 1 OpVectorShuffle
StructuredBuffer<int4> In; // data: 1 2 3 4
RWStructuredBuffer<int3> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = In[0].wzyx.yzw.bbr; // expect: 1 1 3
}

// An index into a swizzle of memory picks one component to write.
StructuredBuffer<uint> In;        // data: 1
RWStructuredBuffer<int4> Vectors; // data: 1 2 3 4
RWStructuredBuffer<float2x2> Matrices; // data: 1 2 3 4

[numthreads(1, 1, 1)]
void main()
{
    Vectors[0].wzy[In[0]] = 9;                    // expect: 1 2 9 4
    Matrices[0]._m11_m10[In[0]] = 9;              // expect: 1 2 9 4
}

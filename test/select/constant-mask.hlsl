// A constant vector condition is one shuffle.
// check-count: 1 OpVectorShuffle
// check-not: OpSelect
StructuredBuffer<int4> In; // data: (1 2 3 4) (5 6 7 8)
RWStructuredBuffer<int4> Out;

static const bool4 Mask = bool4(true, false, false, true);

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = select(Mask, In[0], In[1]); // expect: 1 6 7 4
}

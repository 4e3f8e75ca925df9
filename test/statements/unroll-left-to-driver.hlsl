// A long [unroll] loop keeps its hint where unrolling would make nothing constant.
// args(memory): -E memory
// check(memory): OpLoopMerge ... Unroll
// expect(memory) Out: 0..63
// args(value): -E value
// check-not(value): OpLoopMerge
// check-not(value): OpVariable ... Function
// expect(value) Out: 63
RWStructuredBuffer<int> Out;
StructuredBuffer<int> In; // data: 0..63

[numthreads(1, 1, 1)] void memory()
{
    [unroll] for (int i = 0; i < 64; i++)
        Out[i] = In[i];
}

[numthreads(1, 1, 1)] void value()
{
    int kept[2] = {0, 0};
    [unroll] for (int i = 0; i < 64; i++)
        kept[i & 1] = In[i];
    Out[0] = kept[1];
}

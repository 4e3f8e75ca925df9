// An [unroll] loop whose steps cannot be counted, or are too many, stays a loop.
StructuredBuffer<int> In; // data: 4
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    int sum = 0;
    [unroll] for (int i = 0; i < In[0]; i++)
        sum += i;
    Out[0] = sum; // expect: 6
    [unroll] for (int k = 0; k < 1000000000; k++) {
        if (k == In[0])
            break;
        sum += k;
    }
    Out[1] = sum; // expect: 12
    [unroll] for (int m = 0; m < 8; m++)
        m += In[0], sum++;
    Out[2] = sum; // expect: 14
}
// check-count: 2 OpLoopMerge ... Unroll

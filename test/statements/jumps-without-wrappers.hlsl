// Leaving an inlined function or an unrolled loop needs no switch, which drivers make a loop of.
// check-not: OpSwitch
// check-count: 4 OpLoopMerge
StructuredBuffer<int> In; // data: 0 1 2 3
RWStructuredBuffer<int> Out;

int classify(int n)
{
    if (n > 0) {
        if (In[n] == 1)
            return 10;
        n *= 2;
    } else {
        return 20;
    }
    for (int i = 0; i < n; i++)
        if (i == 4)
            return 30;
    return 40;
}

[numthreads(1, 1, 1)]
void main()
{
    [unroll] for (int k = 0; k < 4; k++)
        Out[k] = classify(In[k]); // expect Out: 20 10 40 30 101
    int sum = 0;
    [unroll] for (int i = 0; i < 4; i++) {
        if (In[i] == 1)
            continue;
        if (In[i] == 3)
            break;
        sum = 100 * sum + 1;
    }
    Out[4] = sum;
}

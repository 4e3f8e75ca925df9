// Unrolled loops keep break and continue, and their arrays need no memory.
StructuredBuffer<int> In; // data: 1 3
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    int squares[5];
    [unroll] for (int i = 0; i < 5; i++)
        squares[i] = i * i + In[0];
    int sum = 0;
    [unroll] for (int k = 0; k < 5; k++) {
        if (k == In[0])
            continue;
        if (k > In[1])
            break;
        sum += squares[k];
    }
    Out[0] = sum; // expect: 16

    int n = 0;
    [unroll] while (n < 3)
        sum += ++n;
    Out[1] = sum; // expect: 22
    do {
        if (In[0])
            break;
        sum = 0;
    } while (false);
    Out[2] = sum; // expect: 22
}
// check-not: OpLoopMerge
// check-not: OpVariable ... Function

// Each element of an array that is split into chunks has its own place, by a constant or computed
// index. Lavapipe takes this much shared memory, where it takes minutes over as long a local array.
groupshared int cells[70000];
StructuredBuffer<int> In; // data: 0 32767 32768 65535 65536 69999
RWStructuredBuffer<int3> Out;

[numthreads(1, 1, 1)]
void main()
{
    for (int i = 0; i < 6; i++)
        cells[In[i]] = i + 1;
    cells[65536] *= 10;
    Out[0] = int3(cells[0], cells[32767], cells[32768]);     // expect: 1 2 3
    Out[1] = int3(cells[In[3]], cells[In[4]], cells[69999]); // expect: 4 50 6
}

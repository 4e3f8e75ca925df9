// A switch on 64 bits tells its cases apart by the high word too.
StructuredBuffer<uint64_t> In; // data: 0x100000001
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    int found = 0;
    switch (In[0]) {
    case 1: found = 1; break;
    case 0x100000001ull: found = 2; break;
    }
    Out[0] = found; // expect: 2
}

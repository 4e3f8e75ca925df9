// Numbers without a suffix keep their values when a condition chooses among them at run time.
StructuredBuffer<bool> In; // data: 1
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    bool yes = In[0];
    Out[0] = firstbithigh(yes ? 0x80000000 : 1);   // expect: 31
    Out[1] = countbits(yes ? 0x300000000 : 1);     // expect: 2
    Out[2] = (yes ? 0x80000000 : 1) > -1;          // expect: 1
    Out[3] = (float)-(yes ? 0x80000000 : 1) < 0;   // expect: 1
    Out[4] = (yes ? 1 : 0x80000000) - 2 < 0;       // expect: 1
    Out[5] = (yes ? 0xFFFFFFFF : 2) >> 4;          // expect: 0x0FFFFFFF
    Out[6] = (uint)(((yes ? 1 : 2) - 5) / 2) == -2; // expect: 1
}

// A number without a suffix adapts to the other operand, and folds at 64 bits on its own.
// args: -enable-16bit-types
StructuredBuffer<int> In; // data: 1 0 -6
RWStructuredBuffer<double> Out;

[numthreads(1, 1, 1)]
void main()
{
    bool yes = In[0], no = In[1];
    int n = In[2];
    half h = In[0];
    Out[0] = h * 0.1;                      // expect: 0.0999755859375
    Out[1] = sizeof(h * 2.0f);             // expect: 4
    Out[2] = (1 << 40) >> 38;              // expect: 4
    Out[3] = 0.1 + 0.2;                    // expect: 0.30000000000000004
    Out[4] = n / 4 + n / 4.0;              // expect: -2.5
    Out[5] = n / 2u;                       // expect: 2147483645
    Out[6] = (int64_t)(yes ? 0x500000002 : 1); // expect: 21474836482
    Out[7] = (yes ? 7 : 1) / 2;            // expect: 3
    Out[8] = (yes ? 7 : 0.5) / 2;          // expect: 3.5
    Out[9] = (uint)((yes ? -8 : 8) / 2);   // expect: 4294967292
    Out[10] = (no ? 1 : 0xffffffff) >> 28; // expect: 15
    Out[11] = (yes ? 3 : 4) < (no ? 2 : 0x100000000); // expect: 1
    Out[12] = 1 << (In[0] + 32);           // expect: 2
    Out[13] = no ? 0.5 : 0.1;              // expect: 0.1
    Out[14] = (int)((yes ? 0.75 : 1.0) * 4); // expect: 3
    Out[15] = uint16_t(In[0]) - 2;         // expect: 65535
}

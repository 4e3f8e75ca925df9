// select takes bools, and integers and floats of every width, and brings mixed operands together.
// args: -enable-16bit-types
StructuredBuffer<int2> In; // data: (1 0) (-3 5)
RWStructuredBuffer<double2> Out;

[numthreads(1, 1, 1)]
void main()
{
    bool2 c = In[0];
    int2 v = In[1];
    Out[0] = select(c, v < 0, v < 0);                      // expect: 1 0
    Out[1] = select(c, int16_t2(v), int16_t(7));           // expect: -3 7
    Out[2] = select(c, uint16_t2(v), 7);                   // expect: 65533 7
    Out[3] = select(c, v, 7u);                             // expect: 4294967293 7
    Out[4] = select(c, int64_t2(v) << 32, v);              // expect: -12884901888 5
    Out[5] = select(c, uint64_t2(v.yy) << 32, 1);          // expect: 21474836480 1
    Out[6] = select(c, half2(v), 0.1);                     // expect: -3 0.0999755859375
    Out[7] = select(c, v, 0.5);                            // expect: -3 0.5
    Out[8] = select(c, double2(v), 0.1);                   // expect: -3 0.1
    Out[9] = select(c, 0x500000002, 1);                    // expect: 21474836482 1
}

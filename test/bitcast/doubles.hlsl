// asdouble joins two words, low first, and asuint splits them again.
// args(device): -DLOW=In[0] -DHIGH=In[1]
// args(folded): -DLOW=uint4(0,1,2,3) -DHIGH=uint4(0x3ff00000,0x40000000,0x40080000,0xc0100000)
StructuredBuffer<uint4> In; // data: 0 1 2 3  0x3ff00000 0x40000000 0x40080000 0xc0100000
RWStructuredBuffer<int4> Out;

[numthreads(1, 1, 1)]
void main()
{
    double4 joined = asdouble(LOW, HIGH);
    Out[0] = (int4)joined;                    // expect: 1 2 3 -4
    Out[1] = (int)asdouble(LOW.y, HIGH.y);    // expect: 2*4
    uint2x2 low, high;
    asuint(double2x2(joined), low, high);
    Out[2] = int4(low);                       // expect: 0 1 2 3
    Out[3] = int4(high);                      // expect: 0x3ff00000 0x40000000 0x40080000 0xc0100000
}

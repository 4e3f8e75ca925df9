// Literals at the ends of the range, and on the ties between two floats.
RWStructuredBuffer<uint> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = asuint(1.4e-45f);    // expect: 1
    Out[1] = asuint(1e-50f);      // expect: 0
    Out[2] = asuint(1e-400f);     // expect: 0
    Out[3] = asuint(0x0p0f);      // expect: 0
    Out[4] = asuint(1e39f);       // expect: 0x7f800000 // warning: too large for 'float'
    Out[5] = asuint(0x1p2000f);   // expect: 0x7f800000 // warning: too large for 'float'
    Out[6] = asuint(1e400f);      // expect: 0x7f800000 // warning: too large for 'float'
    Out[7] = asuint(16777217.0f); // expect: 0x4b800000
    Out[8] = asuint(16777219.0f); // expect: 0x4b800002
    Out[9] = asuint(0x1.00000100000000000001p0f); // expect: 0x3f800001
}

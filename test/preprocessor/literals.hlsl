// Numbers in every spelling, rounded once.
RWStructuredBuffer<uint> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = 017 + 0x1F + 0b11 + 10u;   // expect: 59
    Out[1] = 'A';                       // expect: 65
    Out[2] = uint(0x300000000ull >> 32); // expect: 3
    Out[3] = asuint(1.f + .5 + 25e-2f); // expect: 0x3fe00000
    Out[4] = asuint(1.#INF);            // expect: 0x7f800000
    Out[5] = asuint(0x1.8p1f);          // expect: 0x40400000
    Out[6] = 2.xxx.z + uint(3.5.xx.y + 0.5f.rr.g); // expect: 6
    // Just above halfway between two floats: rounding to double first would land on the tie.
    Out[7] = asuint(1.00000005960464477539062500001f); // expect: 0x3f800001
    Out[8] = asuint(3.402823466e+38f);  // expect: 0x7f7fffff
}

// Counting and reversing bits at every width.
// args(device): -enable-16bit-types -DX=In[0]
// args(folded): -enable-16bit-types -DX=int4(0,12,-1,-8)
StructuredBuffer<int4> In; // data: 0 12 -1 -8
RWStructuredBuffer<int4> Out;

[numthreads(1, 1, 1)]
void main()
{
    int16_t4 narrow = (int16_t4)X;
    int64_t4 wide = (int64_t4)X << 32;
    Out[0] = countbits(X);                     // expect: 0 2 32 29
    Out[1] = countbits(narrow);                // expect: 0 2 16 13
    Out[2] = countbits(wide + 1);              // expect: 1 3 33 30
    Out[3] = firstbitlow(X);                   // expect: -1 2 0 3
    Out[4] = firstbitlow(narrow);              // expect: -1 2 0 3
    Out[5] = firstbitlow(wide);                // expect: -1 34 32 35
    Out[6] = firstbithigh(X);                  // expect: -1 3 -1 2
    Out[7] = firstbithigh((uint4)X);           // expect: -1 3 31 31
    Out[8] = firstbithigh(narrow);             // expect: -1 3 -1 2
    Out[9] = firstbithigh((uint16_t4)narrow);  // expect: -1 3 15 15
    Out[10] = firstbithigh(wide);              // expect: -1 35 31 34
    Out[11] = firstbithigh((uint64_t4)wide);   // expect: -1 35 63 63
    Out[12] = reversebits(X);                  // expect: 0 0x30000000 -1 0x1fffffff
    Out[13] = reversebits(narrow);             // expect: 0 0x3000 -1 0x1fff
    Out[14] = (int4)reversebits(wide);         // expect: 0 0x30000000 -1 0x1fffffff
    Out[15] = AddUint64(uint4(X.z, 1, X.y, 1), uint4(2, 5, 2, 5)); // expect: 1 7 14 6
}

// An integer that is written too large for its type keeps its low bits, with a warning.
RWStructuredBuffer<uint> Out;

enum Wide { wide = 0x100000002 }; // warning: 4294967298 does not fit in 'int', and becomes 2

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = 0x100000001;  // expect: 1 // warning: does not fit in 'uint'
    Out[1] = 0x100000003u; // expect: 3 // warning: keeps only the low 32 bits
    Out[2] = wide;         // expect: 2
    Out[3] = ~0xFFFFFFF0;  // expect: 15
    Out[4] = (uint)0x100000004; // expect: 4
    switch (Out[0]) {
    case 0x100000001: Out[5] = 5; // expect: 5 // warning: does not fit in 'uint'
    }
}

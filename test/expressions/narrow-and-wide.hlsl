// Mixed integers are as wide as the wider and unsigned if either is; 16 bits do not widen.
// args: -enable-16bit-types
RWStructuredBuffer<int> Out;

enum Level { high = 3 };
int kind(int) { return 1; }
int kind(bool) { return 2; }

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = (-1ll + 0u) > 0;                          // expect: 1
    Out[1] = (int16_t)-1 + (uint16_t)0;                // expect: 65535
    Out[2] = sizeof(1.0h) * 10 + sizeof(1.0l);         // expect: 28
    Out[3] = (0xFFFFFFFFl > 0) * 10 + (-1l > 0);       // expect: 10
    Out[4] = (int)0x80000000 / -1 == (int)0x80000000;  // expect: 1
    Out[5] = kind(high);                               // expect: 1
}

// `unsigned` is a type alone, and a modifier beside one.
RWStructuredBuffer<uint> Out;
enum Wide : unsigned { TOP = 0x80000000 };

[numthreads(1, 1, 1)]
void main()
{
    unsigned a = -1;
    int unsigned b = -1;
    unsigned const int c = -1;
    unsigned const d = -1;
    Out[0] = a >> 31;            // expect: 1
    Out[1] = b >> 30;            // expect: 3
    Out[2] = c >> 29;            // expect: 7
    Out[3] = d >> 28;            // expect: 15
    Out[4] = unsigned(-1) >> 27; // expect: 31
    Out[5] = TOP >> 31;          // expect: 1
}

// Bit-fields share an integer while they have its type and fit in it.
enum Mode : uint { OFF, ON, AUTO };
static const uint WIDTH = 4;

struct Packed {
    uint a : WIDTH;
    Mode mode : 2;
    uint : 2;
    uint b : 24;
    uint c : 1;
    int d : 3;
};
StructuredBuffer<Packed> In; // data: u32 0x12345625 1 7
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    Packed p = In[0];
    Out[0] = p.a;            // expect: 5
    Out[1] = p.mode;         // expect: 2
    Out[2] = p.b;            // expect: 0x123456
    Out[3] = p.c;            // expect: 1
    Out[4] = p.d;            // expect: -1
    Out[5] = sizeof(Packed); // expect: 12
}

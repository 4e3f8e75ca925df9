// Bools are stored as integers in buffers, and any that is not zero reads as true through a swizzle.
struct Flags { bool4 bits; };
RWStructuredBuffer<Flags> Stored; // data: u32 7 0 0 2
                                  // expect Stored: u32 7 1 0 0
RWStructuredBuffer<int4> Out;

void flip(inout bool2 pair) { pair = !pair; }

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = Stored[0].bits.wzyx;      // expect Out: 1 0 0 1  0 0 1 1
    flip(Stored[0].bits.wy);
    Out[1] = Stored[0].bits.wwyx;
}

// Storage images are read, written in part and changed atomically.
RWTexture2D<float4> Color; // data: size=2x1 1 2 3 4 5 6 7 8
RWBuffer<uint> Counts;     // data: 3 4

[numthreads(1, 1, 1)]
void main()
{
    Color[uint2(0, 0)].yz += Color.Load(int2(1, 0)).xw;
    InterlockedAdd(Counts[1], Counts[0]);
}
// expect Color: 1 7 11 4 5 6 7 8
// expect Counts: 3 7

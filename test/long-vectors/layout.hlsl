// In a buffer a long vector is aligned as a vector of four is.
// args(std): -T cs_6_9
// args(scalar): -T cs_6_9 -fvk-use-scalar-layout
struct Item { uint before; vector<uint, 5> values; uint after; vector<bool, 5> flags; };
RWStructuredBuffer<Item> Out;
// expect(std): u32 1 @16 2..6 7 @48 1 0 1 1 1 @80 9
// expect(scalar): u32 1 2..6 7 1 0 1 1 1 9

[numthreads(1, 1, 1)]
void main()
{
    Item item = {1, 2, 3, 4, 5, 6, 7, 8, 0, 8, 8, 8};
    Out[0] = item;
    Out[1].before = Out[0].values[4] + Out[0].flags[0] + dot((vector<uint, 5>)Out[0].flags, 1) / 2;
}

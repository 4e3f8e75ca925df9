// p[i], p + n and p - n step by whole elements, with signed counts.
// check: OpPtrAccessChain
// check: OpDecorate ... ArrayStride 8
struct Item { uint key; uint value; };
StructuredBuffer<uint64_t> Addresses; // data: &Heap+16
StructuredBuffer<int> Steps;          // data: 1 -2
// data Heap: u32 0 10 1 11 2 12 3 13
RWStructuredBuffer<uint> Out;

[numthreads(1, 1, 1)]
void main()
{
    vk::BufferPointer<Item> p = vk::BufferPointer<Item>(Addresses[0]);
    Out[0] = p.Get().value;                         // expect: 12
    Out[1] = p[Steps[0]].value;                     // expect: 13
    Out[2] = p[Steps[1]].value;                     // expect: 10
    Out[3] = (p + Steps[1]).Get().value;            // expect: 10
    Out[4] = (p - Steps[0]).Get().value;            // expect: 11
    Out[5] = (p - (uint)Steps[0])[2].key;           // expect: 3
    Out[6] = p[(int64_t)Steps[1]].value;            // expect: 10
    Out[7] = (uint)((uint64_t)(p + 3) - Addresses[0]); // expect: 24
    p[-1].value += 100;
    p += Steps[1];
    Out[8] = p[1].value;                            // expect: 111
}

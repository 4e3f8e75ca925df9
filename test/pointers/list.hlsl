// A struct may point to its own type, and Get() may be written and used atomically.
struct Node;
typedef vk::BufferPointer<Node, 8> Link;
struct Node { Link next; uint value; };
struct Constants { Link first; };
[[vk::push_constant]] Constants constants; // data: &Heap
// data Heap: u64 &Heap+32 u32 1 0 u64 0 u32 4 0 u64 &Heap+16 u32 2 0
RWStructuredBuffer<uint> Out;

[numthreads(1, 1, 1)]
void main()
{
    InterlockedAdd(constants.first.Get().next.Get().value, 5);
    uint digits = 0;
    for (Link node = constants.first; (uint64_t)node != 0; node = node.Get().next)
        digits = digits * 10 + node.Get().value;
    Out[0] = digits; // expect: 174
}

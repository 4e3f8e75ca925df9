// A using-declaration can name what is built into `vk` or `dx`.
// args: -T cs_6_9
RWStructuredBuffer<uint> Out;
StructuredBuffer<uint64_t> Address; // data: &Heap
// data Heap: 5 6 7

using dx::MaybeReorderThread;
using vk::BufferPointer;
using vk::RawBufferLoad;
using vk::SubgroupScope;
using vk::SubgroupScope;

void unreached() { MaybeReorderThread(1, 1); }

namespace tools { using vk::RawBufferLoad; }
namespace own {
uint RawBufferLoad(uint64_t address) { return 40; }
uint hidden() { return RawBufferLoad(Address[0]); }
}

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = RawBufferLoad<uint>(Address[0]);            // expect: 5
    Out[1] = tools::RawBufferLoad<uint>(Address[0] + 4); // expect: 6
    Out[2] = own::hidden();                              // expect: 40
    Out[3] = SubgroupScope;                              // expect: 3
}

// A pointer steps by whole elements, either way, and converts to and from its address.
// args: -fspv-target-env=vulkan1.3
StructuredBuffer<uint64_t> Address; // data: &Heap
StructuredBuffer<int> In;           // data: 2 -1
RWStructuredBuffer<uint> Out;
// data Heap: u32 10 20 30 40

typedef vk::BufferPointer<uint, 4> Cursor;

[numthreads(1, 1, 1)]
void main()
{
    Cursor first = Cursor(Address[0]);
    Cursor third = first + In[0];
    Out[0] = third[In[1]];                      // expect: 20
    Out[1] = (third - uint(In[0])).Get();       // expect: 10
    third += 1;
    Out[2] = third.Get();                       // expect: 40
    Out[3] = (uint64_t)third - (uint64_t)first; // expect: 12
    Out[4] = (bool)first + 2 * !Cursor(0);      // expect: 3
}

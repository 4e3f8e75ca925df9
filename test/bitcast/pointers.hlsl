// A pointer converts to and from its address, and to other pointees.
// check: OpBitcast
struct Head { uint kind; };
struct Node : Head { float weight; };
StructuredBuffer<uint64_t> In; // data: &Heap
// data Heap: u32 7 f32 1.5 u32 9 f32 2.5
RWStructuredBuffer<uint> Out;

[numthreads(1, 1, 1)]
void main()
{
    vk::BufferPointer<Node, 8> node = vk::BufferPointer<Node, 8>(In[0] + 8);
    Out[0] = (uint)((uint64_t)node - In[0]);                          // expect: 8
    Out[1] = vk::static_pointer_cast<Head>(node).Get().kind;          // expect: 9
    Out[2] = vk::reinterpret_pointer_cast<uint2, 4>(node).Get().y;    // expect: 0x40200000
    vk::reinterpret_pointer_cast<uint2>(node).Get().y = 0x40800000;
    Out[3] = node.Get().weight;                                       // expect: 4
}

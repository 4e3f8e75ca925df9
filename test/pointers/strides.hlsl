// The stride is the pointee's in a structured buffer, so it follows the layout flags.
// args(default): -DVECTOR=16 -DITEM=32
// args(scalar): -DVECTOR=12 -DITEM=20 -fvk-use-scalar-layout
struct Item { uint3 key; uint value; uint weight; };
StructuredBuffer<uint64_t> In; // data: &Heap
// data Heap: u32 0*32
RWStructuredBuffer<uint> Out;

template <typename T> uint stride() { return (uint)((uint64_t)(vk::BufferPointer<T>(In[0]) + 1) - In[0]); }

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = stride<float>();              // expect: 4
    Out[1] = stride<double2>();            // expect: 16
    Out[2] = stride<float3>() == VECTOR;   // expect: 1
    Out[3] = stride<Item>() == ITEM;       // expect: 1
}

// vk::RawBufferLoad and RawBufferStore reach memory by its address.
// check: OpLoad ... Aligned 4
// check: OpLoad ... Aligned 8
struct Pair { uint a; bool b; };
StructuredBuffer<uint64_t> In; // data: &Heap
// data Heap: u32 5 2 f32 1.5 2.5
RWStructuredBuffer<float> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = vk::RawBufferLoad(In[0]);                     // expect: 5
    Out[1] = vk::RawBufferLoad<float2>(In[0] + 8, 8).y;    // expect: 2.5
    Out[2] = vk::RawBufferLoad<Pair>(In[0]).b;             // expect: 1
    vk::RawBufferStore(In[0], 8.0f);
    vk::RawBufferStore<bool>(In[0] + 4, 9);
    Out[3] = vk::RawBufferLoad<float>(In[0]);              // expect: 8
    Out[4] = vk::RawBufferLoad<uint>(In[0] + 4);           // expect: 1
}

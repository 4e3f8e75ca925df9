// Each scalar lies on a multiple of its own size.
// args: -enable-16bit-types
struct Item { uint16_t a; uint b; half2 c; uint64_t d; };
StructuredBuffer<Item> In; // data: u16 1 @4 u32 2 f16 3 4 @16 u64 5
RWStructuredBuffer<float> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = In[0].a;               // expect: 1
    Out[1] = In[0].b;               // expect: 2
    Out[2] = In[0].c.x + In[0].c.y; // expect: 7
    Out[3] = In[0].d;               // expect: 5
}

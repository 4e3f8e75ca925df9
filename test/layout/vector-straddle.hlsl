// A vector packs against its neighbour unless it would cross 16 bytes.
struct Item { float a; float2 b; float2 c; float3 d; float e; };
StructuredBuffer<Item> In; // data: f32 1 2 3 0 4 5 0 0 6 7 8 9 10
RWStructuredBuffer<float3> Out;

[numthreads(1, 1, 1)]
void main()
{
    Item item = In[0];
    Out[0] = float3(item.a, item.b); // expect: 1 2 3
    Out[1] = float3(item.c, item.e); // expect: 4 5 9
    Out[2] = item.d;                 // expect: 6 7 8
}

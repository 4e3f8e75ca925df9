// A base class comes first, bit-fields share a word, and an empty struct takes no room.
struct Empty {};
struct Base { uint id; };
struct Item : Base { uint low : 4; uint high : 12; Empty nothing; uint last; };
StructuredBuffer<Item> In; // data: u32 0 0 0 7 0x1235 9
RWStructuredBuffer<uint4> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = uint4(In[1].id, In[1].low, In[1].high, In[1].last); // expect: 7 5 0x123 9
}

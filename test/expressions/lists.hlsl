// Braces do not matter: a list is flattened, and each scalar converts to the one that it fills.
struct Entry { int key; float2 value; };
struct Packed { uint low : 4; uint : 4; int high : 4; };
struct Source { StructuredBuffer<float4> rows; uint row; };
StructuredBuffer<float4> In; // data: (1.5 2.5 3.5 4.5) (1 0 0 0)
RWStructuredBuffer<float4> Out;

static const Entry Table[] = {{1.9, 2, 3}, 4, {float2(5, 6)}, -7, 8.xx}; // warning: 1.9 becomes 1

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = float4(Table[0], sizeof(Table)); // expect: 1 2 3 36
    Out[1] = float4(Table[In[1].x], Table[2].key); // expect: 4 5 6 -7
    Entry mixed[] = {In[0], 0.25, {In[1].x ? 0.75 : 0}};
    Out[2] = float4(mixed[0].key, mixed[1]);  // expect: 1 4 0.25 0.75
    const Packed known = {0x1f, 0xf};
    Packed unknown = {In[1].x * 0x1f, In[1].x * 0xf};
    Out[3] = float4(known.low, known.high, unknown.low, unknown.high); // expect: 15 -1 15 -1
    Source source = {In, 1};
    Out[4] = source.rows[source.row];         // expect: 1 0 0 0
}

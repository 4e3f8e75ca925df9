// Integer and bool matrices lie as float ones do.
struct Item { int2x4 by_column; row_major int2x4 by_row; bool2x2 flags; };
StructuredBuffer<Item> In; // data: i32 1 2 3 4 5 6 7 8 11 12 13 14 15 16 17 18 0 5 0 0 0 0 0 0
RWStructuredBuffer<int4> Out;

[numthreads(1, 1, 1)]
void main(uint thread : SV_GroupIndex)
{
    Out[0] = In[0].by_column[1];                      // expect: 2 4 6 8
    Out[1] = In[0].by_row[1];                         // expect: 15 16 17 18
    Out[2] = In[0].by_column[thread];                 // expect: 1 3 5 7
    Out[3] = int4(In[0].flags[0], In[0].flags[1]);    // expect: 0 0 1 0
}

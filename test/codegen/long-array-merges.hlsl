// Long arrays from read-only buffers meet at the end of a branch.
struct Table { int cells[40]; };
StructuredBuffer<Table> Tables; // data: 0..39 100..139
StructuredBuffer<uint> In;      // data: 1 0 7
RWStructuredBuffer<int> Out;

Table table_for(bool is_second)
{
    if (is_second)
        return Tables[1];
    return Tables[0];
}

[numthreads(1, 1, 1)]
void main()
{
    int chosen[40] = In[0] ? Tables[1].cells : Tables[0].cells;
    Out[0] = chosen[In[2]];                                            // expect: 107
    Out[1] = table_for(In[1]).cells[In[2]];                            // expect: 7
    Out[2] = table_for(In[0]).cells[39];                               // expect: 139
    Out[3] = select(In[1] != 0, Tables[1], Tables[0]).cells[In[2] + 1]; // expect: 8
}

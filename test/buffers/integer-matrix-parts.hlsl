// Rows and cells of an integer matrix that a buffer holds by columns.
struct Holder { int2x3 cells; };
StructuredBuffer<uint> In;          // data: 1
RWStructuredBuffer<Holder> Holders; // data: i32 1 4 2 5 3 6 0*6
RWStructuredBuffer<int3> Rows;

[numthreads(1, 1, 1)]
void main()
{
    Rows[0] = Holders[0].cells[In[0]]; // expect: 4 5 6
    Holders[1].cells = Holders[0].cells;
    Holders[0].cells[In[0]] = int3(7, 8, 9);
    Holders[1].cells[0][In[0]] = -2;
    // expect Holders: i32 1 7 2 8 3 9 1 4 -2 5 3 6
}

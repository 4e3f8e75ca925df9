// Long arrays move between buffers and variables by a loop.
struct Table { int cells[40]; };
StructuredBuffer<Table> In; // data: 0..39
RWStructuredBuffer<Table> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = In[0]; // expect: 0..39
    Table copy = Out[0];
    copy.cells[In[0].cells[1]] = -1;
    Out[1] = copy; // expect: 0 -1 2..39
}

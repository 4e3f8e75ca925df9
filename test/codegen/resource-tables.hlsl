// Local arrays of resources and of matrices, written and read at run time.
StructuredBuffer<int> A;   // data: 10
StructuredBuffer<int> B;   // data: 20
StructuredBuffer<uint> In; // data: 1 0
RWStructuredBuffer<int> Out;

void point_at_b(inout StructuredBuffer<int> buffer) { buffer = B; }

[numthreads(1, 1, 1)]
void main()
{
    StructuredBuffer<int> table[2] = {A, A};
    table[In[0]] = B;
    Out[0] = table[In[0]][0]; // expect: 20
    Out[1] = table[In[1]][0]; // expect: 10
    point_at_b(table[0]);
    Out[2] = table[In[1]][0]; // expect: 20

    int2x2 m = {1, 2, 3, 4};
    m[In[0]] = int2(5, 6);
    m[In[1]][In[0]] = 7;
    Out[3] = m._11 * 1000 + m._12 * 100 + m._21 * 10 + m._22; // expect: 1756
}

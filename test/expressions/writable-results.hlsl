// An assignment, a prefix increment and a cast that shortens a vector can all be written to.
StructuredBuffer<int> In; // data: 1
RWStructuredBuffer<int4> Out;

void twice(inout int value) { value *= 2; }

[numthreads(1, 1, 1)]
void main()
{
    int4 v = In[0];
    ++(++v.x);
    (v.y = 5) += 2;
    twice(++v.z);
    Out[0] = v; // expect: 3 7 4 1
    (int2)v = 9;
    Out[1] = v; // expect: 9 9 4 1
}

// A scalar condition chooses between whole structs and arrays.
// args(old): -fspv-target-env=vulkan1.0
// args(new): -fspv-target-env=vulkan1.3
struct Pair { int2 head; int tail[2]; };
StructuredBuffer<int4> In; // data: (1 2 3 4) (5 6 7 8)
RWStructuredBuffer<int4> Out;

[numthreads(1, 1, 1)]
void main()
{
    Pair a = {In[0]}, b = {In[1]};
    Out[0] = (int4)select(In[0].x == 1, a, b); // expect: 1 2 3 4
    Out[1] = (int4)select(In[0].x == 2, a, b); // expect: 5 6 7 8
    Out[2] = (int4)(In[0].x == 2 ? a : b);     // expect: 5 6 7 8
    Out[3] = (In[0].x ? a.tail : b.tail)[1];   // expect: 4 4 4 4
}

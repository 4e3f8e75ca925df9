// Before HLSL 2021 the operators take vectors and evaluate everything.
// args: -HV 2018
StructuredBuffer<int2> In; // data: (1 0) (1 1)
RWStructuredBuffer<int2> Out;

[numthreads(1, 1, 1)]
void main()
{
    int2 a = In[0], b = In[1];
    Out[0] = a ? 5 : int2(6, 7); // expect: 5 7
    Out[1] = a && b;             // expect: 1 0
    Out[2] = !a || !b;           // expect: 0 1
    int calls = 0;
    int chosen = a.x ? ++calls : ++calls + 10;
    bool both = a.y && ++calls;
    Out[3] = int2(chosen + both, calls); // expect: 1 3
}

// hlsl::slice stands in for the swizzles that long vectors lack.
// args: -T cs_6_9
#include <vector_utils>
StructuredBuffer<vector<int, 9> > In; // data: 1..9
RWStructuredBuffer<vector<int, 5> > Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = hlsl::slice<3, 5>(In[0]);                  // expect: 4..8
    Out[1] = vector<int, 5>(hlsl::slice<4>(In[0]), 0);  // expect: 1..4 0
}

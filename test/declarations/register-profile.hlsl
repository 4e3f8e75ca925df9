// A register for this profile is preferred, and an offset adds to the number.
// check: OpDecorate %Out Binding 5
// check: OpDecorate %In Binding 3
RWStructuredBuffer<int> Out : register(u1) : register(ps, u2) : register(cs, u5);
StructuredBuffer<int> In : register(t1[2]);

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = In[0];
}

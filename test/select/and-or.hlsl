// `and` and `or` work on each component, and take numbers as conditions.
StructuredBuffer<float4> In; // data: (0 0.5 0 -1) (0 0 2 3)
RWStructuredBuffer<int4> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = and(In[0], In[1]);                          // expect: 0 0 0 1
    Out[1] = or(In[0], In[1]);                           // expect: 0 1 1 1
    Out[2] = and(In[0], true);                           // expect: 0 1 0 1
    Out[3] = int4(or(bool2x2(In[0]), float2x2(In[1])));  // expect: 0 1 1 1
    Out[4] = and(bool4(1, 1, 0, 0), bool4(1, 0, 1, 0));  // expect: 1 0 0 0
}

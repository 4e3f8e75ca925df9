// Operators that SPIR-V lacks for bools, and folds that need no instruction.
StructuredBuffer<uint> In; // data: 1 0 35
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    bool yes = In[0], no = In[1];
    bool sum = yes + yes;
    Out[0] = sum;                 // expect: 1
    Out[1] = no < yes;            // expect: 1
    Out[2] = - -(int)In[2];       // expect: 35
    Out[3] = In[2] < 0u;          // expect: 0
    Out[4] = 1u << (In[2] & 7);   // expect: 8
    Out[5] = abs(In[2]);          // expect: 35
    Out[6] = dot(bool2(yes, yes), bool2(yes, no)); // expect: 1
}

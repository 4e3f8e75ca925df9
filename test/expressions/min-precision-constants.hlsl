// A constant of a min16float has the precision of a half; the arithmetic may have more.
StructuredBuffer<float> In; // data: 1
RWStructuredBuffer<float> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = (min16float)In[0] * 0.8; // expect: 0.7998046875
}

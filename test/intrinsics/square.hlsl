// pow(x, 2) is a product, so that it is defined for a negative x.
StructuredBuffer<float2> In; // data: -3 0.5
RWStructuredBuffer<float2> Out;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = pow(In[0], 2); // expect: 9 0.25
}
// check-not: Pow

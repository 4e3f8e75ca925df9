// printf takes matrices.
// check: OpExtInst %void
StructuredBuffer<float4> In;

[numthreads(1, 1, 1)]
void main()
{
    printf("%f %d", float2x2(In[0]), int2x2(In[1]));
}

// What feeds only components that nothing reads is dropped, with its resources.
StructuredBuffer<float4> In; // data: 1 2 3 4
Texture2D<float3> Tint;
RWStructuredBuffer<float> Out;

[numthreads(1, 1, 1)]
void main()
{
    float4 colour = In[0];
    for (int i = 0; i < colour.w; i++)
        colour.rgb *= Tint[uint2(i, 0)];
    Out[0] = (colour * In[0] + 1).a; // expect: 17
}
// check-not: OpTypeImage

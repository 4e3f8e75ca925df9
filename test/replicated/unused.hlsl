// The capability and the extension are declared only when something is replicated.
// args: -fspv-use-replicated-composites
// check-not: ReplicatedCompositesEXT
// check-not: "SPV_EXT_replicated_composites"
StructuredBuffer<float2> In; // data: 1 2
RWStructuredBuffer<float2> Out;

[numthreads(1, 1, 1)]
void main()
{
    float4 unused = In[0].x;
    Out[0] = In[0] + float2(3, 4); // expect: 4 6
}

// Constants whose parts are all one value. Without the flag the values are the same.
// args(on): -fspv-use-replicated-composites
// args(off):
// check(on): OpCapability ReplicatedCompositesEXT
// check(on): OpExtension "SPV_EXT_replicated_composites"
// check(on): OpConstantCompositeReplicateEXT %v4float
// check(on): OpConstantCompositeReplicateEXT %mat2v2float
// check(on): OpConstantCompositeReplicateEXT %_struct...
// check(on): OpConstantCompositeReplicateEXT %_arr...
// check-not(off): ReplicatedCompositesEXT
struct Pair { float a, b; };
StructuredBuffer<float4> In; // data: 1 2 3 4
RWStructuredBuffer<float4> Out;
static Pair pairs[3] = (Pair[3])7;

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = In[0] + 2;                                   // expect: 3 4 5 6
    Out[1] = mul((float2x2)3, In[0].xy).xyxy;             // expect: 9*4
    Out[2] = pairs[(uint)In[0].y].b;                      // expect: 7*4
}

// Vectors, matrices, arrays and structs filled from a value that is known only at run time.
// args(on): -fspv-use-replicated-composites
// args(off):
// check(on): OpCompositeConstructReplicateEXT %v4float
// check(on): OpCompositeConstructReplicateEXT %mat2v2float
// check(on): OpCompositeConstructReplicateEXT %_struct...
// check(on): OpCompositeConstructReplicateEXT %_arr...
// check-not(off): OpCompositeConstructReplicateEXT
struct Pair { float a, b; };
StructuredBuffer<float> In; // data: 2 3
RWStructuredBuffer<float4> Out;

[numthreads(1, 1, 1)]
void main()
{
    float x = In[0];
    Pair pairs[4] = (Pair[4])x;
    Out[0] = x;                                           // expect: 2*4
    Out[1] = float4(x, x, x, x) + 1;                      // expect: 3*4
    Out[2] = mul((float2x2)x, float2(1, In[1])).xyxy;     // expect: 8*4
    Out[3] = pairs[(uint)In[1]].b;                        // expect: 2*4
}

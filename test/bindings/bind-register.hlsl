// With -fvk-bind-register, every register must be mapped.
// args(all): -fvk-bind-register t3 0 8 1 -fvk-bind-register u0 2 9 0
// args(missing): -fvk-bind-register t3 0 8 1
StructuredBuffer<uint> In : register(t3);
RWStructuredBuffer<uint> Out : register(u0, space2); // error(missing): 'Out', which is u0 in space 2

[numthreads(1, 1, 1)]
void main() { Out[0] = In[0]; }
// check(all): OpDecorate %In Binding 8
// check(all): OpDecorate %In DescriptorSet 1
// check(all): OpDecorate %Out Binding 9

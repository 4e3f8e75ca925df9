// Shifts apply by class and space, and to resources without a register only on request.
// args(plain): -fspv-preserve-bindings -fvk-t-shift 10 0 -fvk-u-shift 20 all
// args(auto): -fspv-preserve-bindings -fvk-t-shift 10 0 -fvk-u-shift 20 all -fvk-auto-shift-bindings
// args(space): -fspv-preserve-bindings -auto-binding-space 5 -fvk-bind-globals 7 2
Texture2D A : register(t0);
Texture2D B : register(t1, space1);
RWTexture2D<float> C : register(u1, space1);
Texture2D D;
float global;

[numthreads(1, 1, 1)]
void main() {}
// check(plain): OpDecorate %A Binding 10
// check(plain): OpDecorate %B Binding 1
// check(plain): OpDecorate %C Binding 21
// check(plain): OpDecorate %D Binding 0
// check(auto): OpDecorate %D Binding 11
// check(space): OpDecorate %A DescriptorSet 5
// check(space): OpDecorate %B DescriptorSet 1
// check(space): OpDecorate %_Globals Binding 7
// check(space): OpDecorate %_Globals DescriptorSet 2

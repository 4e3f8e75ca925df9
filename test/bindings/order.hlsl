// Given bindings come first; the rest fill the gaps in source order, whether used or not.
// args: -fspv-preserve-bindings
Texture2D A;
[[vk::binding(0)]] Texture2D B : register(t9);
Texture2D C : register(t2);
Texture2D D : register(space3);
cbuffer E { Texture2D Inside; float number; };
float global;
[[vk::binding(4, 1)]] SamplerState F;

[numthreads(1, 1, 1)]
void main() {}
// check: OpDecorate %A Binding 1
// check: OpDecorate %B Binding 0
// check: OpDecorate %C Binding 2
// check: OpDecorate %D DescriptorSet 3
// check: OpDecorate %D Binding 0
// check: OpDecorate %Inside Binding 3
// check: OpDecorate %E Binding 4
// check: OpDecorate %_Globals Binding 5
// check: OpDecorate %F DescriptorSet 1

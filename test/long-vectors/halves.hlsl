// By default a long vector of halves aligns its struct to 16 bytes, so that it never straddles them.
// args(default): -T cs_6_9 -enable-16bit-types
// args(gl): -T cs_6_9 -enable-16bit-types -fvk-use-gl-layout
// check(default): OpDecorate %_runtimearr_Layer ArrayStride 32
// check(gl): OpDecorate %_runtimearr_Layer ArrayStride 24
struct Layer { vector<half, 8> weights; half bias; };
RWStructuredBuffer<Layer> Layers;

[numthreads(1, 1, 1)]
void main() { Layers[1].weights = Layers[0].weights + Layers[0].bias; }

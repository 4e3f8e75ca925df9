// A resource that nothing uses keeps its number but leaves the module, with its capability.
Texture1D Unused;
RWStructuredBuffer<uint> Out;

[numthreads(1, 1, 1)]
void main()
{
    float4 dead = Unused[0];
    Out[0] = 1; // expect: 1
}
// check: OpDecorate %Out Binding 1
// check-not: %Unused
// check-not: Sampled1D

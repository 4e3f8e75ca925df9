// Writable variables at one binding may overlap, and say so.
// check: OpDecorate %Whole Aliased
// check: OpDecorate %Real Aliased
// check-count: 2 Aliased
[[vk::binding(0)]] RWStructuredBuffer<int> Whole;
[[vk::binding(0)]] RWStructuredBuffer<float> Real;
[[vk::binding(1)]] RWStructuredBuffer<int> Apart;

[numthreads(1, 1, 1)]
void main()
{
    Real[0] = 1;
    Apart[0] = Whole[0];
}

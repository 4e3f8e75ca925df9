// An append buffer's counter follows it; other counters come last, in order of first mention.
AppendStructuredBuffer<uint> A;
RWStructuredBuffer<uint> B;
RWStructuredBuffer<uint> C;
RWStructuredBuffer<uint> Uncounted;
[[vk::counter_binding(9)]] RWStructuredBuffer<uint> D;

uint count_b() { return B.IncrementCounter(); }

[numthreads(1, 1, 1)]
void main()
{
    A.Append(count_b() + C.IncrementCounter() + D.DecrementCounter() + Uncounted[0]);
}
// check: OpDecorate %counter_var_A Binding 1
// check: OpDecorate %counter_var_C Binding 6
// check: OpDecorate %counter_var_B Binding 7
// check: OpDecorate %counter_var_D Binding 9
// check-not: %counter_var_Uncounted

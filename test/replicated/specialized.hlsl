// A specialization constant may be what is replicated, and the length of the array that it fills.
// args(on): -fspv-use-replicated-composites
// args(off):
// check(on): OpSpecConstantCompositeReplicateEXT %v4int
// check-not(off): ReplicatedCompositesEXT
[[vk::constant_id(0)]] const int Fill = 1;   // data: 5
[[vk::constant_id(1)]] const int Length = 2; // data: 6
RWStructuredBuffer<int4> Out;

[numthreads(1, 1, 1)]
void main()
{
    int cells[Length] = (int[Length])Fill;
    int sum = 0;
    for (int i = 0; i < Length; i++)
        sum += cells[i];
    Out[0] = Fill; // expect: 5*4
    Out[1] = sum;  // expect: 30*4
}

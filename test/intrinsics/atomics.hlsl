// The target's type decides an atomic's width and signedness.
RWStructuredBuffer<int> Signed;     // data: 0 0 0 5
RWStructuredBuffer<uint> Unsigned;  // data: 0 255 0 0
RWStructuredBuffer<uint64_t> Wide;  // data: 0xffffffff
RWStructuredBuffer<float> Real;     // data: 1.5 0
groupshared uint total;

[numthreads(4, 1, 1)]
void main(uint id : SV_GroupIndex)
{
    if (id == 0)
        total = 0;
    GroupMemoryBarrierWithGroupSync();
    InterlockedAdd(total, id);
    InterlockedMin(Signed[0], id - 2);
    InterlockedMax(Signed[1], id - 2);
    InterlockedOr(Signed[2], 1 << id);
    InterlockedMax(Unsigned[0], (int)id - 2);
    InterlockedAnd(Unsigned[1], ~(1 << id));
    InterlockedAdd(Wide[0], 1);
    AllMemoryBarrierWithGroupSync();
    if (id == 0) {
        InterlockedCompareStore(Signed[3], 4, 9);
        InterlockedCompareExchange(Signed[3], 5, 7, Unsigned[2]);
        InterlockedXor(Unsigned[3], total);
        InterlockedExchange(Real[0], 2.5, Real[1]);
    }
}
// expect Signed: -2 1 15 7
// expect Unsigned: 0xffffffff 240 5 6
// expect Wide: 0x100000003
// expect Real: 2.5 1.5

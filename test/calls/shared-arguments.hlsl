// A call writes shared memory only where the callee does, so it undoes no other thread's store.
// args(inlined): -DHINT=
// args(called): -DHINT=[noinline]
struct Bins
{
    int counts[4];
    HINT void fill(uint i) { counts[i] = 10 + i; }
};
groupshared Bins Group;
groupshared int4 Lanes;
RWStructuredBuffer<Bins> Rows; // data: 0*8
RWStructuredBuffer<int2> Out;

HINT void put(inout Bins bins, uint i) { bins.counts[i] = 20 + i; }
HINT void put(out int4 lanes, uint i) { lanes[i] = 30 + i; }

[numthreads(4, 1, 1)]
void main(uint id : SV_GroupIndex)
{
    Group.fill(id);
    put(Lanes, id);
    Rows[0].fill(id);
    put(Rows[1], id);
    GroupMemoryBarrierWithGroupSync();
    Out[id] = int2(Group.counts[3 - id], Lanes[3 - id]);
    // expect Out: 13 33  12 32  11 31  10 30
    // expect Rows: 10 11 12 13  20 21 22 23
}

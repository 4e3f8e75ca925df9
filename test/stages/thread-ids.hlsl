// A system value may be declared with fewer components, or of another type.
// dispatch: 2 1 1
RWStructuredBuffer<int3> Out; // expect: 0 0 0  0 1 1  1 0 0  1 1 1

[numthreads(2, 1, 1)]
void main(uint id : SV_DispatchThreadID, int2 group : sv_groupid, uint3 local : SV_GroupThreadID,
          uint index : SV_GroupIndex)
{
    Out[id] = int3(group.x, local.x, index);
}

// Extra warnings are given only when asked for.
// args(plain): -WX
// args(all): -Wextra -WX
// args(named): -Wdivergent-barrier
// args(promoted): -Wall -WX -Wno-uninitialized
// args(off): -Wno-divergent-barrier -Wall
RWStructuredBuffer<uint> Out;

[numthreads(8, 1, 1)]
void main(uint t : SV_GroupIndex)
{
    uint unset;
    Out[t] = unset; // warning(all): is read before // warning(off): is read before
    if (t > 1)
        return;
    AllMemoryBarrierWithGroupSync(); // warning(all): only some // warning(named): only some
                                     // error(promoted): only some
#pragma dxc diagnostic ignored "-Wdivergent-barrier"
    AllMemoryBarrierWithGroupSync();
}

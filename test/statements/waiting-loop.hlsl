// A loop that waits for another invocation stays. One that only reads and discards does not.
// args(buffer): -E buffer
// args(group): -E group
// args(idle): -E idle
// check(buffer): OpLoopMerge
// check(group): OpLoopMerge
// check-not(idle): OpLoopMerge
globallycoherent RWByteAddressBuffer Flags;
groupshared uint Turn;

[numthreads(2, 1, 1)] void buffer(uint id : SV_GroupID)
{
    uint seen = 0;
    while (!seen)
        seen = Flags.Load(4 * id);
}

[numthreads(2, 1, 1)] void group(uint id : SV_GroupIndex)
{
    for (;;)
        if (Turn == id)
            break;
    Turn = id + 1;
}

[numthreads(2, 1, 1)] void idle(uint id : SV_GroupIndex)
{
    for (uint i = 0; i < id; i++)
        uint ignored = Flags.Load(4 * i);
}

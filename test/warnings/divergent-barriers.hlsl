// Barriers that only some threads of a group reach. The level changes nothing.
// args: -Wall -fspv-target-env=vulkan1.1
// args: -Wall -fspv-target-env=vulkan1.1 -O0 -Zi
groupshared uint shared_count;
RWStructuredBuffer<uint> Out;
uint count;

[noinline] void wait_if(bool is_needed)
{
    if (is_needed)
        GroupMemoryBarrierWithGroupSync();
}

void wait()
{
    GroupMemoryBarrierWithGroupSync(); // warning: only some threads of the group may reach
}

void leave_early(uint t)
{
    if (t > 7)
        return;
    Out[t] = 1;
}

[noinline] uint same(uint x) { return x; }

[numthreads(64, 1, 1)]
void main(uint t : SV_GroupIndex, // note: begins with the input 'SV_GroupIndex'
          uint3 id : SV_DispatchThreadID, uint3 group : SV_GroupID)
{
    if (same(t) < 32) // note: control flow diverges on this condition
        wait();
    wait_if(same(count) > 1);
    leave_early(t);
    for (uint i = t; i < count; i += 64)
        AllMemoryBarrierWithGroupSync(); // warning: only some threads
    for (uint k = 0; k < count; k++) {
        GroupMemoryBarrierWithGroupSync();
        if (Out[t] == k)
            continue;
        DeviceMemoryBarrierWithGroupSync(); // warning: only some threads
    }
    for (uint m = 0; m < count; m++) {
        GroupMemoryBarrierWithGroupSync(); // warning: only some threads
        if (Out[t] == m)
            break;
    }
    for (uint half_size = 32; half_size; half_size /= 2) {
        if (t < half_size)
            Out[t] += Out[t + half_size];
        GroupMemoryBarrierWithGroupSync();
    }
    switch (count) {
    case 0:
        if (t > 1)
            break;
        GroupMemoryBarrierWithGroupSync(); // warning: only some threads
        break;
    case 1: GroupMemoryBarrierWithGroupSync(); break;
    }
    if (WaveActiveAnyTrue(t == 0))
        Barrier(GROUP_SHARED_MEMORY, GROUP_SYNC | GROUP_SCOPE); // warning: only some threads
    if (WaveGetLaneCount() == 64 && WaveActiveAllTrue(t < count))
        GroupMemoryBarrierWithGroupSync();
    uint ticket;
    InterlockedAdd(shared_count, 1, ticket); // note: begins with 'InterlockedAdd'
    if (ticket == 0) {
        GroupMemoryBarrier();
        GroupMemoryBarrierWithGroupSync(); // warning: only some threads
    }
    if (shared_count > 1 || group.x == 0 || id.y > 2 || id.x / 64 == count || id.x >= 1024)
        return;
    GroupMemoryBarrierWithGroupSync();
    if (id.x >= count) // note: control flow diverges on this condition
        return;
    GroupMemoryBarrierWithGroupSync(); // warning: only some threads
    Out[t] = shared_count;
}

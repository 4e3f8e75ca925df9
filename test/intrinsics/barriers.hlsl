// Each barrier orders the memory that it names.
[numthreads(4, 1, 1)]
void main()
{
    GroupMemoryBarrier();                // check: OpMemoryBarrier %uint_2 %uint_264
    DeviceMemoryBarrier();               // check-next: OpMemoryBarrier %uint_1 %uint_2120
    AllMemoryBarrierWithGroupSync();     // check-next: OpControlBarrier %uint_2 %uint_1 %uint_2376
    Barrier(GROUP_SHARED_MEMORY, GROUP_SCOPE | GROUP_SYNC); // check-next: OpControlBarrier %uint_2 %uint_2 %uint_264
    Barrier(UAV_MEMORY, DEVICE_SCOPE);   // check-next: OpMemoryBarrier %uint_1 %uint_2120
    Barrier(0, GROUP_SYNC);              // check-next: OpControlBarrier %uint_2 %uint_2 %uint_0
}

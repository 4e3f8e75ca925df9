// The value's type decides whether Min and Max are signed.
RWByteAddressBuffer Out; // data: i32 5 5 5 5 0 0 u64 0xFFFFFFFF f32 1 0

[numthreads(1, 1, 1)]
void main()
{
    uint original;
    Out.InterlockedAdd(0, 2, original);
    Out.Store(16, original);
    Out.InterlockedMin(4, int(-1));
    Out.InterlockedMin(8, 0xFFFFFFFFu);
    Out.InterlockedCompareExchange(12, 5, 8, original);
    Out.InterlockedOr(20, original);
    Out.InterlockedAdd64(24, 1);
    float before;
    Out.InterlockedExchangeFloat(32, 2.5, before);
    Out.Store(36, before);
}
// expect Out: i32 7 -1 5 8 5 5 u64 0x100000000 f32 2.5 1

// Load and Store move one to four words.
ByteAddressBuffer In; // data: u32 0..9
RWByteAddressBuffer Out;

[numthreads(1, 1, 1)]
void main(uint thread : SV_GroupIndex)
{
    Out.Store(0, In.Load(36));                // expect: u32 9
    Out.Store2(4, In.Load2(28 + thread));     // expect: u32 7 8
    Out.Store3(12, In.Load3(16));             // expect: u32 4 5 6
    Out.Store4(24 + thread, In.Load4(0) * 2); // expect: u32 0 2 4 6
}

// Byte address buffers hold a long vector's components side by side, and vk::bit_cast regroups them.
// args: -T cs_6_9 -enable-16bit-types
ByteAddressBuffer In; // data: u32 0..299
RWByteAddressBuffer Out;
struct Wide { uint first; vector<uint, 200> rest; };

[numthreads(1, 1, 1)]
void main()
{
    vector<uint, 6> words = In.Load<vector<uint, 6> >(4);
    Out.Store(0, words * 2);                                          // expect: u32 2 4 6 8 10 12
    Out.Store(24, (vector<uint16_t, 6>)words);                        // expect: u16 1..6
    Out.Store(36, vk::bit_cast<vector<uint16_t, 12> >(words) + 1);    // expect: u16 2 1 3 1 4 1 5 1 6 1 7 1
    Out.Store(64, vk::bit_cast<uint64_t3>(words) >> 32);              // expect: u64 @64 2 4 6
    Out.Store(88, vk::bit_cast<vector<uint, 6> >(uint64_t3(words[5], 1, 1ull << 32))); // expect: u32 6 0 1 0 0 1
    Out.Store(112, In.Load<Wide>(8));                                 // expect: u32 2..202
}

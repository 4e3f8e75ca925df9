// A 16-bit store leaves the other half of its word alone, even while another thread writes it.
// args: -enable-16bit-types
struct Mixed { uint word; uint16_t3 halves; };
ByteAddressBuffer In; // data: u16 1..8
RWByteAddressBuffer Out; // data: u16 9*16

[numthreads(4, 1, 1)]
void main(uint thread : SV_GroupIndex)
{
    Out.Store<uint16_t>(2 * thread + 2, In.Load<uint16_t>(6 - 2 * thread));
    if (thread == 0) {
        Out.Store(12, In.Load<Mixed>(4));
        Out.Store(26, In.Load<uint16_t2>(2));
    }
}
// expect Out: u16 9 4 3 2 1 9 3 4 5 6 7 9 9 2 3 9

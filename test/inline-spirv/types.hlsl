// Types of inline SPIR-V in variables, structs, buffers, templates and choices.
// args: -fspv-target-env=vulkan1.2
template <uint N> using Number = vk::Literal<vk::integral_constant<uint, N> >;
template <uint Bits> using Unsigned = vk::SpirvType<21, Bits / 8, Bits / 8, Number<Bits>, Number<0> >;
using Byte [[vk::ext_capability(4448)]] = Unsigned<8>;
template <uint Storage, class T> using Pointer = vk::SpirvOpaqueType<32, Number<Storage>, T>;

struct Packed { Byte low, high; Unsigned<32> word; };
_Static_assert(sizeof(Packed) == 8, "");

StructuredBuffer<Packed> In; // data: u8 200 100 u32 77
RWStructuredBuffer<uint> Out;

template <class To, class From> [[vk::ext_instruction(113)]] To resize(From x);
template <class T> [[vk::ext_instruction(128)]] T add(T a, T b);
[[vk::ext_instruction(83)]] uint unwrap(Unsigned<32> x);
[[vk::ext_instruction(43)]] Byte byte([[vk::ext_literal]] uint value);
template <class T> [[vk::ext_instruction(83)]] Pointer<7, T> address([[vk::ext_reference]] T x);
template <uint Storage, class T> [[vk::ext_instruction(62)]] void write(Pointer<Storage, T> p, T x);

static const Byte one = byte(1);

[noinline] void set_to_nine(Pointer<7, uint> p) { write(p, 9u); }

[numthreads(1, 1, 1)]
void main(uint index : SV_GroupIndex)
{
    Packed packed = In[0];
    Out[0] = resize<uint>(add(packed.low, packed.high));           // expect: 44
    Out[1] = unwrap(packed.word);                                  // expect: 77
    Byte bytes[2] = {packed.low, one};
    Out[2] = resize<uint>(bytes[index + 1]);                       // expect: 1
    Byte total = one;
    for (uint i = 0; i < index + 3; i++)
        total = i == 1 ? add(total, total) : add(total, one);
    Out[3] = resize<uint>(total);                                  // expect: 5
    uint local = 1;
    Pointer<7, uint> p = address(local);
    set_to_nine(p);
    Out[4] = local;                                                // expect: 9
}
// check-count: 1 OpTypeInt 32 0

// The small bundled headers, each of which may be included twice.
// args: -enable-16bit-types -fspv-target-env=vulkan1.2
#include <dx/linalg.h>
#include <type_traits>
#include <vector_utils>
#include <vk/opcode_selector.h>
#include <vk/spirv.h>
#include <vk/spirv.h>

_Static_assert(hlsl::is_arithmetic<half>::value && !hlsl::is_arithmetic<bool>::value, "");
_Static_assert(hlsl::is_signed<float>::value && !hlsl::is_signed<uint16_t>::value, "");
_Static_assert(vk::ScopeQueueFamily == 5 && vk::ScopeMax == 0x7fffffff, "");

StructuredBuffer<int4> In; // data: -7 2 3 65535
RWStructuredBuffer<int> Out;
groupshared int cells[4];

[[vk::ext_instruction(61)]] int load(vk::WorkgroupSpirvPointer<int> p);
template <class From, class To> To convert(From x)
{
    return vk::util::ConversionSelector<From, To>::template Convert<To>(x);
}

[numthreads(1, 1, 1)]
void main()
{
    int4 v = In[0];
    Out[0] = hlsl::slice<1, 2>(v).y * 10 + hlsl::slice<2>(v).y;       // expect: 32
    Out[1] = vk::util::ArithmeticSelector<int>::Div(v.x, v.y);        // expect: -3
    Out[2] = vk::util::ArithmeticSelector<uint>::Div<uint>(v.x, v.y); // expect: 2147483644
    Out[3] = vk::util::ArithmeticSelector<float>::Div<float>(v.x, v.y) * 2; // expect: -7
    Out[4] = convert<uint16_t, int>((uint16_t)v.w);                   // expect: 65535
    Out[5] = convert<int16_t, uint>((int16_t)v.w);                    // expect: -1
    Out[6] = convert<float, int>(convert<int, float>(v.x));           // expect: -7
    Out[7] = vk::util::ConversionSelector<uint, int64_t>::Convert<int64_t2>((uint2)v.xy).x >> 31; // expect: 1
    cells[v.y] = 12;
    Out[8] = load(vk::GetGroupSharedAddress(cells[2]));               // expect: 12
}

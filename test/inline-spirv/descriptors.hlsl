// Resources as operands, and a descriptor whose type is inline SPIR-V.
// args: -fspv-target-env=vulkan1.2
template <uint N> using Number = vk::Literal<vk::integral_constant<uint, N> >;
using Image = vk::SpirvOpaqueType<25, float, Number<1>, Number<2>, Number<0>, Number<0>, Number<1>, Number<0> >;

[[vk::ext_storage_class(0), vk::binding(5, 1)]] Image Own[2];
Texture2D<float> First; // data: format=r32f 1
Texture2D<float> Second; // data: format=r32f 2
// data Own[0]: format=r32f 3
// data Own[1]: format=r32f 4
StructuredBuffer<uint> In; // data: 1 0 0
RWStructuredBuffer<float> Out;

template <class T> [[vk::ext_instruction(95)]] float4 fetch(T image, int2 at);
[[vk::ext_instruction(68)]]
uint array_length([[vk::ext_reference]] StructuredBuffer<uint> buffer, [[vk::ext_literal]] uint member);

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = fetch(First, 0).x; // expect: 1
    Texture2D<float> chosen = First;
    if (In[0])
        chosen = Second;
    Out[1] = fetch(chosen, 0).x; // expect: 2
    Out[2] = fetch(Own[NonUniformResourceIndex(In[0])], 0).x; // expect: 4
    Out[3] = array_length(In, 0); // expect: 3
}
// check: OpDecorate %Own Binding 5
// check: OpCapability SampledImageArrayNonUniformIndexing

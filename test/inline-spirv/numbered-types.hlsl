// A call of a function with vk::ext_type_def says what a vk::ext_type is, even after its first use.
StructuredBuffer<uint> In; // data: 6
RWStructuredBuffer<uint> Out;

[[vk::ext_type_def(0, 21)]] void define_int([[vk::ext_literal]] int bits, [[vk::ext_literal]] int sign);
[[vk::ext_type_def(1, 28)]] void define_array([[vk::ext_reference]] vk::ext_type<0> element, uint length);
[[vk::ext_instruction(124)]] vk::ext_type<0> wrap(uint x);
[[vk::ext_instruction(80)]] vk::ext_type<1> pair(vk::ext_type<0> a, vk::ext_type<0> b);
[[vk::ext_instruction(81)]] vk::ext_result_id<int> part(vk::ext_type<1> whole, [[vk::ext_literal]] int i);

[numthreads(1, 1, 1)]
void main()
{
    vk::ext_type<0> element = wrap(In[0]);
    define_int(32, 1);
    define_array(element, 2);
    Out[0] = part(pair(wrap(1), element), 1); // expect: 6
}

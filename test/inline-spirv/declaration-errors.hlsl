// Misused types and attributes of inline SPIR-V.
vk::SpirvOpaqueType<> a; // error: too few template arguments
vk::SpirvType<21, 4> b; // error: too few template arguments
vk::SpirvOpaqueType<21, 32> c; // error: a number goes in a 'vk::integral_constant'
vk::SpirvType<21, 4, 3> d; // error: power of two
vk::SpirvOpaqueType<float> e; // error: must be a number
vk::ext_type<1, 2> f; // error: takes no more
typedef vk::integral_constant<float, 1> g; // error: an integer, bool or enum

[[vk::ext_builtin_input(24)]] static uint3 h; // error: must be 'const'
[[vk::ext_builtin_output(1)]] float i; // error: must be 'static'
[[vk::ext_builtin_output(24)]] static uint3 j; // error: both an input and an output
[[vk::ext_builtin_input(27)]] static const uint3 k = 1; // warning: is ignored
[[vk::ext_storage_class(7)]] float l; // error: for a local variable
[[vk::ext_storage_class(12)]] float m; // error: needs a layout
[[vk::ext_storage_class(6)]] Texture2D n; // error: the type of a resource decides
[[vk::ext_literal]] float o; // error: belongs on a parameter

struct S { [[vk::ext_instruction(1)]] int method(); };
[[vk::ext_instruction(1)]] Texture2D resource();
[[vk::ext_type_def(0, 21)]] void define([[vk::ext_literal]] int bits);

[numthreads(1, 1, 1)]
void main(uint index : SV_GroupIndex)
{
    S s;
    s.method(); // error: is not 'static'
    resource(); // error: returns a resource
    define(index); // error: must be a constant integer
    vk::SpirvOpaqueType<26> opaque;
    uint size = sizeof(opaque); // error: 'sizeof' needs
    uint number = (uint)opaque; // error: cannot convert
}

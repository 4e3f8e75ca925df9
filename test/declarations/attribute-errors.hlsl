// Attributes are checked for place, number and kind of arguments.
// args: -T lib_6_6
[numthreads(1, 1)] void a() {}      // error: takes 3 arguments, found 2
[domain("cube")] void b() {}        // error: "cube" is not a value of the attribute 'domain'
[domain(3)] void c() {}             // error: needs a string literal
[NumThraeds(1, 1, 1)] void d() {}   // warning: unknown attribute 'NumThraeds'
[branch] void e() {}                // warning: belongs on an 'if' statement or a 'switch'
[[vk::shader_record_nv]] void f(); // error: 'vk::shader_record_nv' is not supported
[[vk::location(0)]] float g;        // error: not on a global variable
[[vk::binding(0)]] float h;         // error: belongs on a resource or cbuffer
[[vk::counter_binding(0)]] Texture2D i; // error: a structured buffer that has a counter
[[vk::push_constant]] float j;      // error: a struct of numbers or a ConstantBuffer
[[vk::constant_id(0)]] const int k; // error: needs an initializer
[[vk::constant_id(1)]] static const int l = 1; // error: cannot be 'static'

void loops(int n)
{
    [UNROLL] [loop] while (n) {} // error: 'unroll' and 'loop' cannot be used together
}

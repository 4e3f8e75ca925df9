// A call becomes a core or an extended instruction, also through templates and default arguments.
StructuredBuffer<int> In; // data: -7 3 0x40490fdb
RWStructuredBuffer<int> Out;

[[vk::ext_instruction(135)]] int quotient(int a, int b);
[[vk::ext_instruction(5, "GLSL.std.450")]] int magnitude(int x);
template <class To, class From> [[vk::ext_instruction(124)]] To reinterpret(From x);
template <uint Opcode> [[vk::ext_instruction(Opcode)]] int apply(int a, int b = 2);
[[vk::ext_instruction(79)]]
int2 shuffle(int2 a, int2 b, [[vk::ext_literal]] uint first, [[vk::ext_literal]] uint second);

struct Carried { uint sum, carry; };
struct Wide { [[vk::ext_instruction(149)]] static Carried add(uint a, uint b); };

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = quotient(In[0], In[1]);                     // expect: -2
    Out[1] = magnitude(In[0]);                           // expect: 7
    Out[2] = (int)(reinterpret<float>(In[2]) * 100);     // expect: 314
    Out[3] = apply<132>(In[0]) + apply<128>(In[1], 100); // expect: 89
    Out[4] = shuffle(int2(1, In[0]), int2(In[1], 4), 2, 1).y; // expect: -7
    Carried sum = Wide::add(In[0], 8);
    Out[5] = sum.sum * 10 + sum.carry;                   // expect: 11
    // An index of all ones means that the component is undefined.
    Out[6] = shuffle(In[0], In[1], 3, 0xFFFFFFFF).x;     // expect: 3
}
// check: OpVectorShuffle ... 3 4294967295

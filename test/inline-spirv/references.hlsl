// vk::ext_reference passes the argument's own address, also through `inout` parameters and methods.
StructuredBuffer<int> In; // data: 5 1
RWStructuredBuffer<int> Out; // data: 0*10
RWTexture2D<uint> Image; // data: format=r32ui 40
groupshared int shared_sum;
static int counter = 3;

[[vk::ext_instruction(61)]] int load([[vk::ext_reference]] int from);
[[vk::ext_instruction(62)]] void store([[vk::ext_reference]] int to, int value);
template <class T> [[vk::ext_instruction(234)]]
T atomic_add([[vk::ext_reference]] T to, uint scope, uint semantics, T value);
[[vk::ext_instruction(35, "GLSL.std.450")]] float split(float x, [[vk::ext_reference]] float whole);

[noinline] int add(inout int to, uint scope, int value) { return atomic_add(to, scope, 0, value); }
[noinline] void twice(inout int x) { store(x, load(x) * 2); }

struct Pair {
    int a, b;
    void swap() { int old = a; store(a, b); store(b, old); }
};

[numthreads(1, 1, 1)]
void main()
{
    int local = In[0];
    for (int i = 0; i < In[1] + 1; i++)
        twice(local);
    Out[0] = local; // expect: 20
    twice(counter);
    Out[1] = counter; // expect: 6
    shared_sum = 1;
    add(shared_sum, vk::WorkgroupScope, 2);
    Out[2] = shared_sum; // expect: 3
    add(Out[3], vk::DeviceScope, 9); // expect: 9
    Pair pairs[2] = {1, 2, 3, 4};
    pairs[In[1]].swap();
    Out[4] = pairs[1].a * 10 + pairs[1].b; // expect: 43
    int3 vec = 7;
    store(vec.y, load(In[0]));
    Out[5] = vec.x * 10 + vec.y; // expect: 75
    float whole;
    float rest = split(In[0] / 2.0, whole);
    Out[6] = whole * 10 + rest * 2; // expect: 21
    const int fixed = 8;
    Out[7] = load(fixed); // expect: 8
    atomic_add(Image[int2(0, 0)], vk::DeviceScope, 0, 2u); // expect: 42
}

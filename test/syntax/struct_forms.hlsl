// The rarer ways to write a struct and its members.
RWStructuredBuffer<uint> Out;
struct Base {
    uint first;
    uint doubled() const { return first * 2; }
};
struct Bits { uint low : 4, : 4, high : 4; };
template <typename T> [noinline] T same(T value) { return value; }

[numthreads(1, 1, 1)]
void main()
{
    struct : Base { uint second; } derived = {3, 4};
    Out[0] = derived.doubled() + derived.second; // expect: 10
    Bits bits = (Bits)0;
    bits.low = 1;
    bits.high = 2;
    Out[1] = bits.low + bits.high * 16; // expect: 33
    Out[2] = same(5u);                  // expect: 5
}

// Less usual operands of casts, choices, templates and buffer methods.
// args: -Zpr
StructuredBuffer<int> In; // data: 0 1 2
RWStructuredBuffer<int4> Out;
RWByteAddressBuffer Bytes; // data: i32 1 2 3 4 5 6 7 8 9 10 11 12 0*12
ByteAddressBuffer Heaps[2];
// data Heaps[0]: i32 1 2
// data Heaps[1]: i32 3 4

typedef column_major int2x2 ByColumns;
struct Both { int2x2 r; ByColumns c; };
struct Base { int a; };
struct Tail : Base { int2 b[2]; };
struct Bits { int s : 4; uint u : 4; bool b : 1; };
enum class Mode : uint { OFF, ON = 0x80000000 };
struct Switch { Mode mode : 32; };
template <typename T> T load(uint at) { return Bytes.Load<T>(at); }
template <typename T> T twice(T x) { return x + x; }
template <typename T> void exchange(inout T a, inout T b) { T t = a; a = b; b = t; }
template <int N> struct Factorial { static const int value = N * Factorial<N - 1>::value; };
template <> struct Factorial<0> { static const int value = 1; };
ByteAddressBuffer heap(int i) { return Heaps[i]; }
static int order;
int mark(int digit) { order = order * 10 + digit; return digit; }

[numthreads(1, 1, 1)]
void main()
{
    int zero = In[0], one = In[1], two = In[2];
    Both both = load<Both>(0);
    Out[0] = int4(both.r[0], both.c[0]);                  // expect: 1 2 5 7
    Out[1] = (int4)load<int2x2[2]>(4)[one];               // expect: 6 7 8 9
    Out[2] = (int4)Bytes.Load<ByColumns>(0);              // expect: 1 3 2 4
    Out[3] = int4(load<Tail>(4).b[one], load<Tail>(8).a, load<int3x2>(0)._m21); // expect: 5 6 3 6
    both.c[one] = 0;
    Bytes.Store(48, both);
    Bytes.Store(80, int2x2(one, 2, 3, 4));
    // expect Bytes: @48 i32 1 2 3 4 5 0 7 0 1 2 3 4
    Bits bits = {two * 7, -one, two};
    Out[4] = int4(bits.s, bits.u, bits.b, bits.s >> 1);   // expect: -2 15 1 -1
    bits.s /= two;
    bits.u <<= two;
    Switch lever = {Mode::ON};
    Out[5] = int4(bits.s, bits.u, lever.mode == Mode::ON, (uint)lever.mode >> 31); // expect: -1 12 1 1
    int4 v = int4(one, two, 3, 4);
    exchange(v.xy, v.wz);
    Out[6] = v;                                           // expect: 4 3 2 1
    v.zyx[zero] = 9;
    v.wzyx.yx.y -= v.xx[one];
    Out[7] = v;                                           // expect: 4 3 9 -3
    v.xy = v.yx = v.zw;
    Out[8] = v.zwzw + Factorial<4>::value;                // expect: 33 21 33 21
    int2x2 m = int2x2(v);
    m._m00_m11 = m._m11_m00 = one;
    m[one][zero]++;
    m[zero].yx += int2(0, 10);
    Out[9] = int4(m._11_22, m._21, twice(m)._m00);        // expect: 11 1 10 22
    Out[10] = int4(heap(one).Load2(0), heap(zero).Load<int>(4), twice(true)); // expect: 3 4 2 1
    int list[3] = {mark(1), mark(2), mark(3)};
    list[mark(1)] += 5;
    Out[11] = int4(order, list);                          // expect: 1231 1 7 3
    Tail a = (Tail)one, b = (Tail)two;
    Out[12] = int4((zero ? a : b).b[one].y, ((Base)(one ? a : b)).a, one << 33, -8 * one >> (uint)one); // expect: 2 1 2 -4
    Out[13] = int4(firstbithigh(-one), firstbithigh(-two - one), firstbitlow(zero), sign(-0.5 * one)); // expect: -1 1 -1 -1
    Out[14] = int4(round(2.5 * one), round(-3.5 * one), (uint)-one / 0x40000000, -true * one); // expect: 2 -4 3 -1
    bool3 flags = int3(zero, two, -one);
    flags = flags + flags;
    Out[15] = int4(flags, dot(flags, flags));             // expect: 0 1 1 2
    uint64_t high = one ? (1 << 56) : 0;
    uint64_t sum = (one ? 0x80000000 : 1) + (one ? 0x80000000 : 1);
    uint64_t bit = 1ull << 40 * one;
    int64_t low = (one ? -1 : 1) * 0x100000000;
    Out[16] = int4(high >> 56, sum >> 32, bit >> 40, low >> 32); // expect: 1 1 1 -1
    Tail padded = {(7).xxxx, one};
    Out[17] = int4(Heaps[one > 0].Load(0), padded.b[(bool)two], v[one > 0]); // expect: 3 7 1 -3
    float fraction = (one ? 1 : 3) / (one ? 2 : 4);
    double third = (one ? 1.0 : 2.0) / 3;
    Out[18] = int4(fraction * 2, third == 1.0L / 3, (one ? 7.5 : 1) % 2 * 2, (uint)(one ? -1 : 0) >> 31); // expect: 0 1 3 1
}

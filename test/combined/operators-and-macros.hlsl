// Operators of class templates, macro rescanning, derived specialization constants and pointers.
RWStructuredBuffer<int4> Out;
[[vk::constant_id(0)]] const int Count = 2 * 3 - sizeof(int); // data: 5
[[vk::constant_id(1)]] const float Scale = 1 / 2.0;           // data: 1.5
[[vk::constant_id(2)]] const bool Enabled = 1 > 2;            // data: true
[[vk::constant_id(3)]] const uint Kept = max(3u, 1u << 3);
static const int Twice = Count * 2;
static const float Scaled = Scale * Twice;
static const int2 Pair = int2(Count, Enabled ? -Count % 3 : 0);
static const int List[2] = {Twice + 1, Kept};
struct Limits { static const int most = Count + 1; };
int with_default(int x = Count) { static int first = Twice; return x + first++; }

template <typename T, int N> struct Row {
    T items[N];
    T operator[](int i) { return items[i]; }
    T operator()(int i, int j) { return items[i] + items[j]; }
    template <typename U> Row<T, N> operator*(U k)
    {
        Row<T, N> r;
        for (int i = 0; i < N; i++)
            r.items[i] = items[i] * k;
        return r;
    }
    bool operator<(Row<T, N> other) { return N > 1 && this[0].x < other[0].x; }
};
struct Counter { int n; int operator()() { return ++n; } };
struct Longer : Row<int2, 2> { int2 last() { return this[1]; } };

#define JOIN(a, b) a##b
#define JOIN_VALUES(a, b) JOIN(a, b)
#define ONE 1
#define ONE2 7
#define ADD_1(x) (x + 1)
#define EMPTY
#define COUNT(...) PICK(__VA_ARGS__, 3, 2, 1)
#define PICK(a, b, c, n, ...) n
#define CALL(f, ...) f(__VA_ARGS__)
static const int self = 4, ping = 1, pong = 2;
#define self (self * 2)
#define ping (pong + 10)
#define pong (ping + 100)
#if JOIN(ONE, 2) != 7 || JOIN_VALUES(ONE, 2) != 12 || !JOIN(ADD_, 1)(0) || JOIN(0x, 1F) != 31
#error pasting
#endif

struct Head { int a; };
struct Node : Head { int b; vk::BufferPointer<Node> next; };
struct Start { vk::BufferPointer<Node> first; };
[[vk::push_constant]] Start Push; // data: &Heap
// data Heap: i32 1 2 &Heap+16
// data Heap: @16 i32 3 4 0 0

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = int4(Twice, Scaled, Pair);                              // expect: 10 15 5 -2
    Out[1] = int4(List, Limits::most, with_default());               // expect: 11 8 6 15
    Row<int2, 2> r = {1, 2, 3, 4};
    Out[2] = int4(r[1].y, r[1][0], (r * 3)[0].yx);                   // expect: 4 3 6 3
    Out[3] = int4(r(0, 1).yx, (r * 2 * int2(1, -1)).items[1].y, r < r * 2); // expect: 6 4 -8 1
    Row<Row<int2, 2>, 2> grid = {r, r * 10};
    Longer longer = {5, 6, 7, 8};
    Out[4] = int4(grid[1][1].x, (grid * 2)[1](0, 0)[1], longer[0].y, longer.last().x); // expect: 30 80 6 7
    Counter counters[2] = {0, 10};
    counters[Count - 4]();
    Out[5] = int4(counters[1](), counters[0]().xx, r.operator[](0).x); // expect: 12 1 1 1
    int shifted = 1;
    shifted JOIN(<<, =) JOIN(, 3);
    Out[6] = int4(self, ping, pong, shifted);                        // expect: 8 111 112 8
    Out[7] = int4(JOIN_VALUES(ADD_, COUNT(z))(2), CALL(JOIN, ONE, 2), JOIN(1., 5) * 2, JOIN_VALUES(EMPTY, 4)); // expect: 3 12 3 4
    vk::BufferPointer<Head> head = vk::static_pointer_cast<Head>(Push.first.Get().next);
    head.Get().a += 10;
    vk::BufferPointer<int2> raw = vk::reinterpret_pointer_cast<int2>(head);
    raw.Get().yx = raw.Get();
    Out[8] = int4(raw.Get(), (uint64_t)head - (uint64_t)Push.first, (bool)Push.first.Get().next.Get().next); // expect: 4 13 16 0
}

// A call to a constexpr function serves wherever a constant is needed.
RWStructuredBuffer<int> Out;
StructuredBuffer<int> In; // data: 6 4

constexpr uint factorial(uint n) { return n < 2 ? 1 : n * factorial(n - 1); }

constexpr uint log2_up(uint n)
{
    uint bits = 0;
    while ((1u << bits) < n)
        bits++;
    return bits;
}

template <typename T> constexpr T squared(T x) { return x * x; }
template <uint N> struct Box
{
    static constexpr uint doubled() { return 2 * N; }
    static constexpr uint size = doubled() + 1;
};

struct Early
{
    int count() { int list[late(2)]; return sizeof(list) / 4; }
    static constexpr int late(int n) { return n + 1; }
    static_assert(sizeof(int) == 4, "in a struct");
};

constexpr uint WIDTH = log2_up(1000);
auto constexpr HALF = 0.5f;
enum Level { LOW = factorial(3), HIGH };
struct Packed { uint low : log2_up(16), high : 4; };
static_assert(WIDTH == 10);
namespace inner { static_assert(squared(HALF) == 0.25f, "in a namespace"); }

// check: OpExecutionMode %main LocalSize 1 1 1
// check-not: $Globals
[numthreads(factorial(1), log2_up(2), 1)]
void main()
{
    int list[factorial(4)];
    constexpr int local = squared(WIDTH);
    static_assert(local == 100, "in a block");
    Out[0] = sizeof(list) / 4;             // expect: 24
    Out[1] = Box<squared(3u)>::size;       // expect: 19
    Out[2] = HIGH;                         // expect: 7
    switch (In[0]) {
    case factorial(3): Out[3] = 1; break;  // expect: 1
    default: Out[3] = 2; break;
    }
    Early early;
    Out[4] = early.count();                // expect: 3
    Out[5] = log2_up(In[0]) + squared(In[1]); // expect: 19
    vector<int, log2_up(8)> three = 1;
    Out[6] = dot(three, three);            // expect: 3
}

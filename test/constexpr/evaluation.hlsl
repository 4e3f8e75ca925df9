// Each function gives the same value at compile time and at run time.
// args: -HV 2021
// args: -HV 202x
RWStructuredBuffer<int> Out;
StructuredBuffer<int> In; // data: 5

constexpr int primes_below(int limit)
{
    bool is_crossed[64] = (bool[64])0;
    int count = 0;
    for (int i = 2; i < limit * 10; i++) {
        if (is_crossed[i])
            continue;
        count++;
        for (int j = i * i;; j += i) {
            if (j >= 64)
                break;
            is_crossed[j] = true;
        }
    }
    return count;
}

constexpr int falls(int n)
{
    int sum = 0;
    do {
        switch (n) {
            int unused;
        default: sum += 100;
        case 1: sum += 1; break;
        case 2: unused = 7; sum += unused; continue;
        case 0: return -sum;
        }
        sum *= 2;
    } while (n-- > 0);
    return sum;
}

constexpr int shapes(int n)
{
    int4 v = int4(1, 2, 3, n);
    v.wzyx.xy += v.xy;
    v.zyx[n - 4]++;
    float3x3 m = {1, 2, 3, 4, 5, 6, 7, 8, 9};
    m[1].yz = v.zw;
    m._11_33 *= 0.5f;
    float2x2 corner = (float2x2)m;
    return dot(select(v > 2, v, -v), 1) * 100 + mul(corner, float2(2, 1)).y + corner._m00 * 2;
}

struct Base { int low : 4; uint high : 4; };
struct Counter : Base
{
    float total;
    constexpr void add(int n) { low += n; high -= 1; total += n; }
    constexpr int operator()(int scale) { return low * scale + (int)high + total; }
};

constexpr void exchange(inout int a, inout float b, out int sum)
{
    int old = a;
    a = b;
    b = old + 0.5f;
    sum = a + old;
}

constexpr int objects(int n)
{
    Counter counter = (Counter)0;
    counter.add(n);
    counter.add(n);
    int pair[2] = {n, 2}, sum = 0, at = 0;
    exchange(pair[at++], pair[at++], sum);
    return counter(1000) + pair[0] * 100 + pair[1] * sum;
}

struct Table { int squares[8]; };
constexpr Table make_table()
{
    Table table;
    for (uint i = 0; i < 8; ++i)
        table.squares[i] = i * i;
    return table;
}
constexpr Table SQUARES = make_table();

#define BOTH(f, value) static_assert(f(5) == value); Out[at++] = f(In[0])

[numthreads(1, 1, 1)]
void main()
{
    uint at = 0;
    BOTH(primes_below, 15); // expect: 15
    BOTH(falls, -2844);     // expect: -2844
    BOTH(shapes, 1314);     // expect: 1314
    BOTH(objects, -5741);   // expect: -5741
    Out[at] = SQUARES.squares[In[0]]; // expect: 25
}

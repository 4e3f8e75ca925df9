// `constexpr` and `static_assert` are not reserved, so a program may use them as names.
RWStructuredBuffer<int> Out;

namespace typed
{
    struct constexpr { int static_assert; };
    constexpr const make(int n) { constexpr made = {n}; return made; }
    int static_assert(constexpr value) { return Out[1] = value.static_assert; }
}

int constexpr(int constexpr) { return constexpr * 2; }

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = constexpr(2);         // expect: 4 7
    typed::constexpr const seven = typed::make(7);
    static_assert(seven);
    int static_assert = 3, constexpr = 4;
    constexpr += static_assert;
    Out[2] = constexpr;            // expect: 7
}

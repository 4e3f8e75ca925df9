// `select`, `and` and `or` evaluate operands whose side effects `?:`, `&&` and `||` would skip.
// args: -Wall
RWStructuredBuffer<uint> Out;
static uint seed;

uint next() { return seed = seed * 5 + 1; }
uint twice(uint x) { x *= 2; return x; }
uint later(uint x);
uint elsewhere(uint x);
template <typename T> T same(T x) { return x; }
template <typename T> T step_up(inout T x) { return ++x; }

uint unreached(uint x) { return select(x > 1, elsewhere(x), 0); }

[numthreads(1, 1, 1)]
void main()
{
    uint n = Out[0];
    bool c = n > 1;
    Out[1] = select(c, n++, 0); // warning: side effect always happens, as 'select' // note: use '?:' or 'if'
    Out[2] = select(c, 0, next());                 // warning: as 'select' evaluates
    Out[3] = and(c, Out.IncrementCounter() > 1);   // warning: as 'and' // note: use '&&'
    Out[4] = or(c, step_up(n) > 1);                // warning: as 'or' // note: use '||'
    Out[5] = select(uint2(n, 1) > 1, next(), 0).y; // warning: as 'select' // note: 'any' or 'all'

    Out[6] = select(n++ > 1, twice(n), same(n) + later(n));
    Out[7] = and(next() > 1, Out[n] > 0);
    Out[8] = c ? n++ : sizeof(select(c, n++, n));
}

uint later(uint x) { return x + 1; }

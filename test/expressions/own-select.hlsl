// `select`, `and` and `or` leave operands that are not numbers to an overload of the same name.
RWStructuredBuffer<int> Out;

struct Set { int bits; };
Set and(Set a, Set b) { Set both = {a.bits & b.bits}; return both; }
Set select(bool keeps, Set a, Set b) { Set rest = {keeps ? a.bits : a.bits & ~b.bits}; return rest; }

[numthreads(1, 1, 1)]
void main()
{
    Set low = {3}, odd = {5};
    Out[0] = and(low, odd).bits;           // expect: 1
    Out[1] = select(false, low, odd).bits; // expect: 2
    Out[2] = select(and(1, 2), 8, 9);      // expect: 8
}

// A struct without members can be passed to a function that is not inlined.
struct Empty { int one() { return 1; } };
struct Derived : Empty { int x; int more() { return x + one(); } };
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    Empty empty;
    Out[0] = empty.one(); // expect: 1
    Derived derived = (Derived)0;
    Out[1] = derived.more(); // expect: 1
}

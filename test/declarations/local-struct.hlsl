// A struct inside a function sees the function's types and constants.
RWStructuredBuffer<int> Out;

[numthreads(1, 1, 1)]
void main()
{
    typedef int Number;
    const int scale = 3;
    struct Pair {
        Number a, b;
        Number sum() { return (a + b) * scale; }
    } pair = {1, 2};
    struct { int x; } unnamed = {7};
    Out[0] = pair.sum(); // expect: 9
    Out[1] = unnamed.x;  // expect: 7
    Out[2] = sizeof(Pair); // expect: 8
}

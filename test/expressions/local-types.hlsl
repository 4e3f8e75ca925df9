// A struct or enum that a function defines is a type in the expressions after it, until its block ends.
RWStructuredBuffer<uint> Out;

[numthreads(1, 1, 1)]
void main()
{
    {
        struct Pair { uint a, b; };
        enum Side { Left, Right };
        Out[0] = sizeof(Pair) * 2;  // expect: 16
        Out[1] = ((Pair)7).b;       // expect: 7
        Out[2] = (Side)1 == Right;  // expect: 1
    }
    uint Pair = 5;
    Out[3] = (Pair) - 1;            // expect: 4
}

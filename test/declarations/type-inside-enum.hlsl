// A type that is declared among enumerators is not one of them.
RWStructuredBuffer<int> Out;

enum Size { pair = sizeof(struct Pair { int a, b; }) };
int bytes(Size size)
{
    switch (size) {
    case pair: return pair;
    }
}

[numthreads(1, 1, 1)]
void main()
{
    Out[0] = bytes(pair); // expect: 8
}

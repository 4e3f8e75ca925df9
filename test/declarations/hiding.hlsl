// A variable may take the name of its struct, and an inner declaration hides an outer one.
RWStructuredBuffer<int> Out;

struct Light { int Light; };
static Light Light = {3};
typedef int Count;
typedef int Count;

[numthreads(1, 1, 1)]
void main()
{
    struct Light copy = Light;
    int n = 1;
    {
        int n = 2;
        Count Count = 5;
        Out[0] = n * Count; // expect: 10
    }
    Out[1] = n + copy.Light; // expect: 4
}
